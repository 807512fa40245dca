// A lane's TX phase alignment (UG482 figures 3-12 and 3-15). Only a request that is held gets its answer.
// A pulse or a dip may last a single step, and so fall between two edges of the clock.

module proof_tx_phase #(parameter LANE = 0, LANES = 1) (
    input  wire             step, sys_clk, deadline, l_tx_ready, lane_tx_done, lane_tx_works,
    input  wire             GTTXRESET, TXRATEDONE, TXDLYSRESET, TXPHINIT, TXPHALIGN, TXDLYEN,
    output reg              TXDLYSRESETDONE = 1'b0,
    output reg              TXPHINITDONE = 1'b0,
    output reg              TXPHALIGNDONE = 1'b0,
    // What has been answered in this round
    output reg              lane_reset = 1'b0,
    output reg              lane_aligned = 1'b0,
    output reg              lane_delayed = 1'b0,
    output wire             lane_idle,
    input  wire [LANES-1:0] lanes_reset, lanes_aligned, lanes_delayed, lanes_idle,
    output wire [12:0]      broken
);
    `include "claims.vh"

    wire [3:0] requests = {TXDLYEN, TXPHALIGN, TXPHINIT, TXDLYSRESET};
    reg  [3:0] earlier = 4'd0;
    reg  [3:0] owed = 4'd0;
    wire [3:0] rising = GTTXRESET ? 4'd0 : requests & ~earlier;
    reg        initialized = 1'b0;
    reg        at_this_rate = 1'b0;
    wire       acts, long_at_another_rate;
    wire [3:0] serving = lane_tx_works && acts ? owed & requests : 4'd0;
    wire [3:0] answering = serving & ~{TXPHALIGNDONE, TXPHALIGNDONE, TXPHINITDONE, 1'b0};

    proof_pace pace (.deadline(deadline), .now(acts));
    proof_lasts #(5) stale (.clk(sys_clk), .pulse(1'b1), .level(!at_this_rate), .lasted(long_at_another_rate));

    assign lane_idle = requests == 4'd0;

    // An output that is high from before falls first.
    always @(posedge step) begin
        earlier <= requests;
        owed <= (owed | rising) & requests & ~answering;
        TXDLYSRESETDONE <= answering[0];
        if (serving[1]) TXPHINITDONE <= !TXPHINITDONE;
        if (serving[3:2] != 2'd0) TXPHALIGNDONE <= !TXPHALIGNDONE;
        if (GTTXRESET || rising[0]) begin
            {lane_reset, initialized, lane_aligned, lane_delayed} <= 4'd0;
        end else begin
            if (answering[0]) lane_reset <= 1'b1;
            if (answering[1]) initialized <= 1'b1;
            if (answering[2]) lane_aligned <= 1'b1;
            if (answering[3] || rising[3]) lane_delayed <= answering[3];
        end
        at_this_rate <= !TXRATEDONE && (at_this_rate || rising[0]);
    end

    reg [LANES-1:0] were_idle = 0;
    reg             last_pass = 1'b0;           // every lane was aligned when TXDLYEN rose

    always @(posedge step) begin
        were_idle <= lanes_idle;
        if (rising[3]) last_pass <= &lanes_aligned;
    end

    wire answer_missed;

    proof_lasts #(6) missed (
        .clk(sys_clk), .pulse(1'b1), .level((requests[2:0] & earlier[2:0] & ~owed[2:0]) != 3'd0), .lasted(answer_missed));

    wire master = LANE == 0;
    wire alone = (requests & (requests - 4'd1)) == 4'd0;

    assign broken = claim(ALIGNMENT_ORDER, !alone || answer_missed || (rising[0] && !lane_tx_done))
                  | claim(ALIGNMENT_ORDER, rising[1] && !(&lanes_reset && (master || (lanes_delayed[0] && lanes_idle[0]))))
                  | claim(ALIGNMENT_ORDER, rising[2] && !initialized)
                  | claim(ALIGNMENT_ORDER, rising[3] && !(master && lane_aligned && &were_idle))
                  | claim(ALIGNMENT_ORDER, l_tx_ready && long_at_another_rate)
                  | claim(ALIGNMENT_ORDER, l_tx_ready && master && !(lane_delayed && last_pass));
endmodule
