// Makes a word of each two bytes, or of their flags. The first is the low one.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_byte_gather #(
    parameter BITS = 8
) (
    input  wire              byte_clk,
    input  wire              middle,        // from gtsmith_byte_phase
    input  wire [BITS-1:0]   single,
    output reg  [2*BITS-1:0] pair = 0
);
    reg [BITS-1:0] first = 0;

    always @(posedge byte_clk) begin
        first <= single;
        if (middle) pair <= {single, first};
    end
endmodule

`default_nettype wire
