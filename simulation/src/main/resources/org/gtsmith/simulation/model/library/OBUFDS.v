// A differential output buffer.

`timescale 1ns / 1fs
`default_nettype none

module OBUFDS #(
    /* verilator lint_off UNUSEDPARAM */  // electrical settings
    parameter CAPACITANCE = "DONT_CARE",
    parameter IOSTANDARD = "DEFAULT",
    parameter SLEW = "SLOW"
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire I,
    output wire O,
    output wire OB
);

    assign O = I;
    assign OB = !I;

endmodule

`default_nettype wire
