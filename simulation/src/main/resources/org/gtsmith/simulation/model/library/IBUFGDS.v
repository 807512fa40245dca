// A differential input buffer for a clock.

`timescale 1ns / 1fs
`default_nettype none

module IBUFGDS #(
    /* verilator lint_off UNUSEDPARAM */  // electrical settings
    parameter CAPACITANCE = "DONT_CARE",
    parameter DIFF_TERM = "FALSE",
    parameter IBUF_DELAY_VALUE = "0",
    parameter IBUF_LOW_PWR = "TRUE",
    parameter IOSTANDARD = "DEFAULT"
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire I,
    input  wire IB,
    output wire O
);

    IBUFDS buffer (.I(I), .IB(IB), .O(O));

endmodule

`default_nettype wire
