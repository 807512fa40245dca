// The user of link o, which sends on the lanes that link l receives on. The prover picks one of the two
// links, whose resets and requests go on even when all is healthy.

module proof_sender #(parameter LANES = 1) (
    input  wire             sys_clk, healthy, control_tick,
    output wire             requests_rest,      // those of link l
    output wire             sender_rests, sender_in_mode,
    input  wire [LANES-1:0] lanes_tx_held,
    // The wrapper
    output wire             o_tx_reset,
    output reg              o_mode = 1'b0,
    input  wire             o_mode_active, o_mode_changing, o_tx_ready, l_rx_ready, l_rx_alive,
    output wire             l_tx_ready,         // as the other parts call it
    output wire [12:0]      broken
);
    `include "claims.vh"

    (* anyconst *) wire sender_is_busy;

    wire asks, restless;
    reg  ever_faulty = 1'b0;
    reg  mode_before = 1'b0, tx_was_ready = 1'b0, rx_was_ready = 1'b0;

    proof_fault      resets (.healthy(sender_rests), .now(o_tx_reset));
    proof_fault #(8) asking (.healthy(sender_rests), .now(asks));

    proof_request request (
        .clk(sys_clk), .tick(control_tick), .rests(sender_rests), .changing(o_mode_changing), .in_mode(sender_in_mode),
        .restless(restless));

    assign sender_rests = healthy && !sender_is_busy;
    assign sender_in_mode = o_mode_active == o_mode;
    assign requests_rest = healthy && sender_is_busy;
    assign l_tx_ready = o_tx_ready;

    // With ticks at any time, the watch of the RX clock may find that clock too slow.
    always @(posedge sys_clk) begin
        if (asks) o_mode <= !o_mode;
        ever_faulty <= ever_faulty || !healthy;
        {mode_before, tx_was_ready, rx_was_ready} <= {o_mode_active, o_tx_ready, l_rx_ready && l_rx_alive};
    end

    wire other_falls = sender_is_busy ? rx_was_ready && !l_rx_ready : tx_was_ready && !o_tx_ready;

    assign broken = claim(MODE, (o_mode_active != mode_before && !(&lanes_tx_held)) || restless)
                  | claim(UNDISTURBED, healthy && !ever_faulty && other_falls);
endmodule
