// A PLL (UG482, PLL Reset). It locks only after a reset that follows its power-up and its reference clock.

module proof_pll (
    input  wire       sys_clk, healthy, deadline, configured, refclk, control_tick, blind,
    input  wire       PLL0PD, PLL0RESET,
    output wire       PLL0LOCK, PLL0REFCLKLOST,
    output reg        pll_locked = 1'b0,
    output wire       pll_unfit,                // logic can know that it is not locked
    output wire       pll_held,
    output wire [12:0] broken
);
    `include "claims.vh"

    wire fault, acts, long_unlocked, long_down, refclk_long_gone;
    reg  locking = 1'b0;
    reg  was_down = 1'b1;
    reg  has_locked = 1'b0;                     // since its last power-down

    proof_fault fails (.healthy(healthy), .now(fault));
    proof_pace pace (.deadline(deadline), .now(acts));
    proof_done lock (.step(sys_clk), .deadline(deadline), .truth(pll_locked), .done(PLL0LOCK));
    proof_lasts #(6) unlocked (.clk(sys_clk), .pulse(1'b1), .level(!PLL0LOCK), .lasted(long_unlocked));
    proof_lasts #(4) gone (.clk(sys_clk), .pulse(control_tick), .level(!refclk), .lasted(refclk_long_gone));
    proof_lasts #(2) down (.clk(sys_clk), .pulse(control_tick), .level(PLL0PD || was_down), .lasted(long_down));

    assign PLL0REFCLKLOST = !refclk;
    assign pll_unfit = long_unlocked || !has_locked;
    assign pll_held = PLL0PD;

    always @(posedge sys_clk) begin
        was_down <= PLL0PD;
        has_locked <= !PLL0PD && !PLL0RESET && (has_locked || pll_locked);
        if (PLL0PD || !refclk || fault) {locking, pll_locked} <= 2'b00;
        else if (PLL0RESET) {locking, pll_locked} <= 2'b10;
        else if (locking && acts) pll_locked <= 1'b1;
    end

    assign broken = claim(RESET_ORDER, PLL0RESET && (!configured || PLL0PD || was_down))
                  | claim(RESET_ORDER, was_down && !PLL0PD && !long_down)
                  | claim(RESET_ORDER, !PLL0PD && refclk_long_gone && !blind);
endmodule
