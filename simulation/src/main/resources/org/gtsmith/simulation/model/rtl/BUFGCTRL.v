// A clock multiplexer that switches without a glitch.
//
// An input lets go while it rests at INIT_OUT, and takes hold as it comes to rest; so a clock that
// has stopped can block the switch, unless its IGNORE input is high.

`timescale 1ns / 1fs
`default_nettype none

module BUFGCTRL #(
    parameter integer     INIT_OUT = 0,
    parameter [8*5-1:0]   PRESELECT_I0 = "FALSE",
    parameter [8*5-1:0]   PRESELECT_I1 = "FALSE",
    parameter [0:0]       IS_CE0_INVERTED = 1'b0,
    parameter [0:0]       IS_CE1_INVERTED = 1'b0,
    parameter [0:0]       IS_I0_INVERTED = 1'b0,
    parameter [0:0]       IS_I1_INVERTED = 1'b0,
    parameter [0:0]       IS_IGNORE0_INVERTED = 1'b0,
    parameter [0:0]       IS_IGNORE1_INVERTED = 1'b0,
    parameter [0:0]       IS_S0_INVERTED = 1'b0,
    parameter [0:0]       IS_S1_INVERTED = 1'b0,
    /* verilator lint_off UNUSEDPARAM */  // every family switches alike here
    parameter             SIM_DEVICE = "7SERIES"
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire I0,
    input  wire I1,
    input  wire S0,
    input  wire S1,
    input  wire CE0,
    input  wire CE1,
    input  wire IGNORE0,
    input  wire IGNORE1,
    output wire O
);
    /* verilator no_inline_module */  // keeps this file's time unit in Verilator 5.006

    localparam [0:0] REST = INIT_OUT != 0;

    wire [1:0] clocks = {I1 ^ IS_I1_INVERTED, I0 ^ IS_I0_INVERTED};
    wire [1:0] ignored = {IGNORE1 === 1'b1, IGNORE0 === 1'b1} ^ {IS_IGNORE1_INVERTED, IS_IGNORE0_INVERTED};
    wire [1:0] wanted = ({S1 === 1'b1, S0 === 1'b1} ^ {IS_S1_INVERTED, IS_S0_INVERTED})
                      & ({CE1 === 1'b1, CE0 === 1'b1} ^ {IS_CE1_INVERTED, IS_CE0_INVERTED});

    reg [1:0] passing = {PRESELECT_I1 == "TRUE", PRESELECT_I0 == "TRUE"};
    reg [1:0] resting;
    reg [1:0] rested;

    assign O = passing[0] ? clocks[0] : passing[1] ? clocks[1] : REST;

    initial begin
        #0.001;
        forever begin
            wait (wanted != passing);  // seldom
            rested = 2'b11;
            while (wanted != passing) begin
                resting = {clocks[1] !== !REST, clocks[0] !== !REST};
                passing = passing & (wanted | ~(resting | ignored));
                if (passing == 2'b00 && wanted != 2'b11) passing = wanted & ((resting & ~rested) | ignored);
                rested = resting;
                if (wanted != passing) @(clocks or wanted or ignored);
            end
        end
    end

endmodule

`default_nettype wire
