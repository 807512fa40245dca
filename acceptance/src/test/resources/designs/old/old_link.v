// A two-lane core in the shape of the wizard's output: a top, a common and a lane, with ties at each level.
`timescale 1ns / 1ps
`define DLY #1

module old_link #(
    parameter EXAMPLE_SIMULATION = 0
) (
    input         soft_reset_tx_in,
    input         soft_reset_rx_in,
    input         dont_reset_on_data_error_in,
    input         q0_clk0_gtrefclk_pad_p_in,
    input         q0_clk0_gtrefclk_pad_n_in,
    input         sysclk_in,
    output        gt0_tx_fsm_reset_done_out, gt1_tx_fsm_reset_done_out,
    output        gt0_rx_fsm_reset_done_out, gt1_rx_fsm_reset_done_out,
    output        gt0_txusrclk2_out, gt0_rxusrclk2_out, gt0_txoutclkpcs_out,
    input  [15:0] gt0_txdata_in, gt1_txdata_in,
    input  [1:0]  gt0_txcharisk_in, gt1_txcharisk_in,
    output [15:0] gt0_rxdata_out, gt1_rxdata_out,
    output [1:0]  gt0_rxcharisk_out, gt1_rxcharisk_out,
    input  [4:0]  gt0_txpostcursor_in, gt1_txpostcursor_in,
    input         gt0_gtprxp_in, gt0_gtprxn_in, gt1_gtprxp_in, gt1_gtprxn_in,
    output        gt0_gtptxp_out, gt0_gtptxn_out, gt1_gtptxp_out, gt1_gtptxn_out
);
    wire refclk, txoutclk, rxoutclk;
    wire [1:0] pll_clk, pll_refclk;
    reg tx_reset = 1'b0;

    always @(posedge sysclk_in) if (soft_reset_tx_in) tx_reset <= `DLY 1'b1; else tx_reset <= `DLY 1'b0;

    IBUFDS_GTE2 ibufds_i (.O(refclk), .ODIV2(), .CEB(1'b0), .I(q0_clk0_gtrefclk_pad_p_in), .IB(q0_clk0_gtrefclk_pad_n_in));
    BUFG tx_bufg (.I(txoutclk), .O(gt0_txusrclk2_out));
    BUFG rx_bufg (.I(rxoutclk), .O(gt0_rxusrclk2_out));

    old_link_common common0_i (.refclk_in(refclk), .reset_in(tx_reset), .select_in(3'b001), .clk_out(pll_clk), .refclk_out(pll_refclk));

    old_link_gt #(.DIV(2)) gt0_i (
        .pll_clk_in(pll_clk), .pll_refclk_in(pll_refclk), .sysclksel_in(2'b00), .txreset_in(tx_reset), .rxreset_in(soft_reset_rx_in),
        .txoutclk_out(txoutclk), .rxoutclk_out(rxoutclk), .txusrclk_in(gt0_txusrclk2_out), .rxusrclk_in(gt0_rxusrclk2_out),
        .txdata_in(gt0_txdata_in), .txcharisk_in(gt0_txcharisk_in), .txpostcursor_in(gt0_txpostcursor_in), .cominit_out(),
        .rxp_in(gt0_gtprxp_in), .rxn_in(gt0_gtprxn_in), .txp_out(gt0_gtptxp_out), .txn_out(gt0_gtptxn_out));
    old_link_gt #(.DIV(2)) gt1_i (
        .pll_clk_in(pll_clk), .pll_refclk_in(pll_refclk), .sysclksel_in(2'b00), .txreset_in(tx_reset), .rxreset_in(soft_reset_rx_in),
        .txoutclk_out(), .rxoutclk_out(), .txusrclk_in(gt0_txusrclk2_out), .rxusrclk_in(gt0_rxusrclk2_out),
        .txdata_in(gt1_txdata_in), .txcharisk_in(gt1_txcharisk_in), .txpostcursor_in(gt1_txpostcursor_in), .cominit_out(),
        .rxp_in(gt1_gtprxp_in), .rxn_in(gt1_gtprxn_in), .txp_out(gt1_gtptxp_out), .txn_out(gt1_gtptxn_out));
endmodule
