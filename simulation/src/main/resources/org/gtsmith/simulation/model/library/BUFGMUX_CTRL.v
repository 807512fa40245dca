// A clock multiplexer that switches without a glitch.

`timescale 1ns / 1fs
`default_nettype none

module BUFGMUX_CTRL (
    input  wire I0,
    input  wire I1,
    input  wire S,
    output wire O
);

    BUFGMUX multiplexer (.I0(I0), .I1(I1), .S(S), .O(O));

endmodule

`default_nettype wire
