// Starts the receiver of tries.yaml by power-up, by its reset port and by a pulled cable. For each start, it prints
// the port's count of tries, and how often GTRXRESET fell at the transceiver. Both bytes are commas, which halves
// the tries.

`timescale 1ns / 1fs
`default_nettype none

module tries_bench;

    reg         sys_clk = 1'b0, refclk = 1'b0, rx_reset = 1'b0, plugged = 1'b1;
    wire        p, n, ready;
    wire [15:0] tries;
    integer     releases = 0;

    initial forever #10 sys_clk = !sys_clk;
    initial forever #4 refclk = !refclk;

    tries dut (
        .sys_clk(sys_clk), .reset(1'b0), .tries_r_p(refclk), .tries_r_n(!refclk),
        .tries_a_txp(p), .tries_a_txn(n), .tries_a_rxp(p && plugged), .tries_a_rxn(n && plugged),
        .a_tx_data(16'hBCBC), .a_tx_charisk(2'b11), .a_tx_reset(1'b0), .a_rx_reset(rx_reset),
        .a_rx_ready(ready), .a_rx_latency_tries(tries));

    wire in_reset = dut.tries_channel_x0y4.GTRXRESET;

    always @(posedge in_reset) @(negedge in_reset) releases = releases + 1;

    task report;
        begin
            wait (ready) #1000 $display("%0d %0d", tries, releases);
            releases = 0;
        end
    endtask

    initial begin
        #20000000 $display("out of time");
        $finish;
    end

    initial begin
        report;
        rx_reset = 1'b1;
        wait (in_reset) rx_reset = 1'b0;
        report;
        plugged = 1'b0;
        wait (in_reset) plugged = 1'b1;
        report;
        $finish;
    end

endmodule

`default_nettype wire
