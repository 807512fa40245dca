// A constant 0.

`timescale 1ns / 1fs
`default_nettype none

module GND (
    output wire G
);

    assign G = 1'b0;

endmodule

`default_nettype wire
