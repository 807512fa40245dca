// Decides whether GTTXRESET or GTRXRESET starts its sequence, and notices changes that need another
// (UG482 tables 2-17 and 2-22).

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_reset_guard #(
    parameter [31:0] SIDE = "tx"
) (
    input  wire        GTXXRESET,
    input  wire        GTRESETSEL,
    input  wire        RESETOVRD,
    input  wire        XXUSERRDY,
    input  wire [1:0]  XXPD,
    input  wire [1:0]  XXSYSCLKSEL,
    input  wire [2:0]  LOOPBACK,
    input  wire        XX8B10BEN,
    input  wire        PCS_PCIE_EN,
    input  wire [31:0] XX_DATA_WIDTH,
    input  wire        damaged,
    input  wire        xx_pll_running,
    input  wire [31:0] xx_divider,
    input  wire        xx_twenty_bits,
    input  wire        xx_component_reset,  // any of the side's other reset inputs
    input  wire        xx_settled,          // the PMA is past its reset or rate change
    output reg         xx_started = 1'b0,
    output wire        xx_stale             // it runs, with settings that it was not reset with
);

    localparam real CONFIGURATION_NS = 500.0;
    localparam real REACTION_NS = 10000.0;

    gtsmith_model_breach #(.SIDE(SIDE)) breach ();

    // PCI Express leaves its power states without a reset.
    wire powered = XXPD != 2'b11 || PCS_PCIE_EN;
    wire supplied = powered && xx_pll_running;
    wire legal = xx_divider != 0 && XX_DATA_WIDTH != 0;

    reg  held = 1'b0;
    reg  too_early = 1'b0;
    reg  released_unlocked = 1'b0;
    reg  overlapping = 1'b0;
    reg  pll_ran = 1'b0;
    real pll_stopped = -REACTION_NS;

    wire excused = needs_reset.excused;

    task release_reset;
        begin
            if (!powered || $realtime < CONFIGURATION_NS) begin
                xx_started = 1'b0;
            end else if (GTRESETSEL || RESETOVRD) begin
                breach.report("reset-mode", "a full reset needs GTRESETSEL and RESETOVRD low");
            end else if (!xx_pll_running) begin
                // Logic may not know yet that the PLL has lost its reference; it has time to try again.
                released_unlocked = $realtime - pll_stopped < REACTION_NS;
                if (!released_unlocked)
                    breach.report("release-before-lock", "the reset was released before the PLL had locked");
            end else if (!legal) begin
                breach.report("setting-illegal", "the divider, rate or data width has a code that the guide does not list");
            end else begin
                xx_started = 1'b1;
                overlapping = 1'b1;
            end
        end
    endtask

    initial forever begin
        #0.001;  // lets inputs that change together settle
        if (pll_ran && !xx_pll_running) pll_stopped = $realtime;
        pll_ran = xx_pll_running;
        if (GTXXRESET && powered && $realtime < CONFIGURATION_NS && !too_early) begin
            breach.report("reset-too-early", "the reset was high within 500 ns of configuration");
            too_early = 1'b1;
        end
        if (GTXXRESET || !supplied || !legal) xx_started = 1'b0;
        if (GTXXRESET) released_unlocked = 1'b0;
        else if (held || (excused && !xx_started)) release_reset;
        held = GTXXRESET;
        overlapping = overlapping && xx_started && xx_component_reset;
        @(GTXXRESET or supplied or xx_pll_running or legal or xx_component_reset or excused);
    end

    // Far-end PMA loopback changes the transmitter's clocking, and near-end the receiver's.
    wire looped = LOOPBACK == (SIDE == "tx" ? 3'b100 : 3'b010);

    reg [31:0] divider_at_reset = 32'd0;
    reg [31:0] width_at_reset = 32'd0;
    reg        pll_at_reset = 1'b0;
    reg        looped_at_reset = 1'b0;
    reg [3:0]  changed = 4'd0;

    initial forever begin
        #0.001;
        if (xx_settled) begin
            changed = changed | {xx_divider != divider_at_reset, XX_DATA_WIDTH != width_at_reset,
                                 XXSYSCLKSEL[0] != pll_at_reset, looped != looped_at_reset};
        end else begin
            changed = 4'd0;
            divider_at_reset = xx_divider;
            width_at_reset = XX_DATA_WIDTH;
            pll_at_reset = XXSYSCLKSEL[0];
            looped_at_reset = looped;
        end
        @(xx_settled or xx_divider or XX_DATA_WIDTH or XXSYSCLKSEL or looped);
    end

    wire miscoded = xx_settled && XX8B10BEN && !xx_twenty_bits;

    assign xx_stale = changed != 4'd0 || miscoded || damaged;

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("release-before-lock"),
        .TEXT("the reset was released before the PLL had locked again, and was not repeated")
    ) needs_lock (.broken(released_unlocked && xx_pll_running));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("reset-missing"),
        .TEXT("USERRDY is high, but no full reset has followed configuration, power-down or the PLL's lock")
    ) needs_reset (.broken(XXUSERRDY && supplied && !xx_started && !GTXXRESET));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("reset-overlap"), .GRACE_NS(100.0),
        .TEXT("a component reset stayed high when the full reset was released")
    ) alone (.broken(overlapping));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("divider-without-reset"), .TEXT("the serial divider changed and no reset followed")
    ) divider (.broken(changed[3]));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("width-without-reset"), .TEXT("the data width changed and no reset followed")
    ) width (.broken(changed[2]));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("pll-without-reset"), .TEXT("the other PLL was selected and no reset followed")
    ) source (.broken(changed[1]));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("loopback-without-reset"), .TEXT("PMA loopback began or ended and no reset followed")
    ) loopback (.broken(changed[0]));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("width-not-8b10b"),
        .TEXT("8B/10B needs a width of 20 or 40; for a receiver, see whether bit 11 of 0x011 was restored")
    ) coding (.broken(miscoded));

endmodule

`default_nettype wire
