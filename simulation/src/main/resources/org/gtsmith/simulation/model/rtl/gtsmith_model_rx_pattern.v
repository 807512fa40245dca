// The self-synchronizing PRBS checker (UG482, "RX Pattern Checker").

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_rx_pattern (
    input  wire        rx_data_clock,
    input  wire [2:0]  RXPRBSSEL,
    input  wire        RXPRBSCNTRESET,
    input  wire        rx_word_clock,
    input  wire        rx_pcs_held,
    input  wire [19:0] rx_word,
    input  wire        rx_twenty_bits,
    output reg         RXPRBSERR = 1'b0,
    output reg  [15:0] RX_PRBS_ERR_CNT = 16'd0,
    output reg         rx_prbs_wrong = 1'b0
);

    wire       on = RXPRBSSEL >= 3'd1 && RXPRBSSEL <= 3'd4;
    wire       clock = rx_word_clock && on;  // gated
    wire [4:0] near;
    wire [4:0] far;

    gtsmith_model_prbs_taps taps (.select(RXPRBSSEL), .near(near), .far(far));

    reg [51:0] history = 52'd0;  // the newest bit is the highest
    reg [19:0] differing;
    reg        wrong;
    reg [3:0]  errors = 4'd0;
    reg [3:0]  errors_told = 4'd0;

    /* verilator lint_off BLKSEQ */  // state that only its own process reads
    always @(posedge clock) begin
        history = rx_twenty_bits ? {rx_word, history[51:20]} : {rx_word[15:0], history[51:16]};
        differing = history[51:32] ^ history[6'd32 - {1'b0, near} +: 20] ^ history[6'd32 - {1'b0, far} +: 20];
        // A dead line satisfies every polynomial.
        wrong = (rx_twenty_bits ? differing != 20'd0 : differing[19:4] != 16'd0) || history == 52'd0;
        rx_prbs_wrong <= wrong;
        if (wrong) errors <= errors + 4'd1;
    end
    /* verilator lint_on BLKSEQ */

    wire [3:0] fresh = errors - errors_told;
    wire       clear = RXPRBSCNTRESET || rx_pcs_held;
    wire       news = fresh != 4'd0 || RXPRBSERR || (clear && RX_PRBS_ERR_CNT != 16'd0);

    always @(posedge rx_data_clock) if (news) begin
        errors_told <= errors;
        RXPRBSERR <= fresh != 4'd0 && !rx_pcs_held;
        if (clear) RX_PRBS_ERR_CNT <= 16'd0;
        else RX_PRBS_ERR_CNT <= ~RX_PRBS_ERR_CNT > {12'd0, fresh} ? RX_PRBS_ERR_CNT + {12'd0, fresh} : 16'hFFFF;
    end

endmodule

`default_nettype wire
