// Takes a link's transmitters through their reset (UG482 figures 2-14 and 2-15), and starts over when
// a step fails or does not end.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_tx_control (
    input  wire       clk,
    input  wire       tick,
    input  wire       alarm,
    input  wire       started,
    input  wire       hold,
    input  wire       refclk_runs,
    input  wire       pll_ready,
    input  wire       clocks_steady,        // PMA reset done, MMCM locked, no buffer error; asynchronous
    input  wire       reset_done,           // TXRESETDONE, asynchronous
    input  wire       aligned,
    output reg        gt_reset = 1'b0,      // GTTXRESET
    output reg        user_ready = 1'b0,    // TXUSERRDY
    output wire       may_align,
    output reg        ready = 1'b0,
    output wire [2:0] status
);

    wire steady, done;
    reg  rested = 1'b0;     // the reset has seen one tick, so it lasts a whole one
    reg  late = 1'b0;       // the wait has seen one alarm

    gtsmith_sync steady_sync (.clk(clk), .d(clocks_steady), .q(steady));
    gtsmith_sync done_sync (.clk(clk), .d(reset_done), .q(done));

    assign may_align = user_ready && done;
    assign status = ready ? 3'd0 : !started || hold ? 3'd1 : !refclk_runs ? 3'd2 : !pll_ready ? 3'd3
                  : !user_ready ? 3'd4 : !done ? 3'd5 : 3'd6;

    always @(posedge clk) begin
        late <= !gt_reset && !ready && (late || alarm);
        if (hold || !pll_ready || (user_ready && !steady) || (late && alarm)) begin
            gt_reset <= started;
            rested <= 1'b0;
            user_ready <= 1'b0;
            ready <= 1'b0;
        end else begin
            if (tick) begin
                rested <= 1'b1;
                gt_reset <= !rested;
                user_ready <= rested && !gt_reset && steady;
            end
            ready <= may_align && aligned;
        end
    end

endmodule

`default_nettype wire
