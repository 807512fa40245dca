// The reference clock of one PLL: its multiplexer and its loss detector (UG482 figure 2-3, table 2-8).

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_reference #(
    parameter [31:0] SIDE = "pll0"
) (
    input  wire        GTREFCLK0,
    input  wire        GTREFCLK1,
    input  wire        GTEASTREFCLK0,
    input  wire        GTEASTREFCLK1,
    input  wire        GTWESTREFCLK0,
    input  wire        GTWESTREFCLK1,
    input  wire        GTGREFCLK0,
    input  wire        GTGREFCLK1,
    input  wire [2:0]  XXREFCLKSEL,
    input  wire        XXLOCKDETCLK,
    input  wire        XXPD,
    output wire        XXOUTREFCLK,
    output reg         XXREFCLKLOST = 1'b0,
    output reg         XXFBCLKLOST = 1'b0,
    output wire        xx_reference,
    output reg         xx_reference_runs = 1'b0
);

    wire [7:0] inputs = {
        SIDE == "pll0" ? GTGREFCLK0 : GTGREFCLK1,
        GTWESTREFCLK1, GTWESTREFCLK0, GTEASTREFCLK1, GTEASTREFCLK0, GTREFCLK1, GTREFCLK0, 1'b0
    };

    assign xx_reference = inputs[XXREFCLKSEL] === 1'b1;
    assign XXOUTREFCLK = xx_reference;

    // One edge in each interval is enough to know that it runs.
    reg seen = 1'b0;

`ifdef GTSMITH_WORD
    always @(posedge xx_reference) seen = 1'b1;

    always @(tick) begin
        xx_reference_runs = seen;
        seen = 1'b0;
    end
`else
    initial forever begin
        @(negedge xx_reference);
        @(posedge xx_reference);
        seen = 1'b1;
        xx_reference_runs = 1'b1;
        wait (!seen);
    end

    initial forever begin
        #120;
        xx_reference_runs = seen;
        seen = 1'b0;
    end
`endif

    always @(posedge XXLOCKDETCLK) begin
        XXREFCLKLOST <= !xx_reference_runs;
        XXFBCLKLOST <= XXPD;
    end

endmodule

`default_nettype wire
