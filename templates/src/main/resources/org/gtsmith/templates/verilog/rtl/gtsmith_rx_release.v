// Drives GTRXRESET, with the steps on bit 11 of register 0x011 that UG482 asks for around its release
// (figure 2-20) and around a change of RXRATE (figure 4-19). The bit must be back within 660 ns of an
// edge, so the lanes take turns. The steps run only where the bit belongs at 1, and once begun they
// always end by setting it: no reset can lose it.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_rx_release #(
    parameter LANES = 1
) (
    input  wire             clk,
    input  wire             started,
    input  wire             run,
    input  wire             changing_rate,
    input  wire             needs_steps,            // the width is 20 or 40
    input  wire [LANES-1:0] pma_reset_done,         // RXPMARESETDONE, asynchronous
    output reg  [LANES-1:0] gt_reset = 0,           // GTRXRESET
    output wire [LANES-1:0] take_rate,              // the lane may take a new RXRATE
    output reg              released = 1'b0,
    output wire             drp_want,
    input  wire             drp_grant,
    output wire [LANES-1:0] drp_select,
    output reg              drp_enable = 1'b0,
    output wire             drp_write,
    output wire [15:0]      drp_write_data,
    /* verilator lint_off UNUSED */
    input  wire [15:0]      drp_read_data,
    /* verilator lint_on UNUSED */
    input  wire             drp_ready
);

    localparam [LANES-1:0] FIRST = 1;
    localparam [2:0] IDLE = 3'd0, ASK = 3'd1, READ = 3'd2, CLEAR = 3'd3, RISE = 3'd4, FALL = 3'd5, RESTORE = 3'd6;

    reg [2:0]       state = IDLE;
    reg [LANES-1:0] turn = FIRST;
    reg [14:0]      others = 15'd0;     // the register's other bits
    wire            pma_done;

    gtsmith_sync done_sync (.clk(clk), .d(|(pma_reset_done & drp_select)), .q(pma_done));

    wire restored = state == RESTORE && drp_ready;

    assign drp_want = state != IDLE;
    assign drp_select = LANES == 1 ? FIRST : turn;
    assign drp_write = drp_enable && state != READ;
    assign drp_write_data = {others[14:11], state == RESTORE, others[10:0]};
    assign take_rate = !changing_rate ? 0 : needs_steps ? {LANES{state == FALL}} & drp_select : {LANES{run && !released}};

    always @(posedge clk) begin
        drp_enable <= 1'b0;
        case (state)
            IDLE: if (run && needs_steps && !released) state <= ASK;
            ASK: if (drp_grant) {state, drp_enable} <= {READ, 1'b1};
            READ: if (drp_ready) {state, drp_enable} <= {CLEAR, 1'b1};
            CLEAR: if (drp_ready) state <= RISE;
            RISE: if (!run || pma_done) state <= FALL;
            FALL: if (!run || !pma_done) {state, drp_enable} <= {RESTORE, 1'b1};
            default: if (drp_ready) state <= IDLE;      // RESTORE
        endcase
        if (state == READ) others <= {drp_read_data[15:12], drp_read_data[10:0]};

        if (!run && !drp_want) turn <= FIRST;
        else if (restored) turn <= turn << 1;
        released <= run && (released || (needs_steps ? restored && drp_select[LANES-1] : !changing_rate || !pma_done));

        if (!run) gt_reset <= {LANES{started && !changing_rate}};
        else if (!needs_steps) gt_reset <= 0;
        else if (state == RISE) gt_reset <= gt_reset & ~drp_select;
    end

endmodule

`default_nettype wire
