// An output buffer.

`timescale 1ns / 1fs
`default_nettype none

module OBUF #(
    /* verilator lint_off UNUSEDPARAM */  // electrical settings
    parameter CAPACITANCE = "DONT_CARE",
    parameter DRIVE = 12,
    parameter IOSTANDARD = "DEFAULT",
    parameter SLEW = "SLOW"
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire I,
    output wire O
);

    assign O = I;

endmodule

`default_nettype wire
