// Four bits of a carry chain. A netlist may leave CI or CYINIT open.

`timescale 1ns / 1fs
`default_nettype none

module CARRY4 (
    input  wire       CI,
    input  wire       CYINIT,
    input  wire [3:0] DI,
    input  wire [3:0] S,
    output wire [3:0] CO,
    output wire [3:0] O
);

    wire into0 = CI === 1'b1 || CYINIT === 1'b1;
    wire into1 = S[0] ? into0 : DI[0];
    wire into2 = S[1] ? into1 : DI[1];
    wire into3 = S[2] ? into2 : DI[2];

    assign CO = {S[3] ? into3 : DI[3], into3, into2, into1};
    assign O = S ^ {into3, into2, into1, into0};

endmodule

`default_nettype wire
