// The DRP and the resets of one end, used as the guide says. No case is a breach.

`timescale 1ns / 1fs

module reset_bench;
    parameter integer WIDTH = 20;
    parameter [39:0] SPEEDUP = "FALSE";

    `include "bench.vh"

    wire p, n;
    lane #(.WIDTH(WIDTH), .SPEEDUP(SPEEDUP)) a (.txp(p), .txn(n), .rxp(p), .rxn(n));

    integer tx_edges = 0, rx_edges = 0, falls = 0;
    real    fell, shortest = 1e9, longest = 0;

    always @(posedge a.TXOUTCLK) tx_edges = tx_edges + 1;
    always @(posedge a.RXOUTCLK) rx_edges = rx_edges + 1;
    always @(negedge a.RXPMARESETDONE) falls = falls + 1;

    task count_edges;
        begin
            #300 {tx_edges, rx_edges} = 0;
            #800;
        end
    endtask

    task expect_traffic;
        begin
            pause(4);
            a.listen(1);
            check(a.whole, "the traffic arrives whole");
        end
    endtask

    // One point of the statistical eye, at the addresses of UG482 table D-2.
    reg [15:0] samples, wrong_bits;
    task scan(input [6:0] height);
        begin
            a.modify(9'h03B, 16'hF9FF, {9'd0, height});
            a.modify(9'h03D, 16'h0001, 16'h0001);
            pause(2);
            a.drp(0, 9'h153, 0);
            check(a.got[3:0] == 4'b0101, "the scan reaches END, and is done");
            a.drp(0, 9'h151, 0);
            wrong_bits = a.got;
            a.drp(0, 9'h152, 0);
            samples = a.got;
            a.modify(9'h03D, 16'h0001, 16'h0000);
        end
    endtask

    reg [8:0] address;

    initial begin
        choose;
        #1;
        case (chosen)
            "drp": begin
                a.drp(0, 9'h088, 0);
                check(a.drp_cycles == 5, "a read takes five cycles");
                check((a.got & 16'h0077) == 16'h0022, "both dividers of 4 have the code 2");
                check((a.got & ~16'h0077) != 0, "the unlisted bits are not all zero");
                check(a.got === a.channel.registers[9'h088], "a bench sees the same register");
                @(negedge a.drpclk) check(!a.DRPRDY && a.DRPDO !== a.got, "DRPDO is valid only with DRPRDY");
                a.drp(0, 9'h03E, 0);
                a.drp(1, 9'h03E, a.got ^ 16'h0155);
                check(a.drp_cycles == 5, "a write takes five cycles");
                {a.DRPEN, a.DRPWE} = 2'b10;
                @(negedge a.drpclk) a.DRPEN = 0;
                @(posedge a.DRPRDY) #1 check(a.DRPDO[9:0] == 10'h2AA, "an access may start with DRPRDY, and reads it back");
                check(a.channel.registers[9'h03F][9:0] == 10'b1010000011, "a parameter left out has its default");
                check(a.channel.registers[9'h044][9:0] == 10'h1BC, "and one that is given has its value");
                a.to_common = 1;
                a.drp(0, 9'h004, 0);
                check((a.got & 16'h3EBF) == 16'h2082 && a.got === a.common.registers[4], "the quad has its own registers");
                a.to_common = 0;
                a.up;
                a.drp(0, 9'h15E, 0);
                check(near(a.drp_cycles, 12, 1), "a read-only register takes ceil(6 x 50 / 62.5) + 7 cycles");
            end
            "clocks": begin
                count_edges;
                check(tx_edges == 0 && rx_edges == 0, "no clock runs after configuration");
                {a.TXOUTCLKSEL, a.RXOUTCLKSEL} = {3'd3, 3'd4};
                count_edges;
                check(near(tx_edges, 100, 1) && near(rx_edges, 50, 1), "but the reference clock, and its half, do");
                {a.TXOUTCLKSEL, a.RXOUTCLKSEL} = {3'd2, 3'd2};
                a.up;
                a.GTRXRESET = 1;
                count_edges;
                check(near(tx_edges, 50, 1) && rx_edges == 0 && !a.RXRESETDONE, "GTRXRESET stops the RX clock alone");
                a.rx_up;
                a.GTTXRESET = 1;
                count_edges;
                check(tx_edges == 0 && near(rx_edges, 50, 1) && !a.TXRESETDONE, "GTTXRESET stops the TX clock alone");
                a.tx_up;
                a.PLL0PD = 1;
                count_edges;
                check(tx_edges == 0 && rx_edges == 0 && !a.PLL0LOCK, "PLL0PD stops both");
            end
            "refclk_loss": begin
                a.up;
                a.rx_begin;
                a.refclk_on = 0;
                count_edges;
                check(tx_edges == 0 && !a.PLL0LOCK && a.PLL0REFCLKLOST, "the PLL and its clocks stop");
                a.restore_bit_11;
                pause(7);
                {a.PLL0PD, a.GTTXRESET, a.GTRXRESET} = 3'b111;
                pause(12);
                a.refclk_on = 1;
                #100 check(!a.PLL0REFCLKLOST, "the reference clock is seen again");
                a.up;
                expect_traffic;
            end
            "cut_short": begin
                a.up;
                a.rx_begin;
                @(posedge a.RXPMARESETDONE) #100 a.GTRXRESET = 1;
                a.restore_bit_11;
                a.rx_begin;
                @(negedge a.RXPMARESETDONE) #100 a.rx_up;
                expect_traffic;
            end
            "shape": begin
                a.up;
                repeat (20) begin
                    a.rx_begin;
                    check(!a.RXPMARESETDONE, "RXPMARESETDONE is low in reset");
                    @(negedge a.RXPMARESETDONE) fell = $realtime;
                    a.restore_bit_11;
                    @(posedge a.RXPMARESETDONE);
                    if ($realtime - fell < shortest) shortest = $realtime - fell;
                    if ($realtime - fell > longest) longest = $realtime - fell;
                end
                check(shortest >= 659.999 && shortest < 680 && longest > 900, "it is low for 0.66 us, or longer");
            end
            "no_steps": begin
                a.pll_up;
                a.tx_up;
                {a.GTRXRESET, a.RXUSERRDY, falls} = {2'b11, 32'd0};
                #20 a.GTRXRESET = 0;
                wait (a.RXRESETDONE) check(falls == 0, "RXPMARESETDONE rises once");
                expect_traffic;
            end
            "fast_clock": begin
                a.up;
                @(posedge a.RXOUTCLK) fell = $realtime;
                @(posedge a.RXOUTCLK) longest = $realtime - fell;
                a.rx_begin;
                @(posedge a.RXPMARESETDONE);
                @(posedge a.RXOUTCLK) fell = $realtime;
                @(posedge a.RXOUTCLK) shortest = $realtime - fell;
                check(near(1000 * longest / shortest, 1250, 2), "with bit 11 clear, the recovered clock runs at 5/4");
            end
            "eye": begin
                a.modify(9'h03D, 16'h0300, 16'h0300);
                a.up;
                wait (a.RXCDRLOCK);
                for (address = 9'h031; address <= 9'h03A; address = address + 9'd1) a.drp(1, address, 16'hFFFF);
                a.drp(1, 9'h037, 16'h000F);
                a.drp(1, 9'h038, 16'hFF00);
                a.modify(9'h03C, 16'h0FFF, 16'h0000);
                scan(60);
                check(samples == 16'hFFFF && wrong_bits == 0, "inside the eye, the count of samples fills first");
                scan(127);
                check(wrong_bits == 16'hFFFF && samples == 65535 * 4 / 40, "far outside, a quarter of the bits is wrong");
            end
            "seed": begin
                a.pll_up;
                $display("lock %0d", $time);
                a.tx_up;
                repeat (6) begin
                    a.rx_up;
                    wait (a.RXCDRLOCK) pause(1);
                    a.drp(0, 9'h150, 0);
                    $display("offset %0d", a.got);
                end
            end
            default: check(0, "the case exists");
        endcase
        finish;
    end
endmodule
