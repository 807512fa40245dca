// The 64B/66B and 64B/67B gearbox of the receiver (UG482 figures 4-54 to 4-56).

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_rx_gearbox (
    input  wire        rx_data_clock,
    input  wire        RXGEARBOXSLIP,
    input  wire        RXGEARBOX_EN,
    input  wire [2:0]  GEARBOX_MODE,
    input  wire [31:0] rx_data,
    input  wire        rx_four_bytes,
    input  wire        rx_pcs_held,
    output reg  [2:0]  RXHEADER = 3'd0,
    output reg         RXHEADERVALID = 1'b0,
    output reg  [1:0]  RXDATAVALID = 2'b00,
    output reg  [1:0]  RXSTARTOFSEQ = 2'b00,
    output reg  [31:0] rx_geared = 32'd0
);

    wire clock = rx_data_clock && RXGEARBOX_EN;  // gated
    wire is_66 = GEARBOX_MODE[0];
    wire unused_mode = &GEARBOX_MODE[2:1];

    wire signed [31:0] width = rx_four_bytes ? 32 : 16;
    wire signed [31:0] header = is_66 ? 2 : 3;

    reg [127:0] queue = 128'd0;  // the oldest bit is the lowest
    integer     fill = 0;
    integer     slips = 0;
    reg         slip_before = 1'b0;
    reg         second_half = 1'b0;  // of the two cycles that 32 bits take on the narrow interface
    reg         second_word = 1'b0;  // of the block
    reg         valid = 1'b0;
    reg [4:0]   blocks = 5'd0;
    reg [31:0]  taken;
    integer     at;

    /* verilator lint_off BLKSEQ */  // state that only its own process reads
    task take(input integer count);
        begin
            taken = 32'd0;
            for (at = 0; at < count; at = at + 1) taken = {taken[30:0], queue[at]};
            queue = queue >> count;
            fill = fill - count;
        end
    endtask

    always @(posedge clock) begin
        {RXHEADERVALID, RXSTARTOFSEQ} <= 3'd0;
        if (RXGEARBOXSLIP && !slip_before) slips = slips + 1;
        slip_before = RXGEARBOXSLIP;
        if (rx_pcs_held) begin
            {queue, fill, slips, second_half, second_word, valid, blocks} = 200'd0;
        end else begin
            queue = queue | {96'd0, rx_data} << fill;
            fill = fill + width;
            if (!second_half) begin
                if (slips > 0) take(1);
                if (slips > 0) slips = slips - 1;
                valid = fill >= width + (second_word ? 0 : header);
                if (valid && !second_word) begin
                    take(header);
                    RXHEADER <= taken[2:0];
                    RXHEADERVALID <= 1'b1;
                    RXSTARTOFSEQ <= {1'b0, blocks[3:0] == 4'd0 && (is_66 || !blocks[4])};
                    blocks = blocks + 5'd1;
                end
                if (valid) second_word = !second_word;
            end
            if (valid) begin
                take(width);
                rx_geared <= taken;
            end
            second_half = !rx_four_bytes && !second_half;
        end
        RXDATAVALID <= {1'b0, valid};
    end
    /* verilator lint_on BLKSEQ */

endmodule

`default_nettype wire
