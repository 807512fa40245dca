// What is around a design on its board: clocks, and a cable from each TX to its RX. A bench can stop or
// pull them, and so can plusargs. SimulatedBoard writes design.vh, which wires the design to these nets.

reg  refclk = 1'b0, sys_clk = 1'b0, board_clk = 1'b0;
reg  refclk_stopped, sys_clk_stopped, pulled, swapped, commas;

// Every transmitter sends zeros, or K28.5 and D16.2.
wire [639:0] sent_data = commas ? {40{16'h50BC}} : 640'd0;
wire [63:0]  sent_charisk = commas ? {32{2'b01}} : 64'd0;

initial begin
    refclk_stopped = $test$plusargs("refclk_stopped");
    sys_clk_stopped = $test$plusargs("sys_clk_stopped");
    pulled = $test$plusargs("pulled");
    swapped = $test$plusargs("swapped");
    commas = $test$plusargs("commas");
end

initial forever #4.0 refclk = !refclk && !refclk_stopped;
initial forever #5.0 sys_clk = !sys_clk && !sys_clk_stopped;
initial forever #2.5 board_clk = !board_clk && !sys_clk_stopped;
