// The pattern generator (UG482 tables 3-18 to 3-21).

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_tx_pattern (
    input  wire        tx_data_clock,
    input  wire [2:0]  TXPRBSSEL,
    input  wire        TXPRBSFORCEERR,
    input  wire        RXPRBS_ERR_LOOPBACK,
    input  wire        rx_prbs_wrong,
    input  wire        tx_word_clock,
    input  wire        tx_twenty_bits,
    output wire        tx_pattern_on,
    output reg  [19:0] tx_pattern = 20'd0
);

    // K28.5, D21.5, K28.5, D10.2, with the first bit lowest.
    localparam [39:0] COMPLIANCE = {10'b1010101010, 10'b1010000011, 10'b0101010101, 10'b0101111100};

    assign tx_pattern_on = TXPRBSSEL != 3'd0;

    wire clock = tx_word_clock && tx_pattern_on;  // gated
    wire user_clock = tx_data_clock && tx_pattern_on;  // gated
    wire [4:0] near;
    wire [4:0] far;

    gtsmith_model_prbs_taps taps (.select(TXPRBSSEL), .near(near), .far(far));

    wire [4:0] near_tap = -near;  // so many bits below the top of the history
    wire [4:0] far_tap = -far;

    // Each cycle of TXPRBSFORCEERR spoils one word.
    reg [3:0] errors_asked = 4'd0;
    reg [3:0] errors_made = 4'd0;

    always @(posedge user_clock) if (TXPRBSFORCEERR && !RXPRBS_ERR_LOOPBACK) errors_asked <= errors_asked + 4'd1;

    reg [31:0] history = ~32'd0;  // the newest bit is the highest
    reg [2:0]  selected = 3'd0;
    reg        second_half = 1'b0;
    reg [19:0] word;

    /* verilator lint_off BLKSEQ */  // state that only its own process reads
    always @(posedge clock) begin
        if (TXPRBSSEL != selected) history = ~32'd0;
        selected = TXPRBSSEL;
        second_half = !second_half;
        case (TXPRBSSEL)
            3'd5: word = second_half ? COMPLIANCE[39:20] : COMPLIANCE[19:0];
            3'd6: word = 20'h55555;
            3'd7: word = tx_twenty_bits ? 20'hFFC00 : 20'h0FF00;
            default: begin
                repeat (tx_twenty_bits ? 5 : 4)
                    history = {history[near_tap +: 4] ^ history[far_tap +: 4], history[31:4]};
                word = tx_twenty_bits ? history[31:12] : {4'd0, history[31:16]};
            end
        endcase
        if (errors_asked != errors_made || (RXPRBS_ERR_LOOPBACK && rx_prbs_wrong)) word[0] = !word[0];
        errors_made = errors_asked;
        tx_pattern <= word;
    end
    /* verilator lint_on BLKSEQ */

endmodule

`default_nettype wire
