// A level that changes only while the logic that it steers in other clock domains is in reset, or
// may change there at any time. Nothing on `clk` may read it, since its paths are not timed.
// The constraints find the flip-flop by its name.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_static_bit (
    input  wire clk,
    input  wire d,
    output wire q
);

    FDRE #(.INIT(1'b0)) gtsmith_static (.C(clk), .CE(1'b1), .R(1'b0), .D(d), .Q(q));

endmodule

`default_nettype wire
