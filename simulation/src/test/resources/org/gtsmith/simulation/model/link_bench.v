// Two cross-wired ends that carry 8B/10B traffic.

`timescale 1ns / 1fs

module link_bench;
    parameter integer WIDTH = 20, DIVIDER = 4, FAR_DIVIDER = DIVIDER, PPM = 0, COMMA_WORD = 2, MICROSECONDS = 10;
    parameter [0:0] CORRECT = 0, LOCAL_CLOCK = CORRECT;

    `include "bench.vh"

    reg  plugged = 1, swapped = 0;
    wire ap, an, bp, bn;
    real rx_period, began;
    reg  far_p = 0, far_n = 0;
    integer cable_ns = 0;

    lane #(.WIDTH(WIDTH), .DIVIDER(DIVIDER), .CORRECT(CORRECT), .LOCAL_CLOCK(LOCAL_CLOCK), .COMMA_WORD(COMMA_WORD))
        a (.txp(ap), .txn(an), .rxp(!plugged ? 1'b0 : swapped ? bn : bp), .rxn(!plugged ? 1'b0 : swapped ? bp : bn));
    lane #(.WIDTH(WIDTH), .DIVIDER(FAR_DIVIDER), .CORRECT(CORRECT), .LOCAL_CLOCK(LOCAL_CLOCK), .PPM(PPM))
        b (.txp(bp), .txn(bn), .rxp(cable_ns == 0 ? ap : far_p), .rxn(cable_ns == 0 ? an : far_n));

    always @(posedge ap) if (cable_ns != 0) {far_p, far_n} <= #(cable_ns) 2'b10;
    always @(negedge ap) if (cable_ns != 0) {far_p, far_n} <= #(cable_ns) 2'b01;

    task time_rx_clock;
        begin
            @(posedge a.RXOUTCLK) rx_period = $realtime;
            repeat (500) @(posedge a.RXOUTCLK);
            rx_period = ($realtime - rx_period) / 500;
        end
    endtask

    task expect_traffic(input whole, input [8*80-1:0] what);
        begin
            pause(5);
            a.listen(2);
            check(a.whole == whole, what);
        end
    endtask

    initial begin
        choose;
        if (!$value$plusargs("cable_ns=%d", cable_ns)) cable_ns = 0;
        a.up;
        b.up;
        pause(5);
        case (chosen)
            "traffic": begin
                b.checking = 1;
                a.listen(MICROSECONDS);
                check(a.whole && b.bad == 0 && b.good > 0, "the traffic arrives whole, both ways");
                check(a.RXCDRLOCK && a.RXBYTEISALIGNED && !a.RXBUFSTATUS[2] && !a.TXBUFSTATUS[1], "the status is good");
                if (CORRECT) check(a.skips > 0 && b.repeats > 0, "the slower end skips and the faster one repeats");
                a.time_tx_clock;
                check(near(a.period, 4.0 * DIVIDER, 1e-6), "TXOUTCLK is the line rate over 20");
                time_rx_clock;
                check(near(rx_period, 4.0 * DIVIDER / (1.0 + PPM * 1e-6), 1e-4), "RXOUTCLK follows the far end");
            end
            "words": begin
                @(negedge a.tx_clock2) {a.traffic, a.TXCHARISK, a.TXDATA} = {1'b0, 4'd0, 32'h0000};
                pause(2);
                @(negedge a.tx_clock2) began = $realtime;
                fork
                    repeat (100) begin
                        a.TXDATA = a.TXDATA * 32'd75 + 32'd74;
                        @(negedge a.tx_clock2);
                    end
                    begin
                        while (b.RXDATA == 0) @(negedge b.rx_clock2);
                        $display("latency %0.0f", $realtime - began);
                        repeat (100) begin
                            $display("word %0d", b.RXDATA);
                            @(negedge b.rx_clock2);
                        end
                    end
                join
            end
            "offsets": repeat (12) begin
                a.rx_up;
                pause(4);
                a.drp(0, 9'h150, 0);
                $display("offset %0d", a.got);
            end
            "serial_bits": repeat (100) #0.8 swapped = !swapped;
            "overflow": begin
                wait (a.RXBUFSTATUS == 3'b010);
                wait (b.RXBUFSTATUS == 3'b101);
                wait (a.RXBUFSTATUS == 3'b110);
                expect_traffic(0, "an overflow spoils the data");
                check(a.RXBUFSTATUS == 3'b110, "and stays");
                a.RXBUFRESET = 1;
                #20 check(!a.RXRESETDONE, "RXRESETDONE falls with RXBUFRESET");
                a.RXBUFRESET = 0;
                wait (a.RXRESETDONE) expect_traffic(1, "until the buffer is reset");
            end
            "no_lock": begin
                pause(10);
                check(!a.RXCDRLOCK && !b.RXCDRLOCK, "neither end locks");
                expect_traffic(0, "and no data arrives");
            end
            "cable": begin
                plugged = 0;
                expect_traffic(0, "nothing arrives without the cable");
                time_rx_clock;
                check(!a.RXCDRLOCK && near(rx_period, 16.0, 1e-4), "the clock runs on at its own rate");
                plugged = 1;
                expect_traffic(1, "it locks again");
            end
            "polarity": begin
                swapped = 1;
                expect_traffic(0, "swapped pins spoil the data");
                a.RXPOLARITY = 1;
                expect_traffic(1, "RXPOLARITY mends that");
                {a.RXPOLARITY, b.TXPOLARITY} = 2'b01;
                expect_traffic(1, "and so does TXPOLARITY");
            end
            "quiet": begin
                b.TXINHIBIT = 1;
                pause(1);
                repeat (50) #1 check({bp, bn} === 2'b01, "TXINHIBIT holds the pins at 0 and 1");
                {b.TXINHIBIT, b.TXELECIDLE} = 2'b01;
                pause(1);
                repeat (50) #1 check(bp === bn, "TXELECIDLE makes the pins equal");
                b.TXELECIDLE = 0;
                expect_traffic(1, "the traffic returns");
                {b.TXUSERRDY, b.TXPD} = 3'b011;
                pause(1);
                repeat (50) #1 check(bp === bn && !b.TXOUTCLK, "TXPD stops the pins and the clock");
                b.TXPD = 2'b00;
                expect_traffic(0, "powering up is not enough");
                b.tx_up;
                expect_traffic(1, "it takes a reset");
            end
            "near_pcs", "near_pma": begin
                plugged = 0;
                a.LOOPBACK = chosen == "near_pcs" ? 3'b001 : 3'b010;
                a.RXOUTCLKSEL = chosen == "near_pcs" ? 3'b001 : 3'b010;
                a.rx_up;
                expect_traffic(1, "the near end hears itself");
            end
            "far_pma", "far_pcs": begin
                {b.traffic, b.TXDATA} = 0;
                expect_traffic(0, "the far end sends nothing of its own");
                b.LOOPBACK = chosen == "far_pma" ? 3'b100 : 3'b110;
                b.tx_up;
                expect_traffic(1, "the far end sends the traffic back");
            end
            "rate": begin
                b.TXRATE = 3'b010;
                @(posedge b.TXRATEDONE) b.time_tx_clock;
                check(near(b.period, 8.0, 1e-6), "TXRATE sets the divider");
                expect_traffic(0, "one end alone is not enough");
                a.clear_bit_11;
                a.RXRATE = 3'b010;
                @(negedge a.RXPMARESETDONE) a.restore_bit_11;
                @(posedge a.RXRATEDONE) expect_traffic(1, "RXRATE follows");
            end
            "divider_by_drp": begin
                b.modify(9'h088, 16'h0070, 16'h0000);
                b.time_tx_clock;
                b.time_tx_clock;
                check(near(b.period, 4.0, 1e-6), "the register sets the divider");
                b.tx_up;
                a.modify(9'h088, 16'h0007, 16'h0000);
                a.rx_up;
                expect_traffic(1, "the link runs at 5 Gb/s");
            end
            "other_pll": begin
                {a.PLL1PD, a.PLL1RESET, b.PLL1PD, b.PLL1RESET} = 4'b0101;
                #20 {a.PLL1RESET, b.PLL1RESET} = 2'b00;
                wait (a.PLL1LOCK && b.PLL1LOCK) {a.RXSYSCLKSEL, b.TXSYSCLKSEL} = 4'b1111;
                b.tx_up;
                a.rx_up;
                expect_traffic(1, "the link runs from PLL1");
                time_rx_clock;
                check(near(rx_period, 20.0, 1e-4), "at 1 Gb/s");
            end
            "component_resets": begin
                a.clear_bit_11;
                a.RXPMARESET = 1;
                wait (!a.RXPMARESETDONE) a.restore_bit_11;
                {a.RXPMARESET, b.TXPMARESET} = 2'b01;
                #20 b.TXPMARESET = 0;
                wait (a.RXRESETDONE && b.TXRESETDONE) expect_traffic(1, "the PMA resets end well");
                {a.RXPCSRESET, b.TXPCSRESET} = 2'b11;
                #20 check(!a.RXRESETDONE && !b.TXRESETDONE && a.RXPMARESETDONE, "the PCS resets leave the PMA alone");
                {a.RXPCSRESET, b.TXPCSRESET} = 2'b00;
                wait (a.RXRESETDONE && b.TXRESETDONE) expect_traffic(1, "the PCS resets end well");
            end
            "skipped_reset": begin
                a.GTRXRESET = 1;
                #20 a.GTRXRESET = 0;
                expect_traffic(0, "a reset without its DRP steps spoils the data");
            end
            "tx_underflow": begin
                b.clocks_on = 0;
                #200 b.clocks_on = 1;
                expect_traffic(0, "a gap in TXUSRCLK spoils the data");
                check(b.TXBUFSTATUS[1], "and shows in TXBUFSTATUS");
                b.TXPCSRESET = 1;
                #20 b.TXPCSRESET = 0;
                expect_traffic(1, "until TXPCSRESET");
            end
            default: check(0, "the case exists");
        endcase
        finish;
    end
endmodule
