// One end, looped by its pins, that starts up as some shipped designs do. It is for +gtp_lenient.

`timescale 1ns / 1fs

module lenient_bench;
    parameter [0:0] BYPASS = 0;

    `include "bench.vh"

    wire p, n;
    lane #(.BYPASS(BYPASS)) a (.txp(p), .txn(n), .rxp(p), .rxn(n));

    task expect_traffic(input arrives);
        begin
            pause(3);
            a.listen(1);
            check(a.whole == arrives, "traffic arrives exactly when it should");
        end
    endtask

    task after_lock;
        begin
            wait (a.PLL0LOCK);
            a.tx_up;
            a.rx_up;
            expect_traffic(1);
        end
    endtask

    initial begin
        choose;
        #1;
        case (chosen)
            "by-the-guide": begin
                #600 a.PLL0PD = 0;
                pause(9);
                check(!a.PLL0LOCK, "a PLL that may still get its reset does not lock");
                a.up;
                expect_traffic(1);
            end
            "pll-tied": begin a.PLL0PD = 0; after_lock; end
            "pll-released-at-once": begin
                a.PLL0RESET = 1;
                #2000 {a.PLL0PD, a.PLL0RESET} = 2'b00;
                after_lock;
            end
            "clock-comes-late": begin
                a.refclk_on = 0;
                #600 {a.PLL0PD, a.PLL0RESET} = 2'b01;
                #20 a.PLL0RESET = 0;
                #1000 a.refclk_on = 1;
                after_lock;
            end
            "steps-skipped": begin a.up; a.GTRXRESET = 1; #20 a.GTRXRESET = 0; pause(4); expect_traffic(1); end
            "no-reset-at-all": begin
                {a.PLL0PD, a.TXUSERRDY, a.RXUSERRDY} = 3'b011;
                wait (a.TXRESETDONE && a.RXRESETDONE) expect_traffic(1);
            end
            "dip-missed": begin a.up; a.tx_align; a.tx_initialize_slowly; check(a.saw_dip, "a long dip follows"); end
            "pll-out-of-range": begin
                {a.PLL0PD, a.PLL0RESET} = 2'b00;
                a.half_period = 2.5;
                pause(18);
                check(!a.PLL0LOCK, "a wrong setting is not excused");
            end
            "divider-without-reset": begin a.up; a.modify(9'h088, 16'h0070, 16'h0010); pause(9); expect_traffic(0); end
            default: check(0, "the case exists");
        endcase
        finish;
    end
endmodule
