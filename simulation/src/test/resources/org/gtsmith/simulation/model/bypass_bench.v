// One end, looped by its pins, with both buffers bypassed and TXUSRCLK from an MMCM.

`timescale 1ns / 1fs

module bypass_bench;
    parameter integer WIDTH = 20, DIVIDER = 4;

    `include "bench.vh"

    wire p, n, feedback, clock, clock2, locked;
    reg  mmcm_reset = 0;

    lane #(.WIDTH(WIDTH), .DIVIDER(DIVIDER), .BYPASS(1), .GIVEN_TX(1)) a (.txp(p), .txn(n), .rxp(p), .rxn(n));

    assign a.given_tx_clocks = {clock2, clock};
    always @(a.RXPHALIGNDONE) a.RXSYNCALLIN = a.RXPHALIGNDONE;

    MMCME2_BASE #(.CLKFBOUT_MULT_F(8.0), .CLKOUT0_DIVIDE_F(4.0 * DIVIDER), .CLKOUT1_DIVIDE(WIDTH / 5 * DIVIDER)) mmcm (
        .CLKIN1(a.TXOUTCLK), .CLKFBIN(feedback), .CLKFBOUT(feedback), .RST(mmcm_reset),
        .CLKOUT0(clock), .CLKOUT1(clock2), .LOCKED(locked)
    );

    task expect_traffic(input whole, input [8*80-1:0] what);
        begin
            pause(2);
            a.listen(2);
            check(a.whole == whole, what);
        end
    endtask

    real fell = 0, dip = 0;

    always @(negedge a.TXPHINITDONE) fell = $realtime;
    always @(posedge a.TXPHINITDONE) dip = $realtime - fell;

    task align;
        begin
            a.tx_align;
            pause(8);
            a.rx_align;
        end
    endtask

    initial begin
        #1 a.TXOUTCLKSEL = 3;
        wait (locked) a.up;
        expect_traffic(0, "nothing arrives before the alignment");
        align;
        expect_traffic(1, "the traffic arrives after it");
        check(a.RXSYNCDONE && a.RXPHALIGNDONE && a.TXPHALIGNDONE, "and the status says so");
        mmcm_reset = 1;
        #20 mmcm_reset = 0;
        wait (locked) expect_traffic(0, "a new user clock ends it");
        align;
        expect_traffic(1, "until it is done again");
        check(dip > 0 && dip < 1, "TXPHINITDONE has only dipped");
        a.TXINHIBIT = 1;
        pause(1);
        a.rx_align;
        a.TXINHIBIT = 0;
        pause(4);
        expect_traffic(0, "an alignment without a signal is void");
        a.rx_align;
        expect_traffic(1, "and must be repeated");
        finish;
    end
endmodule
