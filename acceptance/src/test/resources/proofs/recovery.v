// From any state, a healthy transceiver leads to ready. The proof starts at an alarm, with every register
// but the timer's in any state that the lemmas allow.
//
// It goes in stages. Each takes the one before to be up throughout, and shows that its own is up from a
// given cycle until one timeout later. The start is arbitrary, so that holds for every later timeout too.
// All take it that no change of mode begins: by the claims SERVED and MODE, that is so in the end.

module proof_recovery #(
    parameter LANES = 1,
    parameter PLL_CYCLES = 0, TX_CYCLES = 0, RX_CYCLES = 0, MODE_CYCLES = 0
) (
    input  wire             sys_clk, healthy,
    input  wire [10:0]      cycles,
    input  wire             q216_pll0_ready, pll_locked, l_tx_ready, l_rx_ready,
    input  wire             l_mode_holds_rx, l_mode_changing, in_mode,
    input  wire [LANES-1:0] lanes_tx_works, lanes_rx_works,
    output wire [12:0]      broken
);
    `include "claims.vh"

    wire pll_up = q216_pll0_ready && pll_locked;
    wire tx_up = l_tx_ready && &lanes_tx_works;
    wire rx_up = l_rx_ready && &lanes_rx_works;
    wire mode_up = in_mode && !l_mode_changing;

    reg  [3:0] so_far = 4'b1111;
    wire       steady = so_far[0] && healthy && !l_mode_holds_rx;
    wire       pll_stayed = so_far[1] && steady && pll_up;
    wire       tx_stayed = so_far[2] && pll_stayed && tx_up;
    wire       rx_stayed = so_far[3] && tx_stayed && rx_up;

    always @(posedge sys_clk) so_far <= {rx_stayed, tx_stayed, pll_stayed, steady};

    assign broken = claim(PLL_RECOVERS, steady && cycles >= PLL_CYCLES && !pll_up)
                  | claim(TX_RECOVERS, pll_stayed && cycles >= TX_CYCLES && !tx_up)
                  | claim(RX_RECOVERS, tx_stayed && cycles >= RX_CYCLES && !rx_up)
                  | claim(MODE_RECOVERS, rx_stayed && cycles >= MODE_CYCLES && !mode_up)
                  | claim(NEVER_READY, tx_up && rx_up && mode_up);
endmodule
