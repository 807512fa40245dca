// Gives the two bytes of each word in turn, or their flags. The low one comes first.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_byte_scatter #(
    parameter BITS = 8
) (
    input  wire              byte_clk,
    input  wire              middle,        // from gtsmith_byte_phase
    input  wire [2*BITS-1:0] pair,
    output reg  [BITS-1:0]   single = 0
);
    reg [BITS-1:0] second = 0;

    always @(posedge byte_clk) begin
        if (middle) {second, single} <= pair;
        else single <= second;
    end
endmodule

`default_nettype wire
