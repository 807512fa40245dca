// What recovery.v says, for two links on one lane. Each recovers by itself: the other may be reset and change
// its mode all the while, and so keep asking for the DRP bus.

module proof_shared_recovery #(
    parameter LANES = 1,
    parameter PLL_CYCLES = 0, TX_CYCLES = 0, RX_CYCLES = 0, MODE_CYCLES = 0
) (
    input  wire             sys_clk, healthy, requests_rest, sender_rests,
    input  wire [10:0]      cycles,
    input  wire             q216_pll0_ready, pll_locked, o_tx_ready, l_rx_ready, l_user_stalled,
    input  wire             l_mode_holds_rx, l_mode_changing, in_mode,
    input  wire             o_mode_holds_tx, o_mode_changing, sender_in_mode,
    input  wire [LANES-1:0] lanes_tx_works, lanes_rx_works,
    output wire [12:0]      broken
);
    `include "claims.vh"

    wire pll_up = q216_pll0_ready && pll_locked;
    wire tx_up = o_tx_ready && &lanes_tx_works;
    wire rx_up = l_rx_ready && &lanes_rx_works;
    wire tx_mode_up = sender_in_mode && !o_mode_changing;
    wire rx_mode_up = in_mode && !l_mode_changing;

    reg  [5:0] so_far = 6'b111111;
    wire       steady = so_far[0] && healthy;
    wire       pll_stayed = so_far[1] && steady && pll_up;
    wire       tx_left_alone = so_far[2] && pll_stayed && sender_rests && !o_mode_holds_tx;
    wire       rx_left_alone = so_far[3] && pll_stayed && requests_rest && !l_mode_holds_rx;
    wire       rx_stayed = so_far[4] && rx_up;
    wire       never_stalled = so_far[5] && !l_user_stalled;

    always @(posedge sys_clk) so_far <= {never_stalled, rx_stayed, rx_left_alone, tx_left_alone, pll_stayed, steady};

    // Only the receiver's clocks end a stall, so one that is kept in reset may hold up the sender's change.
    wire bus_is_free = rx_stayed || never_stalled;

    assign broken = claim(PLL_RECOVERS, steady && cycles >= PLL_CYCLES && !pll_up)
                  | claim(TX_RECOVERS, tx_left_alone && cycles >= TX_CYCLES && !tx_up)
                  | claim(RX_RECOVERS, rx_left_alone && cycles >= RX_CYCLES && !rx_up)
                  | claim(MODE_RECOVERS, rx_left_alone && rx_stayed && cycles >= MODE_CYCLES && !rx_mode_up)
                  | claim(MODE_RECOVERS, tx_left_alone && bus_is_free && cycles >= MODE_CYCLES && !tx_mode_up)
                  | claim(NEVER_READY, tx_up && rx_up && tx_mode_up && rx_mode_up);
endmodule
