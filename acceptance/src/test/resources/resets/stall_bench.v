// The receiver of stall.yaml loses its clock during a read of a read-only register, which stalls the DRP that it
// shares with the sender. The sender then asks for another mode, and uses its own DRP port.

`timescale 1ns / 1fs
`default_nettype none

module stall_bench;

    localparam OUT = 0, IN = 1;
    // Register 0x088 has TXOUT_DIV in bits 6 to 4, and RXOUT_DIV in bits 2 to 0. Code 3 is 8, and 2 is 4 (UG482 table D-2).
    localparam [8:0] DIVIDERS = 9'h088, RX_PRBS_ERRORS = 9'h15E;

    reg         sys_clk = 1'b0, refclk = 1'b0, mode = 1'b0, write = 1'b0;
    reg  [1:0]  enable = 2'b00;
    reg  [8:0]  address = 9'd0;
    reg  [15:0] answer = 16'd0;
    wire [31:0] read_data;
    wire [1:0]  done;
    wire        p, n, drp_clk, tx_ready, rx_ready, mode_active;
    integer     tx_drops = 0, accesses = 0;

    initial forever #10 sys_clk = !sys_clk;
    initial forever #4 refclk = !refclk;

    stall dut (
        .sys_clk(sys_clk), .drp_clk(drp_clk), .reset(1'b0), .stall_r_p(refclk), .stall_r_n(!refclk),
        .stall_out_txp(p), .stall_out_txn(n), .stall_in_rxp(p), .stall_in_rxn(n), .q216_drp_enable(1'b0),
        .out_tx_data(16'h50BC), .out_tx_charisk(2'b01), .out_tx_reset(1'b0), .out_tx_ready(tx_ready),
        .out_mode(mode), .out_mode_active(mode_active), .in_rx_reset(1'b0), .in_rx_ready(rx_ready),
        .out_drp_enable(enable[OUT]), .out_drp_write(write), .out_drp_address(address), .out_drp_write_data(16'h0000),
        .out_drp_read_data(read_data[15:0]), .out_drp_ready(done[OUT]),
        .in_drp_enable(enable[IN]), .in_drp_write(write), .in_drp_address(address), .in_drp_write_data(16'h0000),
        .in_drp_read_data(read_data[31:16]), .in_drp_ready(done[IN]));

    // A timeout of 32 ticks, not of 5 ms
    defparam dut.control_timebase.TIMEOUT_BITS = 5;

    always @(posedge tx_ready) @(negedge tx_ready) tx_drops = tx_drops + 1;
    always @(posedge drp_clk) if (dut.stall_channel_x0y4.DRPEN) accesses = accesses + 1;

    task access(input link, input writes, input [8:0] register);
        begin
            @(posedge drp_clk) {enable[link], write, address} <= {1'b1, writes, register};
            @(posedge drp_clk) enable <= 2'b00;
            @(posedge drp_clk) while (!done[link]) @(posedge drp_clk);
            answer = read_data[16 * link +: 16];
        end
    endtask

    task show(input [8*24-1:0] when);
        begin
            $display("%0s: answer %h, sent %0d, mode %0d, ready %b %b, TX drops %0d",
                     when, answer, accesses, mode_active, tx_ready, rx_ready, tx_drops);
            accesses = 0;
        end
    endtask

    initial begin
        #3000000 $display("out of time");
        $finish;
    end

    initial begin
        wait (tx_ready && rx_ready) accesses = 0;
        access(IN, 1'b0, RX_PRBS_ERRORS);
        show("receiver reads status");
        access(OUT, 1'b0, RX_PRBS_ERRORS);
        show("sender reads status");

        force dut.in_rx_outclk = 1'b0;
        access(IN, 1'b0, RX_PRBS_ERRORS);
        wait (!rx_ready) show("stalled");
        mode = 1'b1;
        access(OUT, 1'b1, DIVIDERS);
        show("sender writes");

        release dut.in_rx_outclk;
        wait (mode_active && tx_ready && rx_ready) accesses = 0;
        access(OUT, 1'b0, DIVIDERS);
        answer = answer & 16'h0077;
        show("freed");
        $finish;
    end

endmodule

`default_nettype wire
