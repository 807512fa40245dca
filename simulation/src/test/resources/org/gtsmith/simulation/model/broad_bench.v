// A short run through most of the model, since Verilator is slow on it: one end, looped by its
// pins, with an MMCM for its four-byte user clocks.

`timescale 1ns / 1fs

module broad_bench;
    `include "bench.vh"

    wire p, n, feedback, clock, clock2, locked;

    lane #(.WIDTH(40), .DIVIDER(8), .CORRECT(1), .GIVEN_RX(1)) a (.txp(p), .txn(n), .rxp(p), .rxn(n));

    MMCME2_BASE #(.CLKFBOUT_MULT_F(32.0), .CLKOUT0_DIVIDE_F(32.0), .CLKOUT1_DIVIDE(64)) mmcm (
        .CLKIN1(a.TXOUTCLK), .CLKFBIN(feedback), .CLKFBOUT(feedback), .RST(1'b0), .PWRDWN(1'b0),
        .CLKOUT0(clock), .CLKOUT1(clock2), .LOCKED(locked)
    );

    assign a.given_rx_clocks = {clock2, clock};

    initial begin
        a.pll_up;
        a.tx_up;
        wait (locked) a.rx_up;
        wait (a.RXCDRLOCK) pause(2);
        a.listen(2);
        check(a.whole && a.RXBYTEISALIGNED && !a.RXBUFSTATUS[2], "the traffic arrives whole");
        {a.TXPRBSSEL, a.RXPRBSSEL} = {3'd1, 3'd2};
        pause(1);
        a.drp(0, 9'h15E, 0);
        check(a.got > 10, "the wrong PRBS is counted");
        a.GTRXRESET = 1;
        #20 a.GTRXRESET = 0;
        #20 finish;
    end
endmodule
