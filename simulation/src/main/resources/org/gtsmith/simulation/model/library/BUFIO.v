// An I/O clock buffer. Like BUFG, it has no delay.

`timescale 1ns / 1fs
`default_nettype none

module BUFIO (
    input  wire I,
    output wire O
);

    assign O = I;

endmodule

`default_nettype wire
