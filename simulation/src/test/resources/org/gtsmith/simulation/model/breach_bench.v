// One end, looped by its pins, that breaks the rule that the case names. Where the hardware would
// fail, it checks that the model does.

`timescale 1ns / 1fs

module breach_bench;
    parameter integer WIDTH = 20;
    parameter [0:0] BYPASS = 0;

    `include "bench.vh"

    wire p, n;
    lane #(.WIDTH(WIDTH), .BYPASS(BYPASS)) a (.txp(p), .txn(n), .rxp(p), .rxn(n));

    task expect_no_lock;
        begin
            pause(12);
            check(!a.PLL0LOCK, "the PLL is not locked");
        end
    endtask

    task expect_no_traffic;
        begin
            pause(11);
            a.listen(1);
            check(!a.whole, "no traffic arrives");
        end
    endtask

    task reset_pll;
        begin
            #600 {a.PLL0PD, a.PLL0RESET} = 2'b01;
            #20 a.PLL0RESET = 0;
        end
    endtask

    task write_common(input [8:0] address, input [15:0] mask, input [15:0] bits);
        begin
            a.to_common = 1;
            a.modify(address, mask, bits);
            a.to_common = 0;
        end
    endtask

    initial begin
        choose;
        #1;
        case (chosen)
            "pll0-reset-too-early": begin
                #100 {a.PLL0PD, a.PLL0RESET} = 2'b01;
                #20 a.PLL0RESET = 0;
                expect_no_lock;
            end
            "pll0-without-refclk": begin a.refclk_on = 0; reset_pll; expect_no_lock; end
            "pll0-not-reset": begin a.PLL0PD = 0; pause(40); expect_no_lock; end
            "pll0-tie-wrong": begin a.PLL0LOCKEN = 0; reset_pll; expect_no_lock; end
            "pll0-out-of-range": begin a.half_period = 2.5; reset_pll; expect_no_lock; end
            "pll0-divider-illegal": begin write_common(9'h004, 16'h003F, 16'h0009); reset_pll; expect_no_lock; end
            "pll0-divider-without-reset": begin a.pll_up; write_common(9'h004, 16'h0080, 0); expect_no_lock; end
            "pll0-refclk-without-reset": begin
                a.second_refclk = 1;
                a.pll_up;
                a.PLL0REFCLKSEL = 2;
                expect_no_lock;
            end
            "tx-reset-too-early": a.GTTXRESET = 1;
            "rx-reset-too-early": a.GTRXRESET = 1;
            "tx-release-before-lock", "rx-release-before-lock": begin
                reset_pll;
                if (chosen == "tx-release-before-lock") a.GTTXRESET = 1;
                else a.GTRXRESET = 1;
                #20 {a.GTTXRESET, a.GTRXRESET} = 2'b00;
                pause(8);
                check(a.PLL0LOCK && !a.TXPMARESETDONE && !a.RXPMARESETDONE, "the reset never ends");
            end
            "tx-reset-missing": begin a.pll_up; a.TXUSERRDY = 1; pause(12); check(!a.TXRESETDONE, "it is not done"); end
            "rx-reset-missing": begin a.up; a.RXPD = 3; #100 a.RXPD = 0; expect_no_traffic; end
            "tx-reset-mode": begin
                a.pll_up;
                {a.GTRESETSEL, a.GTTXRESET} = 2'b11;
                #20 a.GTTXRESET = 0;
                pause(4);
                check(!a.TXPMARESETDONE, "the reset never ends");
            end
            "tx-reset-overlap": begin a.pll_up; {a.GTTXRESET, a.TXPCSRESET} = 2'b11; #20 a.GTTXRESET = 0; end
            "tx-setting-illegal": begin a.pll_up; {a.GTTXRESET, a.TXRATE} = 4'b1111; #20 a.GTTXRESET = 0; end
            "tx-userrdy-without-clock": begin
                a.pll_up;
                {a.GTTXRESET, a.TXUSERRDY, a.clocks_on} = 3'b110;
                #20 a.GTTXRESET = 0;
                pause(4);
                a.clocks_on = 1;
                a.rx_up;
                expect_no_traffic;
            end
            "rx-reset-steps-skipped": begin
                a.up;
                a.GTRXRESET = 1;
                #20 a.GTRXRESET = 0;
                expect_no_traffic;
            end
            "skipped-for-rate": begin a.up; a.RXRATE = 3; expect_no_traffic; end
            "skipped-for-pma": begin a.up; a.RXPMARESET = 1; #20 a.RXPMARESET = 0; expect_no_traffic; end
            "rx-reset-steps-early": begin a.up; a.rx_begin; a.restore_bit_11; a.RXUSERRDY = 1; expect_no_traffic; end
            "rx-reset-steps-late": begin
                a.up;
                a.rx_begin;
                repeat (2) @(posedge a.RXPMARESETDONE);
                a.restore_bit_11;
                a.RXUSERRDY = 1;
                pause(3);
                a.listen(1);
                check(!a.whole, "no traffic arrives");
            end
            "rx-width-not-8b10b": begin a.up; a.rx_begin; pause(4); a.RXUSERRDY = 1; expect_no_traffic; end
            "tx-divider-without-reset": begin a.up; a.modify(9'h088, 16'h0070, 16'h0010); expect_no_traffic; end
            "rx-divider-without-reset": begin a.up; a.modify(9'h088, 16'h0007, 16'h0001); expect_no_traffic; end
            "tx-width-without-reset": begin a.up; a.TX8B10BEN = 0; a.modify(9'h06B, 7, 2); expect_no_traffic; end
            "tx-pll-without-reset": begin
                #600 {a.PLL1PD, a.PLL1RESET} = 2'b01;
                #20 a.PLL1RESET = 0;
                a.up;
                a.TXSYSCLKSEL = 3;
                expect_no_traffic;
            end
            "rx-loopback-without-reset": begin a.up; a.LOOPBACK = 3'b010; expect_no_traffic; end
            "tx-user-clock-ratio": begin
                a.pll_up;
                a.halve = 1;
                a.tx_up;
                pause(12);
            end
            "tx-xclk-select": begin a.modify(9'h059, 16'h0080, 16'h0080); a.up; expect_no_traffic; end
            "rx-xclk-select": begin a.modify(9'h011, 16'h4000, 16'h4000); a.up; expect_no_traffic; end
            "drp-overlap": begin
                @(negedge a.drpclk) a.DRPEN = 1;
                repeat (2) @(negedge a.drpclk);
                a.DRPEN = 0;
            end
            "drp-unlisted-bits-changed": begin a.drp(1, 9'h088, 16'h0022); a.up; expect_no_traffic; end
            "drp-read-only-written": a.drp(1, 9'h15E, 0);
            "drp-status-without-clock": begin
                @(negedge a.drpclk) {a.DRPEN, a.DRPADDR} = {1'b1, 9'h15E};
                @(negedge a.drpclk) a.DRPEN = 0;
                repeat (600) @(negedge a.drpclk) check(!a.DRPRDY, "the read does not end");
            end
            "drp-clock-too-fast": begin
                a.drp_half_period = 2.5;
                #20 a.drp(0, 9'h011, 0);
            end
            "rx-slide-too-soon": begin
                a.modify(9'h040, 16'hC000, 16'h8000);
                a.up;
                repeat (4) @(negedge a.rx_clock2) a.RXSLIDE = !a.RXSLIDE;
            end
            "rx-bonding-chain": begin {a.RXCHBONDEN, a.RXCHBONDSLAVE} = 2'b11; a.up; pause(12); end
            "tx-detect-outside-p1": begin a.TXDETECTRX = 1; pause(12); end
            "tx-sequence-broken": begin a.modify(9'h01C, 16'h0020, 16'h0020); a.up; a.TXSEQUENCE = 5; end
            "tx-phase-alignment-missing": begin a.up; pause(10); expect_no_traffic; end
            "rx-phase-alignment-missing": begin a.up; a.tx_align; pause(245); expect_no_traffic; end
            "tx-phase-alignment-order": begin
                a.up;
                a.TXDLYSRESET = 1;
                @(posedge a.TXDLYSRESETDONE) {a.TXDLYSRESET, a.TXPHALIGN} = 2'b01;
            end
            "tx-phase-alignment-dip-missed": begin a.up; a.tx_align; a.tx_initialize_slowly; check(!a.saw_dip, "the dip is short"); end
            "rx-phase-alignment-setup": begin a.up; a.tx_align; pause(4); a.RXDDIEN = 0; a.rx_align; expect_no_traffic; end
            "rx-phase-alignment-before-lock": begin
                a.pll_up;
                a.tx_up;
                a.tx_align;
                a.rx_up;
                a.rx_align;
            end
            "rx-dlysreset-too-long": begin a.up; a.tx_align; pause(4); a.RXDLYSRESET = 1; #80 a.RXDLYSRESET = 0; end
            default: check(0, "the case exists");
        endcase
        pause(2);
        finish;
    end
endmodule
