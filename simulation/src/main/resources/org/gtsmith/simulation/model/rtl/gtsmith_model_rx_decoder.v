// The 8B/10B decoder (UG482, "RX 8B/10B Decoder").

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_rx_decoder (
    input  wire        RX8B10BEN,
    input  wire        DEC_PCOMMA_DETECT,
    input  wire        DEC_MCOMMA_DETECT,
    input  wire        DEC_VALID_COMMA_ONLY,
    input  wire        rx_word_clock,
    input  wire [19:0] rx_aligned,
    output reg  [23:0] rx_decoded = 24'd0,  // two of {not in table, comma, disparity error, K, data}
    output reg  [19:0] rx_undecoded = 20'd0
);

    gtsmith_model_8b10b code ();

    reg [12:0] meanings [0:2047];  // {disparity after, symbol} by {disparity, code}
    reg [11:0] index;
    reg [10:0] coded;
    reg [10:0] entry;
    reg        comma;

    // The disparity after a code that is no character.
    function after(input positive, input [9:0] bits);
        reg [3:0] ones;
        integer   at;
        begin
            ones = 4'd0;
            for (at = 0; at < 10; at = at + 1) ones = ones + {3'd0, bits[at]};
            after = ones == 4'd5 ? positive : ones > 4'd5;
        end
    endfunction

    task list_codes(input wrong_disparity);
        for (index = 0; !index[10]; index = index + 12'd1) if (!index[8] || code.is_control(index[7:0])) begin
            coded = code.encode(index[9], index[8], index[7:0]);
            meanings[{index[9] ^ wrong_disparity, coded[9:0]}] = {coded[10], 2'b00, wrong_disparity, index[8:0]};
        end
    endtask

    initial begin
        // What is no character comes out as it came in.
        for (index = 0; !index[11]; index = index + 12'd1)
            meanings[index[10:0]] = {after(index[10], index[9:0]), 2'b10, index[9:0]};
        list_codes(1'b1);
        list_codes(1'b0);
        #0.001;
        forever begin
            for (index = 0; index < 32; index = index + 12'd1) begin
                entry = {index[4:1], index[0] ? 7'b1111100 : 7'b0000011};
                comma = index[0] ? DEC_PCOMMA_DETECT : DEC_MCOMMA_DETECT;
                meanings[entry][10] = comma && !(DEC_VALID_COMMA_ONLY && meanings[entry][11]);
            end
            @(DEC_PCOMMA_DETECT or DEC_MCOMMA_DETECT or DEC_VALID_COMMA_ONLY);  // seldom
        end
    end

    reg        positive = 1'b0;
    reg [23:0] symbols;

    /* verilator lint_off BLKSEQ */  // state that only its own process reads
    always @(posedge rx_word_clock) begin
        if (RX8B10BEN) begin
            {positive, symbols[11:0]} = meanings[{positive, rx_aligned[9:0]}];
            {positive, symbols[23:12]} = meanings[{positive, rx_aligned[19:10]}];
            rx_decoded <= symbols;
        end else begin
            rx_decoded <= {2'b00, rx_aligned[19:10], 2'b00, rx_aligned[9:0]};
        end
        rx_undecoded <= rx_aligned;
    end
    /* verilator lint_on BLKSEQ */

endmodule

`default_nettype wire
