// A shift register of 1 to 32 bits, with a clock enable and an output for its last bit.

`timescale 1ns / 1fs
`default_nettype none

module SRLC32E #(
    parameter [31:0] INIT = 32'd0,
    parameter [0:0]  IS_CLK_INVERTED = 1'b0
) (
    input  wire       CLK,
    input  wire       CE,
    input  wire       D,
    input  wire [4:0] A,
    output wire       Q,
    output wire       Q31
);

    wire       clock = IS_CLK_INVERTED ? !CLK : CLK;
    reg [31:0] bits = INIT;

    always @(posedge clock) if (CE) bits <= {bits[30:0], D};

    assign Q = bits[A];
    assign Q31 = bits[31];

endmodule

`default_nettype wire
