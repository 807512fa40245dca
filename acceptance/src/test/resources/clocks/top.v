// One lane at 125 MHz x 5 x 4 x 2 / 2 = 2.5 Gb/s and 40 bits: user clocks of 125 and 62.5 MHz.
// TX takes them from the reference clock through an MMCM, and RX from its word clock through a PLL in VHDL.
module top (
    input ref_p, ref_n, board_clk, rxp, rxn, pll_down, pll_reset, choose,
    input [2:0] rate,
    input [31:0] tx_data,
    output [31:0] rx_data,
    output txp, txn
);
    wire refclk, half_refclk, pll_clk, pll_refclk, tx_out, rx_out, tx_in, feedback, spare;
    wire [1:0] tx_raw, tx_clk, rx_clk;

    IBUFDS_GTE2 pads (.I(ref_p), .IB(ref_n), .CEB(1'b0), .O(refclk), .ODIV2(half_refclk));
    BUFH tx_buffer (.I(tx_out), .O(tx_in));
    MMCME2_ADV #(.CLKFBOUT_MULT_F(15.0), .DIVCLK_DIVIDE(2), .CLKOUT0_DIVIDE_F(7.5), .CLKOUT1_DIVIDE(15)) mmcm (
        .CLKIN1(tx_in), .CLKIN2(board_clk), .CLKINSEL(1'b1), .CLKFBIN(feedback), .CLKFBOUT(feedback),
        .DEN(1'b0), .DWE(1'b0), .CLKOUT0(tx_raw[0]), .CLKOUT1(tx_raw[1]));
    genvar i;
    for (i = 0; i < 2; i = i + 1) begin : each
        BUFG buffer (.I(tx_raw[i]), .O(tx_clk[i]));
    end
    rx_clocks #(.SLOW(16)) rx (.word(rx_out), .clocks(rx_clk));
    // more

    GTPE2_COMMON #(.PLL0_REFCLK_DIV(1), .PLL0_FBDIV_45(5), .PLL0_FBDIV(4)) common (
        .GTREFCLK0(refclk), .PLL0REFCLKSEL(3'b001), .PLL0PD(pll_down), .PLL0RESET(pll_reset),
        .PLL1PD(1'b1), .PLL0OUTCLK(pll_clk), .PLL0OUTREFCLK(pll_refclk));
    GTPE2_CHANNEL #(.TXOUT_DIV(2), .RXOUT_DIV(2), .TX_DATA_WIDTH(40), .RX_DATA_WIDTH(40), .CLK_CORRECT_USE("FALSE"), .TX_XCLK_SEL("TXOUT")) lane (
        .PLL0CLK(pll_clk), .PLL0REFCLK(pll_refclk), .TXRATE(3'b000),
        .TXOUTCLKSEL(3'b011), .TXOUTCLK(tx_out), .TXUSRCLK(tx_clk[0]), .TXUSRCLK2(tx_clk[1]),
        .RXOUTCLKSEL(3'b010), .RXOUTCLK(rx_out), .RXUSRCLK(rx_clk[0]), .RXUSRCLK2(rx_clk[1]),
        .TXDATA(tx_data), .RXDATA(rx_data), .GTPRXP(rxp), .GTPRXN(rxn), .GTPTXP(txp), .GTPTXN(txn));
endmodule

module passes (input from, inout to);
    assign to = from;
endmodule

module stub (output clock);
endmodule
