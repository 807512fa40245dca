// A global clock buffer with an enable that makes no glitch.

`timescale 1ns / 1fs
`default_nettype none

module BUFGCE #(
    parameter [8*5-1:0] CE_TYPE = "SYNC",
    parameter [0:0]     IS_CE_INVERTED = 1'b0,
    parameter [0:0]     IS_I_INVERTED = 1'b0,
    /* verilator lint_off UNUSEDPARAM */  // every family gates alike here
    parameter           SIM_DEVICE = "7SERIES",
    parameter           STARTUP_SYNC = "FALSE"
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire I,
    input  wire CE,
    output wire O
);

    BUFHCE #(.CE_TYPE(CE_TYPE), .IS_CE_INVERTED(IS_CE_INVERTED)) gate (.I(I ^ IS_I_INVERTED), .CE(CE), .O(O));

endmodule

`default_nettype wire
