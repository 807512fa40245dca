// Two links on one TX clock, which the user's MMCM makes from the first link's TXOUTCLK.
`timescale 1ns / 1ps

module own_clocks_bench;
    reg sys_clk = 1'b0, refclk = 1'b0, hide_lock = 1'b1;
    always #5 sys_clk = !sys_clk;
    always #4 refclk = !refclk;

    wire raw, outclk, reset, feedback, fast, slow, usrclk, usrclk2, locked, a_ready, b_ready;
    wire [2:0] status;

    BUFG raw_buffer (.I(raw), .O(outclk));
    MMCME2_BASE #(.CLKIN1_PERIOD(8.0), .CLKFBOUT_MULT_F(8.0), .CLKOUT0_DIVIDE_F(4.0), .CLKOUT1_DIVIDE(8)) mmcm (
        .CLKIN1(outclk), .CLKFBIN(feedback), .CLKFBOUT(feedback), .CLKOUT0(fast), .CLKOUT1(slow),
        .RST(reset), .PWRDWN(1'b0), .LOCKED(locked));
    BUFG fast_buffer (.I(fast), .O(usrclk));
    BUFG slow_buffer (.I(slow), .O(usrclk2));

    t dut (
        .sys_clk(sys_clk), .reset(1'b0), .t_r_p(refclk), .t_r_n(!refclk),
        .a_tx_ext_outclk(raw), .a_tx_ext_reset(reset),
        .a_tx_ext_usrclk(usrclk), .a_tx_ext_usrclk2(usrclk2), .a_tx_ext_locked(locked),
        .b_tx_ext_usrclk(usrclk), .b_tx_ext_usrclk2(usrclk2), .b_tx_ext_locked(locked && !hide_lock),
        .a_tx_data(32'd0), .a_tx_charisk(4'd0), .a_tx_reset(1'b0), .a_tx_ready(a_ready),
        .b_tx_data(32'd0), .b_tx_charisk(4'd0), .b_tx_reset(1'b0), .b_tx_ready(b_ready),
        .b_tx_reset_status(status));

    initial begin
        wait (a_ready) #5000 $display("without its lock: ready %0d, status %0d", b_ready, status);
        hide_lock = 1'b0;
        wait (b_ready) $display("with its lock: ready");
        hide_lock = 1'b1;
        #200 $display("after a lost lock: ready %0d, the other %0d", b_ready, a_ready);
        $finish;
    end

    initial #300000 $finish;
endmodule
