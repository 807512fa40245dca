// A lane's transmitter (UG482 figures 2-13 to 2-15). After a fault it does nothing until the next reset.

module proof_tx (
    input  wire       sys_clk, healthy, deadline, configured, refclk, pll_locked, pll_unfit, mmcm_unfit, l_tx_ready,
    input  wire       GTTXRESET, TXUSERRDY, TXUSRCLK2,
    input  wire [2:0] TXOUTCLKSEL, TXRATE,
    output wire       TXPMARESETDONE, TXRESETDONE, TXOUTCLK,
    output reg        TXRATEDONE = 1'b0,
    output wire [1:0] TXBUFSTATUS,
    output reg        lane_tx_done = 1'b0,      // this round has reached its end
    output wire       lane_tx_works,
    output wire       lane_tx_held,
    output wire [12:0] broken
);
    `include "claims.vh"

    wire      fault, overflow, acts, pause;
    reg       was_reset = 1'b0;
    reg       running = 1'b0;
    reg       pma_done = 1'b0;                  // in this round
    reg       overflowed = 1'b0;
    reg       changing_rate = 1'b0;
    reg [2:0] rate = 3'd0;

    proof_fault fails (.healthy(healthy), .now(fault));
    proof_fault overflows (.healthy(healthy), .now(overflow));
    proof_fault #(2) pauses (.healthy(healthy), .now(pause));
    proof_pace pace (.deadline(deadline), .now(acts));
    proof_done pma (.step(sys_clk), .deadline(deadline), .truth(running && pma_done), .done(TXPMARESETDONE));
    proof_done pcs (.step(sys_clk), .deadline(deadline), .truth(running && lane_tx_done), .done(TXRESETDONE));

    assign TXOUTCLK = sys_clk && !pause && (TXOUTCLKSEL == 3'd2 ? running && pma_done : refclk);
    assign TXBUFSTATUS = {overflowed, 1'b0};
    assign lane_tx_works = running && lane_tx_done;
    assign lane_tx_held = GTTXRESET;

    always @(posedge sys_clk) begin
        was_reset <= GTTXRESET;
        running <= !GTTXRESET && (running || was_reset) && pll_locked && !fault;
        pma_done <= !GTTXRESET && (pma_done || (running && acts));
        lane_tx_done <= !GTTXRESET && (lane_tx_done || (running && pma_done && TXUSERRDY && TXUSRCLK2 && acts));
        overflowed <= lane_tx_done && (overflowed || overflow);
        rate <= TXRATE;
        changing_rate <= running && (TXRATE != rate || (changing_rate && !acts));
        TXRATEDONE <= changing_rate && acts;
    end

    assign broken = claim(RESET_ORDER, GTTXRESET && (!configured || TXUSERRDY))
                  | claim(RESET_ORDER, was_reset && !GTTXRESET && pll_unfit)
                  | claim(RESET_ORDER, TXUSERRDY && (!pma_done || pll_unfit || mmcm_unfit))
                  | claim(RESET_ORDER, l_tx_ready && !lane_tx_done);
endmodule
