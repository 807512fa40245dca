// A lane's receiver (UG482 figures 2-18 to 2-20 and 4-19). After a fault it does nothing until the next reset.

module proof_rx #(
    parameter HAS_RATE = 0,
    parameter WINDOW = 0                        // the cycles for which RXPMARESETDONE is low, at least
) (
    input  wire       sys_clk, healthy, deadline, configured, pll_locked, pll_unfit, mmcm_unfit,
    input  wire       l_mode_changing, l_rx_ready, twenty_bits, lane_bit_11,
    input  wire       l_user_stalled,
    input  wire       GTRXRESET, RXUSERRDY, RXPCSRESET, RXBUFRESET, RXUSRCLK2,
    input  wire [2:0] RXRATE, l_rx_rate,
    output wire       RXPMARESETDONE, RXRESETDONE, RXOUTCLK, RXBYTEISALIGNED,
    output wire [2:0] RXBUFSTATUS,
    output wire [3:0] RXNOTINTABLE,
    output reg        lane_rx_done = 1'b0,      // this round has reached its end
    output wire       lane_rx_works,
    output wire       lane_rx_held,
    output wire [12:0] broken
);
    `include "claims.vh"

    localparam [2:0] HELD = 3'd0, CALIBRATING = 3'd1, PULSE = 3'd2, LOW = 3'd3, READY = 3'd4;

    wire      fault, overflow, garble, acts, pause, window_over, long_clear;
    reg [2:0] state = HELD;
    reg       was_reset = 1'b0;
    reg       was_user_ready = 1'b0;
    reg       was_set = 1'b0;
    reg       pma_done = 1'b0;                  // in this round
    reg       pulsed = 1'b0;                    // without the steps, logic cannot tell the pulse from the end
    reg       overflowed = 1'b0;
    reg       garbled = 1'b0;
    reg       new_rate = 1'b0;                  // and no reset of the PCS since
    reg       freeing_drp = 1'b0;               // the DRP was stalled during this round's reset
    reg [2:0] rate = 3'd0;

    proof_fault fails (.healthy(healthy), .now(fault));
    proof_fault overflows (.healthy(healthy), .now(overflow));
    proof_fault garbles (.healthy(healthy), .now(garble));
    proof_fault #(2) pauses (.healthy(healthy), .now(pause));
    proof_pace pace (.deadline(deadline), .now(acts));
    proof_lasts #(WINDOW - 1) window (.clk(sys_clk), .pulse(1'b1), .level(state == LOW), .lasted(window_over));
    proof_lasts #(15) clear (
        .clk(sys_clk), .pulse(1'b1), .level(GTRXRESET && twenty_bits && !lane_bit_11 && !l_mode_changing), .lasted(long_clear));

    // Only a reset leaves RXPMARESETDONE high for longer than it should be.
    wire high = state == PULSE || state == READY;
    wire stale;

    proof_done pma (.step(sys_clk), .deadline(deadline), .truth(high && GTRXRESET), .done(stale));
    proof_done pcs (.step(sys_clk), .deadline(deadline), .truth(state != HELD && lane_rx_done), .done(RXRESETDONE));

    assign RXPMARESETDONE = high || stale;
    assign RXOUTCLK = sys_clk && !pause && high;
    assign RXBUFSTATUS = {overflowed, 2'b00};
    assign RXBYTEISALIGNED = !garbled;
    assign RXNOTINTABLE = {4{garbled}};
    assign lane_rx_works = state == READY && lane_rx_done && (!HAS_RATE || RXRATE == l_rx_rate);
    assign lane_rx_held = GTRXRESET;

    wire released = was_reset && !GTRXRESET;
    wire rate_changes = state == READY && RXRATE != rate && !GTRXRESET;
    wire ends = state == LOW && window_over && acts && !GTRXRESET;

    always @(posedge sys_clk) begin
        {was_reset, was_user_ready, was_set, rate} <= {GTRXRESET, RXUSERRDY, lane_bit_11, RXRATE};
        if (GTRXRESET || !pll_locked || fault) state <= HELD;
        else if (released) state <= CALIBRATING;
        else if (rate_changes || (state == CALIBRATING && acts)) state <= PULSE;
        else if (state == PULSE && acts) state <= LOW;
        else if (ends) state <= READY;
        pma_done <= !GTRXRESET && !rate_changes && (pma_done || ends);
        pulsed <= !GTRXRESET && (pulsed || state == PULSE);
        lane_rx_done <= !GTRXRESET && !RXPCSRESET && !RXBUFRESET && (lane_rx_done || (state == READY && RXUSERRDY && RXUSRCLK2 && acts));
        overflowed <= lane_rx_done && (overflowed || overflow);
        garbled <= !GTRXRESET && (garbled || garble);
        new_rate <= !GTRXRESET && (rate_changes || (new_rate && !(RXPCSRESET && pma_done)));
        if (GTRXRESET) freeing_drp <= l_user_stalled || (was_reset && freeing_drp);
    end

    wire restored = lane_bit_11 && !was_set;

    assign broken = claim(RESET_ORDER, GTRXRESET && (!configured || RXUSERRDY || RXPCSRESET))
                  | claim(RESET_ORDER, RXUSERRDY && !was_user_ready && !(twenty_bits && !freeing_drp ? pma_done : pulsed))
                  | claim(RESET_ORDER, RXUSERRDY && (pll_unfit || mmcm_unfit))
                  | claim(RESET_ORDER, released && pll_unfit)
                  | claim(RESET_ORDER, l_rx_ready && (!lane_rx_done || new_rate))
                  | claim(BIT_11, ((released && !freeing_drp) || rate_changes) && lane_bit_11)
                  | claim(BIT_11, restored && !GTRXRESET && (state == CALIBRATING || state == PULSE))
                  | claim(BIT_11, (ends || RXUSERRDY) && lane_bit_11 != twenty_bits)
                  | claim(BIT_11, long_clear);
endmodule
