// Starts a PLL (UG482, PLL Reset): powered down until its reference clock runs, then a tick of reset,
// then lock. It starts over when the clock or the lock is lost, or the lock does not come.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_pll_control (
    input  wire clk,
    input  wire tick,
    input  wire alarm,
    input  wire started,
    input  wire hold,
    input  wire refclk_runs,
    input  wire lock,               // PLLxLOCK, asynchronous
    output reg  power_down = 1'b1,  // PLLxPD
    output reg  reset = 1'b0,       // PLLxRESET
    output reg  ready = 1'b0
);

    wire locked;
    reg  late = 1'b0;       // the wait has seen one alarm

    gtsmith_sync lock_sync (.clk(clk), .d(lock), .q(locked));

    always @(posedge clk) begin
        late <= !power_down && !ready && (late || alarm);
        if (!started || hold || !refclk_runs || (ready ? !locked : late && alarm)) begin
            power_down <= 1'b1;
            reset <= 1'b0;
            ready <= 1'b0;
        end else if (tick) begin
            power_down <= 1'b0;
            reset <= power_down;
            ready <= !power_down && !reset && locked;
        end
    end

endmodule

`default_nettype wire
