// Carries a word to another clock, whole, again and again. While either clock is stopped, q stays as it is.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_carry #(
    parameter WIDTH = 8
) (
    input  wire             from_clk,
    input  wire [WIDTH-1:0] d,
    output wire             taken,          // d is taken at this edge
    input  wire             to_clk,
    output reg  [WIDTH-1:0] q = 0,
    output reg              fresh = 1'b0    // q has just been loaded
);
    wire [WIDTH-1:0] held;
    wire             asked, answered;
    reg              ask = 1'b0;
    reg              answer = 1'b0;

    gtsmith_held_bit word [WIDTH-1:0] (.clk(from_clk), .load(taken), .d(d), .q(held));
    gtsmith_sync ask_sync (.clk(to_clk), .d(ask), .q(asked));
    gtsmith_sync answer_sync (.clk(from_clk), .d(answer), .q(answered));

    assign taken = ask == answered;

    always @(posedge from_clk) ask <= !answered;

    always @(posedge to_clk) begin
        answer <= asked;
        fresh <= asked != answer;
        if (asked != answer) q <= held;
    end
endmodule

`default_nettype wire
