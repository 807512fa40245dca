// The clock selection and dividers of the transmitter or receiver (UG482 figures 3-20 and 4-18).

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_side_clocks (
    input  wire        pll0_running,
    input  wire        pll1_running,
    input  wire [95:0] pll0_mark,
    input  wire [95:0] pll1_mark,
    input  wire        PLL0REFCLK,
    input  wire        PLL1REFCLK,
    input  wire [1:0]  XXSYSCLKSEL,
    input  wire [2:0]  XXOUTCLKSEL,
    input  wire [2:0]  XXRATE,
    input  wire [31:0] XXOUT_DIV,
    input  wire [31:0] XX_DATA_WIDTH,
    input  wire        xx_pma_clock,
    input  wire        xx_pcs_clock,
    output wire        XXOUTCLK,
    output wire        XXOUTCLKPCS,
    output wire        XXOUTCLKFABRIC,
    output wire        xx_pll_running,
    output wire [95:0] xx_mark,
    output wire [31:0] xx_divider,     // 0 for a code that the guide does not list
    output wire        xx_twenty_bits, // the internal word; else it has sixteen
    output wire        xx_four_bytes
);

    assign xx_pll_running = XXSYSCLKSEL[0] ? pll1_running : pll0_running;
    assign xx_mark = XXSYSCLKSEL[0] ? pll1_mark : pll0_mark;
    assign xx_divider = XXRATE == 3'd0 ? XXOUT_DIV : XXRATE <= 3'd4 ? 32'd1 << (XXRATE - 3'd1) : 32'd0;
    assign xx_twenty_bits = XX_DATA_WIDTH == 20 || XX_DATA_WIDTH == 40;
    assign xx_four_bytes = XX_DATA_WIDTH > 20;

    wire reference = XXSYSCLKSEL[1] ? PLL1REFCLK : PLL0REFCLK;
    wire to_halve = reference && XXOUTCLKSEL == 3'd4;  // gated
    reg  halved = 1'b0;

    initial forever begin
        @(posedge to_halve);
        halved = !halved;
    end

    assign XXOUTCLKFABRIC = reference;
    assign XXOUTCLKPCS = xx_pcs_clock;
    assign XXOUTCLK = XXOUTCLKSEL == 3'd2 ? xx_pma_clock
                    : XXOUTCLKSEL == 3'd3 ? reference
                    : XXOUTCLKSEL == 3'd1 ? xx_pcs_clock
                    : XXOUTCLKSEL == 3'd4 ? halved : 1'b1;

endmodule

`default_nettype wire
