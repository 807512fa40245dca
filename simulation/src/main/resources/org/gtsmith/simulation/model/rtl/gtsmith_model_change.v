// Watches signals that seldom change, for a process of the word form.
//
// Each thing that a process can wait for costs Verilator several checks in every time step. Logic costs
// only when its inputs may have changed. So here logic compares the signals, and all instances wake their
// owners through the same two variables.

`timescale 1ns / 1fs
`default_nettype none

/* verilator lint_off MULTIDRIVEN */  // every instance writes them
package gtsmith_model_changes;
    reg called = 1'b0;    // toggles when any instance finds a change
    reg answered = 1'b0;  // follows it, once the always blocks have run
endpackage
/* verilator lint_on MULTIDRIVEN */

module gtsmith_model_change #(
    parameter integer WIDTH = 1
) (
    input wire [WIDTH-1:0] watched
);
    // Public, so that Verilator keeps it as logic. Then all blocks of one call read the same, settled value.
    // The highest bit makes the first value a change.
    wire [WIDTH:0] now /* verilator public_flat_rd */ = {1'b1, watched};

    reg [WIDTH:0] seen = 0;
    reg [WIDTH:0] waited_on;  // for an owner that has delays

    wire call = gtsmith_model_changes::called;
    wire answer = gtsmith_model_changes::answered;

    /* verilator lint_off LATCH */
    always @* if (now != seen) gtsmith_model_changes::called = !answer;
    /* verilator lint_on LATCH */

    always @(call) gtsmith_model_changes::answered <= call;

endmodule

`default_nettype wire
