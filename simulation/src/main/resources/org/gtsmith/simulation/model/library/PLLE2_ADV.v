// A PLL of the fabric, with two inputs. It reports a use of its DRP, which the model leaves out.

`timescale 1ns / 1fs
`default_nettype none

module PLLE2_ADV #(
    parameter integer CLKFBOUT_MULT = 5,
    parameter real    CLKFBOUT_PHASE = 0.0,
    parameter integer DIVCLK_DIVIDE = 1,
    parameter integer CLKOUT0_DIVIDE = 1,
    parameter integer CLKOUT1_DIVIDE = 1,
    parameter integer CLKOUT2_DIVIDE = 1,
    parameter integer CLKOUT3_DIVIDE = 1,
    parameter integer CLKOUT4_DIVIDE = 1,
    parameter integer CLKOUT5_DIVIDE = 1,
    parameter real    CLKOUT0_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT1_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT2_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT3_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT4_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT5_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT0_PHASE = 0.0,
    parameter real    CLKOUT1_PHASE = 0.0,
    parameter real    CLKOUT2_PHASE = 0.0,
    parameter real    CLKOUT3_PHASE = 0.0,
    parameter real    CLKOUT4_PHASE = 0.0,
    parameter real    CLKOUT5_PHASE = 0.0,
    parameter [0:0]   IS_CLKINSEL_INVERTED = 1'b0,
    parameter [0:0]   IS_PWRDWN_INVERTED = 1'b0,
    parameter [0:0]   IS_RST_INVERTED = 1'b0,
    /* verilator lint_off UNUSEDPARAM */  // for timing analysis and the analogue loop
    parameter         BANDWIDTH = "OPTIMIZED",
    parameter real    CLKIN1_PERIOD = 0.0,
    parameter real    REF_JITTER1 = 0.01,
    parameter         STARTUP_WAIT = "FALSE",
    parameter real    CLKIN2_PERIOD = 0.0,
    parameter real    REF_JITTER2 = 0.01,
    parameter         COMPENSATION = "ZHOLD",
    parameter real    CLKIN_FREQ_MAX = 1066.0,
    parameter real    CLKIN_FREQ_MIN = 19.0,
    parameter real    CLKPFD_FREQ_MAX = 550.0,
    parameter real    CLKPFD_FREQ_MIN = 19.0,
    parameter real    VCOCLK_FREQ_MAX = 2133.0,
    parameter real    VCOCLK_FREQ_MIN = 800.0
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire CLKIN1,
    input  wire CLKFBIN,
    input  wire RST,
    input  wire PWRDWN,
    input  wire CLKIN2,
    input  wire CLKINSEL,
    input  wire DCLK,
    input  wire DEN,
    input  wire DWE,
    input  wire [6:0] DADDR,
    input  wire [15:0] DI,
    output wire CLKFBOUT,
    output wire CLKOUT0,
    output wire CLKOUT1,
    output wire CLKOUT2,
    output wire CLKOUT3,
    output wire CLKOUT4,
    output wire CLKOUT5,
    output wire LOCKED,
    output wire [15:0] DO,
    output wire DRDY
);

    wire clock = (CLKINSEL !== 1'b0) != IS_CLKINSEL_INVERTED ? CLKIN1 : CLKIN2;
    wire held = (RST === 1'b1) != IS_RST_INVERTED || (PWRDWN === 1'b1) != IS_PWRDWN_INVERTED;
    wire unused = &{CLKFBIN, DWE, DADDR, DI};
    wire unused_output;

    gtsmith_model_clock_manager #(
        .KIND("pll"), .VCO_MIN_MHZ(800.0), .VCO_MAX_MHZ(2133.0), .CLKFBOUT_MULT_F(CLKFBOUT_MULT),
        .CLKFBOUT_PHASE(CLKFBOUT_PHASE), .DIVCLK_DIVIDE(DIVCLK_DIVIDE), .CLKOUT0_DIVIDE_F(CLKOUT0_DIVIDE),
        .CLKOUT1_DIVIDE(CLKOUT1_DIVIDE), .CLKOUT2_DIVIDE(CLKOUT2_DIVIDE), .CLKOUT3_DIVIDE(CLKOUT3_DIVIDE),
        .CLKOUT4_DIVIDE(CLKOUT4_DIVIDE), .CLKOUT5_DIVIDE(CLKOUT5_DIVIDE), .CLKOUT0_DUTY_CYCLE(CLKOUT0_DUTY_CYCLE),
        .CLKOUT1_DUTY_CYCLE(CLKOUT1_DUTY_CYCLE), .CLKOUT2_DUTY_CYCLE(CLKOUT2_DUTY_CYCLE),
        .CLKOUT3_DUTY_CYCLE(CLKOUT3_DUTY_CYCLE), .CLKOUT4_DUTY_CYCLE(CLKOUT4_DUTY_CYCLE),
        .CLKOUT5_DUTY_CYCLE(CLKOUT5_DUTY_CYCLE), .CLKOUT0_PHASE(CLKOUT0_PHASE), .CLKOUT1_PHASE(CLKOUT1_PHASE),
        .CLKOUT2_PHASE(CLKOUT2_PHASE), .CLKOUT3_PHASE(CLKOUT3_PHASE), .CLKOUT4_PHASE(CLKOUT4_PHASE),
        .CLKOUT5_PHASE(CLKOUT5_PHASE)
    ) model_manager (
        .clock(clock), .held(held), .CLKFBOUT(CLKFBOUT), .LOCKED(LOCKED),
        .outputs({unused_output, CLKOUT5, CLKOUT4, CLKOUT3, CLKOUT2, CLKOUT1, CLKOUT0})
    );

    gtsmith_model_breach #(.SIDE("pll")) model_breach ();

    always @(posedge DCLK) if (DEN) model_breach.report("not-modelled", "the model has no DRP here, so DRDY does not come");

    assign {DO, DRDY} = 17'd0;

endmodule

`default_nettype wire
