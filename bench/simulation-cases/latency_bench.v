// A user's bench for latency.yaml, which runs on both forms of the model. TX is wired to RX.
//   +resets=N  resets RX so many times, and measures the latency after each
//   +us=N      then carries traffic for so many microseconds, and checks every word
// Its last line is: PASS or FAIL, the simulated time in ns, and the least and most latency in ps.

`timescale 1ns / 1fs

module latency_bench;
    localparam real SAME_NS = 0.04;  // a tenth of a bit

    reg sys_clk = 1'b0;
    reg refclk = 1'b0;
    reg rx_reset = 1'b0;

    always #10 sys_clk = !sys_clk;
    always #4 refclk = !refclk;

    wire        p, n, tx_clk, rx_clk, rx_ready;
    wire [15:0] rx_data;
    wire [1:0]  rx_charisk;
    reg  [7:0]  count = 8'd0;

    // Frames of 256 words: a count in the high byte, and a comma before every eighth.
    function [17:0] word(input [7:0] number);
        word = number[2:0] == 3'd0 ? {2'b01, number, 8'hBC} : {2'b00, number, ~number};
    endfunction

    wire [17:0] sent = word(count);

    latency dut (
        .sys_clk(sys_clk), .latency_ref_p(refclk), .latency_ref_n(!refclk), .reset(1'b0),
        .latency_l_txp(p), .latency_l_txn(n), .latency_l_rxp(p), .latency_l_rxn(n),
        .l_tx_clk(tx_clk), .l_tx_data(sent[15:0]), .l_tx_charisk(sent[17:16]), .l_tx_reset(1'b0),
        .l_rx_clk(rx_clk), .l_rx_data(rx_data), .l_rx_charisk(rx_charisk), .l_rx_reset(rx_reset), .l_rx_ready(rx_ready)
    );

    real      frame_sent = 0.0;
    real      least = 1.0e9;
    real      most = 0.0;
    reg       checking = 1'b0;
    reg [7:0] previous = 8'd0;
    integer   frames = 0;
    integer   errors = 0;

    always @(posedge tx_clk) begin
        count <= count + 8'd1;
        if (count == 8'd0) frame_sent = $realtime;
    end

    always @(posedge rx_clk) begin
        previous <= rx_data[15:8];
        if (checking && {rx_charisk, rx_data} !== word(previous + 8'd1)) errors = errors + 1;
        if (checking && rx_data[15:8] == 8'd0) begin
            frames = frames + 1;
            if ($realtime - frame_sent < least) least = $realtime - frame_sent;
            if ($realtime - frame_sent > most) most = $realtime - frame_sent;
        end
    end

    task check(input integer microseconds);
        begin
            while (rx_ready !== 1'b1) #1000;
            checking = 1'b1;
            repeat (microseconds) #1000;
            checking = 1'b0;
        end
    endtask

    integer resets;
    integer microseconds;

    initial begin
        if (!$value$plusargs("resets=%d", resets)) resets = 0;
        if (!$value$plusargs("us=%d", microseconds)) microseconds = 0;
        repeat (resets) begin
            check(3);
            rx_reset = 1'b1;
            #1000 rx_reset = 1'b0;
        end
        check(3 + microseconds);
        $display("%0s %0.0f %0.0f %0.0f", errors == 0 && frames > resets && most - least < SAME_NS ? "PASS" : "FAIL",
                 $realtime, 1000.0 * least, 1000.0 * most);
        $finish;
    end
endmodule
