// A shift register of 1 to 16 bits, with a clock enable and an output for its last bit.

`timescale 1ns / 1fs
`default_nettype none

module SRLC16E #(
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
    output wire Q,
    output wire Q15
);

    wire       clock = IS_CLK_INVERTED ? !CLK : CLK;
    reg [15:0] bits = INIT;

    always @(posedge clock) if (CE) bits <= {bits[14:0], D};

    assign Q = bits[{A3, A2, A1, A0}];
    assign Q15 = bits[15];

endmodule

`default_nettype wire
