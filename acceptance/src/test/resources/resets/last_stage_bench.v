// Two lanes of 32-bit words in a loop, with a comma in every eighth word. The second has no cable at first.
// RX is then reset until the transceiver has put the commas on each of the two even bytes.

`timescale 1ns / 1fs
`default_nettype none

module last_stage_bench;
    reg        refclk = 1'b0, sys_clk = 1'b0, rx_reset = 1'b0, plugged = 1'b0;
    reg  [1:0] unused = 2'b10;
    reg  [7:0] count = 8'd0;
    wire [1:0] p, n, lane_ready;
    wire       tx_clk, rx_clk, ready, sync_ready, sync_reset;

    wire [31:0] word = {count + 8'd3, count + 8'd2, count + 8'd1, count[4:0] == 0 ? 8'hBC : count};
    wire [63:0] received;
    wire [7:0]  controls;

    initial forever #4 refclk = !refclk;
    initial forever #5 sys_clk = !sys_clk;
    always @(negedge tx_clk) count <= count + 8'd4;

    t dut (
        .sys_clk(sys_clk), .reset(1'b0), .t_r_p(refclk), .t_r_n(!refclk), .t_l_txp(p), .t_l_txn(n),
        .t_l_rxp(p & {plugged, 1'b1}), .t_l_rxn(n & {plugged, 1'b1}), .l_tx_clk(tx_clk), .l_rx_clk(rx_clk),
        .l_tx_data({2{word}}), .l_tx_charisk({2{3'd0, count[4:0] == 0}}), .l_rx_data(received), .l_rx_charisk(controls),
        .l_tx_reset(1'b0), .l_rx_reset(rx_reset), .l_rx_ready(ready), .l_tx_lane_unused(2'b00),
        .l_rx_lane_unused(unused), .l_rx_lane_ready(lane_ready), .l_rx_sync_ready(sync_ready), .l_rx_sync_reset(sync_reset));

    integer drops = 0, misplaced = 0, commas = 0, moved = 0;

    always @(negedge ready) if ($time > 0) drops = drops + 1;

    always @(negedge rx_clk) if (sync_ready) begin
        if (controls[3:1] != 0 || received[31:16] != {received[15:8] + 8'd2, received[15:8] + 8'd1}) misplaced = misplaced + 1;
        if (controls[0]) commas = commas + 1;
        if (dut.l_word_rx_charisk[2]) moved = moved + 1;
    end

    task show(input [8*12-1:0] when);
        $display("%0s: ready %b %b %b, lanes %b, drops %0d", when, ready, sync_ready, sync_reset, lane_ready, drops);
    endtask

    initial begin
        #1000000 $display("out of time");
        $finish;
    end

    initial begin
        #1 show("start");
        wait (ready) #20000 show("one lane");
        plugged = 1'b1;
        wait (lane_ready[1]) unused = 2'b00;
        #10000 show("two lanes");
        unused = 2'b10;
        #100 plugged = 1'b0;
        #20000 show("pulled");
        unused = 2'b00;
        #20000 show("in use");
        unused = 2'b10;
        while (moved == 0 || moved == commas) begin
            rx_reset = 1'b1;
            #100 rx_reset = 1'b0;
            wait (ready) #2000;
        end
        $display("misplaced %0d", misplaced);
        $finish;
    end
endmodule

`default_nettype wire
