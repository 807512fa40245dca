// Tells which edges of the byte clock lie in the middle of a word. The byte clock is twice as fast as the word
// clock, and in phase with it. Data passes between the two only at those edges, so skew cannot matter.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_byte_phase (
    input  wire word_clk,
    input  wire byte_clk,
    output reg  middle = 1'b0       // the next edge of byte_clk is in the middle of a word
);
    reg toggle = 1'b0;
    reg seen = 1'b0;
    reg seen_before = 1'b0;

    always @(posedge word_clk) toggle <= !toggle;

    // A falling edge is never near an edge of the word clock.
    always @(negedge byte_clk) {seen_before, seen} <= {seen, toggle};

    always @(posedge byte_clk) middle <= seen == seen_before;
endmodule

`default_nettype wire
