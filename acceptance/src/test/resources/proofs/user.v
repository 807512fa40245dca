// The board and the user's logic. They may do anything, but for an access while another is under way.

module proof_user #(
    parameter LANES = 1,
    parameter MODES = 1,
    parameter HAS_DRP = 0,
    parameter ONLY_RX = 0        // its modes hold neither TX nor the PLL
) (
    input  wire             sys_clk, healthy, requests_rest,
    output wire             refclk,
    output reg              configured = 1'b0,  // the wait after configuration is over
    output wire             all_held, in_mode,
    input  wire             control_tick, pll_held, ties_right,
    input  wire [LANES-1:0] lanes_tx_held, lanes_rx_held,
    output wire [3:0]       watched_register,
    output wire [3:0]       watched_bit,
    // The wrapper
    output wire             reset, l_tx_reset, l_rx_reset,
    output reg  [1:0]       l_mode = 2'd0,
    output reg  [2:0]       l_tx_rate = 3'd0,
    output reg  [2:0]       l_rx_rate = 3'd0,
    input  wire [1:0]       l_mode_active,
    input  wire             l_mode_changing,
    output wire             q216_drp_enable,    // reads of the common, to contend for its bus
    output wire             l_drp_enable,
    output wire             l_drp_write,
    output wire [3:0]       l_drp_lane,
    output wire [8:0]       l_drp_address,
    output wire [15:0]      l_drp_write_data,
    input  wire             l_drp_ready,
    // The access on the user's port
    output reg              user_waits = 1'b0,
    output reg              user_writes = 1'b0,
    output reg  [3:0]       user_lane = 4'd0,
    output reg  [8:0]       user_address = 9'd0,
    output reg  [15:0]      user_data = 16'd0,
    output wire [12:0]      broken
);
    `include "claims.vh"

    (* anyconst *) wire [7:0]  watch;
    (* anyseq *) wire          accesses, reads_common;
    (* anyseq *) wire [29:0]   access;
    (* anyseq *) wire [3:0]    choice;

    wire      stops, starts, asks;
    reg       stopped = 1'b0;
    reg [1:0] mode_before = 2'd0;

    proof_fault resets [2:0] (.healthy({healthy, healthy, requests_rest}), .now({reset, l_tx_reset, l_rx_reset}));
    proof_fault stopping (.healthy(healthy), .now(stops));
    proof_fault #(6) starting (.healthy(healthy), .now(starts));
    proof_fault #(8) asking (.healthy(requests_rest), .now(asks));

    assign {watched_register, watched_bit} = watch;
    assign {l_drp_write, l_drp_lane, l_drp_address, l_drp_write_data} = access;
    assign refclk = healthy || !stopped;
    assign all_held = (ONLY_RX || (pll_held && &lanes_tx_held)) && &lanes_rx_held;
    assign q216_drp_enable = reads_common;
    assign l_drp_enable = HAS_DRP && accesses && (!user_waits || l_drp_ready);

    always @(posedge sys_clk) begin
        mode_before <= l_mode_active;
        if (stops || starts) stopped <= stops;
        if (control_tick) configured <= 1'b1;
        if (asks) {l_mode, l_tx_rate[1], l_rx_rate[1]} <= choice;
        user_waits <= l_drp_enable || (user_waits && !l_drp_ready);
        if (l_drp_enable) begin
            {user_writes, user_address, user_data} <= {l_drp_write, l_drp_address, l_drp_write_data};
            user_lane <= l_drp_lane & ~(~0 << $clog2(LANES));
        end
    end

    wire [1:0] asked = l_mode & ~(~0 << $clog2(MODES));
    wire       switches = l_mode_active != mode_before;
    wire       restless;

    proof_request request (
        .clk(sys_clk), .tick(control_tick), .rests(requests_rest), .changing(l_mode_changing), .in_mode(in_mode),
        .restless(restless));

    assign in_mode = asked >= MODES || l_mode_active == asked;
    assign broken = claim(ONE_ACCESS, l_drp_ready && !user_waits)
                  | claim(MODE, !ties_right || (switches && !all_held) || restless);
endmodule
