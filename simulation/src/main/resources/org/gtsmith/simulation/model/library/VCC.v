// A constant 1.

`timescale 1ns / 1fs
`default_nettype none

module VCC (
    output wire P
);

    assign P = 1'b1;

endmodule

`default_nettype wire
