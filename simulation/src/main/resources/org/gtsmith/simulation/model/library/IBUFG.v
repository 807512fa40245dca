// An input buffer for a clock.

`timescale 1ns / 1fs
`default_nettype none

module IBUFG #(
    /* verilator lint_off UNUSEDPARAM */  // electrical settings
    parameter CAPACITANCE = "DONT_CARE",
    parameter IBUF_DELAY_VALUE = "0",
    parameter IBUF_LOW_PWR = "TRUE",
    parameter IOSTANDARD = "DEFAULT"
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire I,
    output wire O
);

    assign O = I;

endmodule

`default_nettype wire
