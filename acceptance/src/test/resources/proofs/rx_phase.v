// The automatic RX phase alignment of the master (UG482 figures 4-37 and 4-42). RXSYNCDONE may stay high
// from the last round until just before it rises again. The phase may be lost at any time.

module proof_rx_phase (
    input  wire       step, sys_clk, healthy, deadline, l_rx_ready, lane_rx_done, lane_rx_works,
    input  wire       GTRXRESET, RXPCSRESET, RXDLYSRESET,
    output reg        RXDLYSRESETDONE = 1'b0,
    output reg        RXSYNCDONE = 1'b0,
    output wire       RXPHALIGNDONE,
    output wire [12:0] broken
);
    `include "claims.vh"

    localparam [1:0] LOST = 2'd0, RESETTING = 2'd1, ALIGNING = 2'd2, ALIGNED = 2'd3;

    wire      acts, slip, long_lost, too_long;
    reg [1:0] state = LOST;

    proof_pace pace (.deadline(deadline), .now(acts));
    proof_fault slips (.healthy(healthy), .now(slip));
    proof_lasts #(5) lost (.clk(sys_clk), .pulse(1'b1), .level(state != ALIGNED), .lasted(long_lost));
    proof_lasts #(1) pulse (.clk(sys_clk), .pulse(1'b1), .level(RXDLYSRESET), .lasted(too_long));

    wire goes_on = acts && lane_rx_works && !RXDLYSRESET;
    reg  slipped = 1'b0;

    assign RXPHALIGNDONE = !slipped;

    always @(posedge step) begin
        slipped <= state == ALIGNED ? slip : slipped && state != ALIGNING;
        RXDLYSRESETDONE <= state == RESETTING && goes_on;
        if (state == ALIGNING && goes_on) RXSYNCDONE <= !RXSYNCDONE;
        if (GTRXRESET || RXPCSRESET) state <= LOST;
        else if (RXDLYSRESET) state <= RESETTING;
        else if (state == RESETTING && goes_on) state <= ALIGNING;
        else if (state == ALIGNING && goes_on && !RXSYNCDONE) state <= ALIGNED;
        else if (state == ALIGNED && slip) state <= LOST;
    end

    assign broken = claim(ALIGNMENT_ORDER, too_long || (RXDLYSRESET && !lane_rx_done))
                  | claim(ALIGNMENT_ORDER, l_rx_ready && long_lost);
endmodule
