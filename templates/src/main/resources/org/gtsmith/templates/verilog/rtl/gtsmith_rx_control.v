// Takes a link's receivers through their reset (UG482 figures 2-19 and 2-20), and starts over when a
// step fails or does not end, or the data goes bad. The PCS leaves reset only when the CDR has had
// time to lock, so the elastic buffer starts on a stable clock. A change of rate resets the buffer on
// its own, before the CDR and the MMCM have followed, so the PCS is then reset again (table 2-22).

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_rx_control #(
    parameter CDR_BITS = 6,
    parameter HAS_RATE = 0
) (
    input  wire                clk,
    input  wire                tick,
    input  wire                alarm,
    input  wire                started,
    input  wire                hold,
    input  wire                refclk_runs,
    input  wire                pll_ready,
    input  wire                clocks_steady,       // PMA reset done, MMCM locked, no buffer error; asynchronous
    input  wire                reset_done,          // RXRESETDONE, asynchronous
    input  wire                aligned,
    input  wire                alive,               // the user clock runs, and the data is good
    input  wire [CDR_BITS-1:0] cdr_ticks,
    input  wire                new_rate,            // the rate input asks for a change
    output reg                 run = 1'b0,          // low: the lanes are in reset, or about to change their rate
    output reg                 changing_rate = 1'b0,
    output reg                 settling = 1'b0,     // the PCS has not been reset since the rate changed
    output reg                 pcs_reset = 1'b0,    // RXPCSRESET
    input  wire                stepping,            // the steps on register 0x011 are under way
    input  wire                released,            // every lane has been through them
    output reg                 user_ready = 1'b0,   // RXUSERRDY
    output wire                may_align,
    output reg                 ready = 1'b0,
    output wire [2:0]          status
);

    wire               steady, done;
    reg                rested = 1'b0;   // the reset has seen one tick, so it lasts a whole one
    reg                late = 1'b0;     // the wait has seen one alarm
    reg [CDR_BITS-1:0] waited = 0;      // ticks; it first has all the bits of cdr_ticks when it is equal

    gtsmith_sync steady_sync (.clk(clk), .d(clocks_steady), .q(steady));
    gtsmith_sync done_sync (.clk(clk), .d(reset_done), .q(done));

    wire change = new_rate && user_ready;
    wire fail = hold || !pll_ready || (late && alarm) || (!change && ((user_ready && !steady) || (ready && !alive)));

    assign may_align = user_ready && done && !settling;
    assign status = ready ? 3'd0 : !started || hold ? 3'd1 : !refclk_runs ? 3'd2 : !pll_ready ? 3'd3
                  : !user_ready ? 3'd4 : !may_align ? 3'd5 : !aligned ? 3'd6 : 3'd7;

    always @(posedge clk) begin
        late <= run && !ready && (late || alarm);
        changing_rate <= HAS_RATE != 0 && !fail && (changing_rate || change);
        settling <= HAS_RATE != 0 && !fail && (change || (settling && !(tick && pcs_reset)));
        if (HAS_RATE == 0 || fail || change) pcs_reset <= 1'b0;
        else if (tick) pcs_reset <= settling && user_ready && done && !pcs_reset;
        if (!released || !steady) waited <= 0;
        else if (tick) waited <= waited + 1'b1;
        if (fail || change) begin
            rested <= 1'b0;
            run <= 1'b0;
            user_ready <= 1'b0;
            ready <= 1'b0;
        end else begin
            if (tick && !stepping) begin
                rested <= 1'b1;
                run <= rested;
            end
            if (run && (waited & cdr_ticks) == cdr_ticks) user_ready <= 1'b1;
            ready <= may_align && aligned && alive;
        end
    end

endmodule

`default_nettype wire
