// The 64B/66B and 64B/67B gearbox of the transmitter, with its external sequence counter
// (UG482 figure 3-7, tables 3-10 and 3-11). Header and data go out with their highest bit first.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_tx_gearbox (
    input  wire        TXUSRCLK2,
    input  wire [31:0] TXDATA,
    input  wire [2:0]  TXHEADER,
    input  wire [6:0]  TXSEQUENCE,
    input  wire        TXGEARBOX_EN,
    input  wire [2:0]  GEARBOX_MODE,
    input  wire        tx_four_bytes,
    input  wire        tx_ready,
    output wire        TXGEARBOXREADY,
    output reg  [39:0] tx_geared = 40'd0  // two internal words, the first in the low 20 bits
);

    gtsmith_model_breach #(.SIDE("tx")) breach ();

    wire       clock = TXUSRCLK2 && TXGEARBOX_EN;  // gated
    wire       is_66 = GEARBOX_MODE[0];
    wire       unused_mode = &GEARBOX_MODE[2:1];
    wire [6:0] count = is_66 ? {1'b0, TXSEQUENCE[5:0]} : TXSEQUENCE;
    wire       pause = is_66 ? count == 7'd31 : count == 7'd21 || count == 7'd44 || count == 7'd65;
    // Each pause moves the start of the blocks between the even and the odd counts.
    wire       odd_start = is_66 ? count > 7'd31 : (count > 7'd21 && count < 7'd44) || count > 7'd65;

    assign TXGEARBOXREADY = TXGEARBOX_EN && tx_ready && !pause;

    reg [95:0] queue = 96'd0;  // the next bit to go is the lowest
    integer    fill = 0;
    reg [6:0]  last_count = 7'd0;
    reg        second_half = 1'b0;
    reg        in_step;
    integer    at;

    /* verilator lint_off BLKSEQ */  // state that only its own process reads
    task push(input [31:0] bits, input integer width);
        for (at = width - 1; at >= 0; at = at - 1) begin
            queue[fill] = bits[at] === 1'b1;
            fill = fill + 1;
        end
    endtask

    always @(posedge clock) begin
        // The counter may wait at 0, and go back there, at any time.
        if (tx_four_bytes || second_half || last_count == 7'd0) in_step = count == last_count + 7'd1;
        else in_step = count == last_count;
        if (tx_ready && count != 7'd0 && (!in_step || count > (is_66 ? 7'd32 : 7'd66)))
            breach.report("sequence-broken", "TXSEQUENCE does not count as the gearbox's mode and width need");
        second_half = !tx_four_bytes && count == last_count && !second_half;
        last_count = count;
        if ((count == 7'd0 && !second_half) || fill < 0 || fill > 48) fill = 0;
        if (!pause) begin
            if (count[0] == odd_start && !second_half) push({29'd0, TXHEADER}, is_66 ? 2 : 3);
            push(TXDATA, tx_four_bytes ? 32 : 16);
        end
        tx_geared <= {4'd0, queue[31:16], 4'd0, queue[15:0]};
        queue = queue >> (tx_four_bytes ? 32 : 16);
        fill = fill - (tx_four_bytes ? 32 : 16);
    end
    /* verilator lint_on BLKSEQ */

endmodule

`default_nettype wire
