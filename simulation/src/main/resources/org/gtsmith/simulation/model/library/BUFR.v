// A regional clock buffer that divides by 1 to 8. With an odd divider, the low time is the longer one.
// CE and CLR have no effect in BYPASS.

`timescale 1ns / 1fs
`default_nettype none

module BUFR #(
    parameter [8*6-1:0] BUFR_DIVIDE = "BYPASS",
    /* verilator lint_off UNUSEDPARAM */  // every family divides alike here
    parameter           SIM_DEVICE = "7SERIES"
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire I,
    input  wire CE,
    input  wire CLR,
    output wire O
);

    localparam [7:0] DIVIDER = BUFR_DIVIDE[7:0] - "0";

    wire      cleared = CLR === 1'b1;
    wire      enabled = CE !== 1'b0;
    reg [7:0] count = 8'd0;
    reg       divided = 1'b0;

    // It assigns at once, so that the output rises in the same instant as the input, without a race.
    initial forever begin
        @(posedge I or posedge cleared);
        if (cleared) begin
            {count, divided} = 9'd0;
        end else if (enabled) begin
            divided = count < DIVIDER / 8'd2;
            count = count + 8'd1 == DIVIDER ? 8'd0 : count + 8'd1;
        end
    end

    assign O = BUFR_DIVIDE == "BYPASS" ? I : DIVIDER == 8'd1 ? I && enabled && !cleared : divided;

endmodule

`default_nettype wire
