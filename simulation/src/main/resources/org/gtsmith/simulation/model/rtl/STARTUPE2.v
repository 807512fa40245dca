// The configuration block, for its oscillator alone. A bench may set `half_period_ns`: the oscillator of a
// real part is only within 50% of its 65 MHz.

`timescale 1ns / 1fs
`default_nettype none

/* verilator lint_off UNUSED */
module STARTUPE2 #(
    parameter      PROG_USR = "FALSE",
    parameter real SIM_CCLK_FREQ = 0.0
) (
    output reg  CFGMCLK = 1'b0,
    output wire CFGCLK,
    output wire EOS,
    output wire PREQ,
    input  wire CLK, GSR, GTS, KEYCLEARB, PACK, USRCCLKO, USRCCLKTS, USRDONEO, USRDONETS
);
    real half_period_ns = 7.7;

    assign {CFGCLK, EOS, PREQ} = 3'b010;

    initial forever #(half_period_ns) CFGMCLK = !CFGMCLK;
endmodule
/* verilator lint_on UNUSED */

`default_nettype wire
