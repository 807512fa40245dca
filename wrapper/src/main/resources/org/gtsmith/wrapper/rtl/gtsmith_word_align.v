// Moves a comma from byte 2 to byte 0 of a four-byte word, with the bytes after it. The transceiver itself
// aligns only to two bytes (UG482 table 4-26). It delays the words by two cycles.
// While it is off, words pass at once, so that they stay in step with a gearbox's headers.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_word_align #(
    parameter BITS = 8                      // for each byte: 8 for the data, 1 for a flag
) (
    input  wire              clk,
    input  wire              enable,
    /* verilator lint_off UNUSED */
    input  wire [3:0]        commas,
    /* verilator lint_on UNUSED */
    input  wire [4*BITS-1:0] word,
    output wire [4*BITS-1:0] aligned
);
    reg [4*BITS-1:0] last = 0;
    reg [4*BITS-1:0] moved = 0;
    reg              shifted = 1'b0;

    assign aligned = enable ? moved : word;

    always @(posedge clk) begin
        last <= word;
        // A word with commas in both places fits either way.
        if (!enable) shifted <= 1'b0;
        else if (commas[0] != commas[2]) shifted <= commas[2];
        moved <= shifted ? {word[2*BITS-1:0], last[4*BITS-1:2*BITS]} : last;
    end
endmodule

`default_nettype wire
