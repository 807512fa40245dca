// Gives a pulse on clk for every 32 cycles of another clock, which may be 16 times as fast.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_prescaler (
    input  wire watched_clk,
    input  wire clk,
    output wire pulse
);
    reg [5:0] cycles = 6'd0;
    reg       last = 1'b0;
    wire      level;

    gtsmith_sync sync (.clk(clk), .d(cycles[5]), .q(level));

    assign pulse = level != last;

    always @(posedge watched_clk) cycles <= cycles + 6'd1;

    always @(posedge clk) last <= level;
endmodule

`default_nettype wire
