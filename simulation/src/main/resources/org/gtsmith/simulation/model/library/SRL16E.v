// A shift register of 1 to 16 bits, with a clock enable.

`timescale 1ns / 1fs
`default_nettype none

module SRL16E #(
    parameter [15:0] INIT = 16'd0,
    parameter [0:0]  IS_CLK_INVERTED = 1'b0
) (
    input  wire CLK,
    input  wire CE,
    input  wire D,
    input  wire A0,
    input  wire A1,
    input  wire A2,
    input  wire A3,
    output wire Q
);

    wire unused_last;

    SRLC16E #(.INIT(INIT), .IS_CLK_INVERTED(IS_CLK_INVERTED)) shifter (
        .CLK(CLK), .CE(CE), .D(D), .A0(A0), .A1(A1), .A2(A2), .A3(A3), .Q(Q), .Q15(unused_last)
    );

endmodule

`default_nettype wire
