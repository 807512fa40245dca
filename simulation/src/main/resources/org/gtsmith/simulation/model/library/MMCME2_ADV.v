// A mixed-mode clock manager, with two inputs. It reports a use of its DRP, its dynamic phase
// shift or its spread spectrum, which the model leaves out.

`timescale 1ns / 1fs
`default_nettype none

module MMCME2_ADV #(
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
    parameter [0:0]   IS_CLKINSEL_INVERTED = 1'b0,
    parameter [0:0]   IS_PWRDWN_INVERTED = 1'b0,
    parameter [0:0]   IS_RST_INVERTED = 1'b0,
    parameter [0:0]   IS_PSEN_INVERTED = 1'b0,
    parameter [39:0]  SS_EN = "FALSE",
    /* verilator lint_off UNUSEDPARAM */  // for timing analysis, the analogue loop and what is left out
    parameter         BANDWIDTH = "OPTIMIZED",
    parameter real    CLKIN1_PERIOD = 0.0,
    parameter real    REF_JITTER1 = 0.01,
    parameter         STARTUP_WAIT = "FALSE",
    parameter real    CLKIN2_PERIOD = 0.0,
    parameter real    REF_JITTER2 = 0.01,
    parameter         COMPENSATION = "ZHOLD",
    parameter real    CLKIN_FREQ_MAX = 1066.0,
    parameter real    CLKIN_FREQ_MIN = 10.0,
    parameter real    CLKPFD_FREQ_MAX = 550.0,
    parameter real    CLKPFD_FREQ_MIN = 10.0,
    parameter real    VCOCLK_FREQ_MAX = 1600.0,
    parameter real    VCOCLK_FREQ_MIN = 600.0,
    parameter         CLKFBOUT_USE_FINE_PS = "FALSE",
    parameter         CLKOUT0_USE_FINE_PS = "FALSE",
    parameter         CLKOUT1_USE_FINE_PS = "FALSE",
    parameter         CLKOUT2_USE_FINE_PS = "FALSE",
    parameter         CLKOUT3_USE_FINE_PS = "FALSE",
    parameter         CLKOUT4_USE_FINE_PS = "FALSE",
    parameter         CLKOUT5_USE_FINE_PS = "FALSE",
    parameter         CLKOUT6_USE_FINE_PS = "FALSE",
    parameter [0:0]   IS_PSINCDEC_INVERTED = 1'b0,
    parameter         SS_MODE = "CENTER_HIGH",
    parameter integer SS_MOD_PERIOD = 10000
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
    input  wire PSCLK,
    input  wire PSEN,
    input  wire PSINCDEC,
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
    output wire LOCKED,
    output wire [15:0] DO,
    output wire DRDY,
    output wire PSDONE,
    output wire CLKINSTOPPED,
    output wire CLKFBSTOPPED
);

    wire clock = (CLKINSEL !== 1'b0) != IS_CLKINSEL_INVERTED ? CLKIN1 : CLKIN2;
    wire held = (RST === 1'b1) != IS_RST_INVERTED || (PWRDWN === 1'b1) != IS_PWRDWN_INVERTED;
    wire unused = &{DWE, DADDR, DI, PSINCDEC};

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
        .clock(clock), .held(held), .CLKFBOUT(CLKFBOUT), .LOCKED(LOCKED),
        .outputs({CLKOUT6, CLKOUT5, CLKOUT4, CLKOUT3, CLKOUT2, CLKOUT1, CLKOUT0})
    );

    assign {CLKFBOUTB, CLKOUT3B, CLKOUT2B, CLKOUT1B, CLKOUT0B} = ~{CLKFBOUT, CLKOUT3, CLKOUT2, CLKOUT1, CLKOUT0};

    gtsmith_model_breach #(.SIDE("mmcm")) model_breach ();

    always @(posedge DCLK) if (DEN) model_breach.report("not-modelled", "the model has no DRP here, so DRDY does not come");

    assign {DO, DRDY} = 17'd0;

    initial if (SS_EN == "TRUE") model_breach.report("not-modelled", "the model does not spread the spectrum");

    always @(posedge PSCLK) if (PSEN != IS_PSEN_INVERTED)
        model_breach.report("not-modelled", "the model has no dynamic phase shift, so PSDONE does not come");

    assign PSDONE = 1'b0;

    gtsmith_model_clock_watch model_input (.clock(clock), .stopped(CLKINSTOPPED));
    gtsmith_model_clock_watch model_feedback (.clock(CLKFBIN), .stopped(CLKFBSTOPPED));

endmodule

`default_nettype wire
