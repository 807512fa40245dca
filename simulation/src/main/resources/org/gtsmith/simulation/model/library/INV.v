// An inverter.

`timescale 1ns / 1fs
`default_nettype none

module INV (
    input  wire I,
    output wire O
);

    assign O = !I;

endmodule

`default_nettype wire
