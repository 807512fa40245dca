// A mixed-mode clock manager.

`timescale 1ns / 1fs
`default_nettype none

module MMCME2_BASE #(
    parameter real    CLKFBOUT_MULT_F = 5.0,
    parameter real    CLKFBOUT_PHASE = 0.0,
    parameter integer DIVCLK_DIVIDE = 1,
    parameter real    CLKOUT0_DIVIDE_F = 1.0,
    parameter integer CLKOUT1_DIVIDE = 1,
    parameter integer CLKOUT2_DIVIDE = 1,
    parameter integer CLKOUT3_DIVIDE = 1,
    parameter integer CLKOUT4_DIVIDE = 1,
    parameter integer CLKOUT5_DIVIDE = 1,
    parameter integer CLKOUT6_DIVIDE = 1,
    parameter real    CLKOUT0_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT1_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT2_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT3_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT4_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT5_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT6_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT0_PHASE = 0.0,
    parameter real    CLKOUT1_PHASE = 0.0,
    parameter real    CLKOUT2_PHASE = 0.0,
    parameter real    CLKOUT3_PHASE = 0.0,
    parameter real    CLKOUT4_PHASE = 0.0,
    parameter real    CLKOUT5_PHASE = 0.0,
    parameter real    CLKOUT6_PHASE = 0.0,
    parameter [39:0]  CLKOUT4_CASCADE = "FALSE",
    /* verilator lint_off UNUSEDPARAM */  // for timing analysis and the analogue loop
    parameter         BANDWIDTH = "OPTIMIZED",
    parameter real    CLKIN1_PERIOD = 0.0,
    parameter real    REF_JITTER1 = 0.01,
    parameter         STARTUP_WAIT = "FALSE"
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire CLKIN1,
    input  wire CLKFBIN,
    input  wire RST,
    input  wire PWRDWN,
    output wire CLKFBOUT,
    output wire CLKFBOUTB,
    output wire CLKOUT0,
    output wire CLKOUT0B,
    output wire CLKOUT1,
    output wire CLKOUT1B,
    output wire CLKOUT2,
    output wire CLKOUT2B,
    output wire CLKOUT3,
    output wire CLKOUT3B,
    output wire CLKOUT4,
    output wire CLKOUT5,
    output wire CLKOUT6,
    output wire LOCKED
);

    wire held = RST === 1'b1 || PWRDWN === 1'b1;
    wire unused_feedback = CLKFBIN;

    gtsmith_model_clock_manager #(
        .CLKFBOUT_MULT_F(CLKFBOUT_MULT_F), .CLKFBOUT_PHASE(CLKFBOUT_PHASE), .DIVCLK_DIVIDE(DIVCLK_DIVIDE),
        .CLKOUT0_DIVIDE_F(CLKOUT0_DIVIDE_F), .CLKOUT1_DIVIDE(CLKOUT1_DIVIDE), .CLKOUT2_DIVIDE(CLKOUT2_DIVIDE),
        .CLKOUT3_DIVIDE(CLKOUT3_DIVIDE), .CLKOUT4_DIVIDE(CLKOUT4_DIVIDE), .CLKOUT5_DIVIDE(CLKOUT5_DIVIDE),
        .CLKOUT6_DIVIDE(CLKOUT6_DIVIDE), .CLKOUT0_DUTY_CYCLE(CLKOUT0_DUTY_CYCLE),
        .CLKOUT1_DUTY_CYCLE(CLKOUT1_DUTY_CYCLE), .CLKOUT2_DUTY_CYCLE(CLKOUT2_DUTY_CYCLE),
        .CLKOUT3_DUTY_CYCLE(CLKOUT3_DUTY_CYCLE), .CLKOUT4_DUTY_CYCLE(CLKOUT4_DUTY_CYCLE),
        .CLKOUT5_DUTY_CYCLE(CLKOUT5_DUTY_CYCLE), .CLKOUT6_DUTY_CYCLE(CLKOUT6_DUTY_CYCLE),
        .CLKOUT0_PHASE(CLKOUT0_PHASE), .CLKOUT1_PHASE(CLKOUT1_PHASE), .CLKOUT2_PHASE(CLKOUT2_PHASE),
        .CLKOUT3_PHASE(CLKOUT3_PHASE), .CLKOUT4_PHASE(CLKOUT4_PHASE), .CLKOUT5_PHASE(CLKOUT5_PHASE),
        .CLKOUT6_PHASE(CLKOUT6_PHASE), .CLKOUT4_CASCADE(CLKOUT4_CASCADE)
    ) model_manager (
        .clock(CLKIN1), .held(held), .CLKFBOUT(CLKFBOUT), .LOCKED(LOCKED),
        .outputs({CLKOUT6, CLKOUT5, CLKOUT4, CLKOUT3, CLKOUT2, CLKOUT1, CLKOUT0})
    );

    assign {CLKFBOUTB, CLKOUT3B, CLKOUT2B, CLKOUT1B, CLKOUT0B} = ~{CLKFBOUT, CLKOUT3, CLKOUT2, CLKOUT1, CLKOUT0};

endmodule

`default_nettype wire
