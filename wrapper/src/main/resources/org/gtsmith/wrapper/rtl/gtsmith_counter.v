// Counts events. It stops when its highest bit is set, unless it wraps.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_counter #(
    parameter WIDTH = 16,
    parameter WRAPS = 0
) (
    input  wire             clk,
    input  wire             clear,
    input  wire             step,
    output reg  [WIDTH-1:0] count = 0
);
    always @(posedge clk) begin
        if (clear) count <= 0;
        else if (step && (WRAPS != 0 || !count[WIDTH-1])) count <= count + 1'b1;
    end
endmodule

`default_nettype wire
