// One bit of a word that another clock takes after a handshake. It stays still until then, so its path
// needs only a limit on its delay. The constraints find the flip-flop by its name.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_held_bit (
    input  wire clk,
    input  wire load,
    input  wire d,
    output wire q
);
    FDRE #(.INIT(1'b0)) gtsmith_held (.C(clk), .CE(load), .R(1'b0), .D(d), .Q(q));
endmodule

`default_nettype wire
