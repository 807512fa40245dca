// A multiplexer between two lookup tables.

`timescale 1ns / 1fs
`default_nettype none

module MUXF7 (
    input  wire I0,
    input  wire I1,
    input  wire S,
    output wire O
);

    assign O = S ? I1 : I0;

endmodule

`default_nettype wire
