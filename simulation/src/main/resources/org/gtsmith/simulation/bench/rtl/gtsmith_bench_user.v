// The user's logic on one lane: it feeds the wrapper's TX ports, and checks its RX ports.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_bench_user (
    input  wire [9*48-1:0] head,
    input  wire [31:0]     head_length,
    input  wire [8:0]      mark,
    input  wire            tx_clk,
    input  wire [1:0]      tx_code,
    input  wire            tx_coded,        // the transceiver does the 8B/10B
    input  wire [31:0]     tx_bits,         // in a word
    input  wire            tx_data_ready,
    input  wire            tx_header_ready,
    output reg  [39:0]     tx_data = 40'd0,
    output reg  [3:0]      tx_charisk = 4'd0,
    output reg  [2:0]      tx_header = 3'd0,
    input  wire [31:0]     rx_head_length,
    input  wire [8:0]      rx_mark,
    input  wire            rx_clk,
    input  wire            rx_ready,
    input  wire [1:0]      rx_code,
    input  wire            rx_coded,
    input  wire [31:0]     rx_bits,
    input  wire [39:0]     rx_data,
    input  wire [3:0]      rx_charisk,
    input  wire [3:0]      rx_flagged,
    input  wire [2:0]      rx_header,
    input  wire            rx_header_valid,
    input  wire            rx_data_valid,
    output reg             rx_slide = 1'b0,
    output reg  [3:0]      rx_marks = 4'd0  // the bytes of the last word that were marks
);

    localparam [1:0] BLOCKS_66 = 2'd2;      // the code above it is of blocks too

    gtsmith_bench_source source (.code(tx_code), .head(head), .head_length(head_length), .mark(mark));
    gtsmith_bench_checker check (.code(rx_code), .head_length(rx_head_length), .mark(rx_mark));

    reg [63:0] tx_block = 64'd0;

    task feed;
        reg [39:0] word;
        reg [3:0]  controls;
        reg [8:0]  symbol;
        reg [1:0]  header;
        integer    i;
        begin
            {word, controls} = 44'd0;
            if (tx_code >= BLOCKS_66) begin
                if (tx_header_ready) begin
                    source.next_block(header, tx_block);
                    tx_header = {1'b0, header};
                end
                word[31:0] = tx_block[63:32] >> (32 - tx_bits);
                if (tx_data_ready) tx_block = tx_block << tx_bits;
            end else if (tx_coded) begin
                for (i = 0; 8 * i < tx_bits; i = i + 1) begin
                    source.next_symbol(symbol);
                    {controls[i], word[8*i +: 8]} = symbol;
                end
            end else begin
                source.next_word(tx_bits, word);
            end
            {tx_data, tx_charisk} = {word, controls};
        end
    endtask

    reg [63:0] rx_block = 64'd0;
    reg [2:0]  block_header = 3'd0;
    integer    gathered = 0;
    integer    cycles = 0;

    task take;
        reg [3:0] marks;
        integer   i;
        begin
            marks = 4'd0;
            if (rx_code >= BLOCKS_66) begin
                if (rx_data_valid) begin
                    if (rx_header_valid) {block_header, gathered} = {rx_header, 32'd0};
                    rx_block = rx_block << rx_bits | {24'd0, rx_data};
                    gathered = gathered + rx_bits;
                    if (gathered % 64 == 0) check.take_block(block_header, rx_block);
                end
            end else if (rx_coded) begin
                for (i = 0; 8 * i < rx_bits; i = i + 1) begin
                    check.take_symbol({rx_charisk[i], rx_data[8*i +: 8]}, rx_flagged[i]);
                    marks[i] = {rx_charisk[i], rx_data[8*i +: 8]} == rx_mark;
                end
            end else begin
                for (i = 0; i < rx_bits; i = i + 1) check.take_bit(rx_data[i]);
            end
            rx_marks = marks;
            // Where the word boundary is the user's to find, slide until the symbols are good.
            cycles = (cycles + 1) % 256;
            if (cycles == 0) rx_slide = rx_coded && check.streak < 200;
            else if (cycles == 2) rx_slide = 1'b0;
        end
    endtask

`ifdef GTSMITH_WORD
    always @(negedge tx_clk) feed;
    always @(negedge rx_clk) if (rx_ready) take;
`else
    // The settings are unknown at time 0.
    initial #0.001 forever @(negedge tx_clk) feed;

    initial forever begin
        wait (rx_ready);
        @(negedge rx_clk) take;
    end
`endif

endmodule

`default_nettype wire
