// A clock multiplexer. Unless CLK_SEL_TYPE is ASYNC, it switches without a glitch.

`timescale 1ns / 1fs
`default_nettype none

module BUFGMUX #(
    parameter [8*5-1:0] CLK_SEL_TYPE = "SYNC"
) (
    input  wire I0,
    input  wire I1,
    input  wire S,
    output wire O
);

    localparam [0:0] AT_ONCE = CLK_SEL_TYPE == "ASYNC";

    BUFGCTRL #(.PRESELECT_I0("TRUE")) multiplexer (
        .I0(I0), .I1(I1), .S0(1'b1), .S1(1'b1), .CE0(!S), .CE1(S), .IGNORE0(AT_ONCE), .IGNORE1(AT_ONCE), .O(O)
    );

endmodule

`default_nettype wire
