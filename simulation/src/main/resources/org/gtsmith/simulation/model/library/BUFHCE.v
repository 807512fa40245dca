// A horizontal clock buffer with an enable. Unless CE_TYPE is ASYNC, the enable acts only while the
// clock rests at INIT_OUT, so it makes no glitch.

`timescale 1ns / 1fs
`default_nettype none

module BUFHCE #(
    parameter [8*5-1:0] CE_TYPE = "SYNC",
    parameter integer   INIT_OUT = 0,
    parameter [0:0]     IS_CE_INVERTED = 1'b0
) (
    input  wire I,
    input  wire CE,
    output wire O
);

    localparam [0:0] REST = INIT_OUT != 0;

    wire wanted = CE ^ IS_CE_INVERTED;
    reg  passing = 1'b0;

    /* verilator lint_off LATCH */  // a clock gate is one
    always @(I or wanted) if (I == REST || CE_TYPE == "ASYNC") passing = wanted;
    /* verilator lint_on LATCH */

    assign O = passing ? I : REST;

endmodule

`default_nettype wire
