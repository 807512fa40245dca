// A shift register of 1 to 16 bits.

`timescale 1ns / 1fs
`default_nettype none

module SRL16 #(
    parameter [15:0] INIT = 16'd0
) (
    input  wire CLK,
    input  wire D,
    input  wire A0,
    input  wire A1,
    input  wire A2,
    input  wire A3,
    output wire Q
);

    SRL16E #(.INIT(INIT)) shifter (.CLK(CLK), .CE(1'b1), .D(D), .A0(A0), .A1(A1), .A2(A2), .A3(A3), .Q(Q));

endmodule

`default_nettype wire
