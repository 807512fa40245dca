// Serves software that runs outside. Each line of the standard input is a letter and two numbers in hex:
//   r ADDRESS 0       reads; w ADDRESS DATA writes; b ADDRESS DATA writes byte 0 alone
//   f 0 BITS          sets the faults: 1 the cable is pulled, 2 the reference clock stops, 4 the system clock stops
//   d 0 MICROSECONDS  waits
// The answer, on the standard error, is whether it failed, and the data. +pause=NS slows each access down.

`timescale 1ns / 1fs
`default_nettype none

module bench;
    localparam [31:0] STDIN = 32'h8000_0000, STDERR = 32'h8000_0002;

    reg        clk = 1'b0, in_reset = 1'b1;
    reg [31:0] address = 0, data = 0, answer = 0;
    reg [3:0]  bytes = 4'hF;
    reg        failed = 1'b0;

    initial forever #6.1 clk = !clk;

    wire s_axi_aclk = clk, s_axi_aresetn = !in_reset, s_axi_bready = 1'b1, s_axi_rready = 1'b1;
    wire [31:0] s_axi_awaddr = address, s_axi_araddr = address, s_axi_wdata = data;
    wire [3:0]  s_axi_wstrb = bytes;
    wire [2:0]  s_axi_awprot = 0, s_axi_arprot = 0;
    reg         s_axi_awvalid = 1'b0, s_axi_wvalid = 1'b0, s_axi_arvalid = 1'b0;

    wire wb_clk_i = clk, wb_rst_i = in_reset;
    wire [31:0] wb_adr_i = address, wb_dat_i = data;
    wire [3:0]  wb_sel_i = bytes;
    reg         wb_cyc_i = 1'b0, wb_stb_i = 1'b0, wb_we_i = 1'b0;

    `include "board.vh"
    `include "design.vh"

`ifdef WISHBONE
    task access(input write);
        begin
            @(posedge clk) {wb_cyc_i, wb_stb_i, wb_we_i} <= {2'b11, write};
            @(posedge clk) while (!wb_ack_o && !wb_err_o) @(posedge clk);
            {failed, answer} = {wb_err_o, wb_dat_o};
            {wb_cyc_i, wb_stb_i} <= 2'b00;
        end
    endtask
`else
    always @(posedge clk) begin
        if (s_axi_awready) s_axi_awvalid <= 1'b0;
        if (s_axi_wready) s_axi_wvalid <= 1'b0;
        if (s_axi_arready) s_axi_arvalid <= 1'b0;
    end

    task access(input write);
        begin
            @(posedge clk) {s_axi_awvalid, s_axi_wvalid, s_axi_arvalid} <= {write, write, !write};
            @(posedge clk) while (!(write ? s_axi_bvalid : s_axi_rvalid)) @(posedge clk);
            {failed, answer} = {(write ? s_axi_bresp : s_axi_rresp) != 2'b00, s_axi_rdata};
        end
    endtask
`endif

    reg [7:0] command;
    integer   pause;

    initial begin
        if (!$value$plusargs("pause=%d", pause)) pause = 0;
        repeat (4) @(posedge clk);
        in_reset <= 1'b0;
        while ($fscanf(STDIN, " %c %h %h", command, address, data) == 3) begin
            bytes = command == "b" ? 4'h1 : 4'hF;
            failed = 1'b0;
            if (command == "f") {sys_clk_stopped, refclk_stopped, pulled} = data[2:0];
            else if (command == "d") repeat (data) #1000.0;
            else #(pause) access(command != "r");
            $fwrite(STDERR, "%b %h\n", failed, answer);
            $fflush(STDERR);
        end
        $finish;
    end
endmodule

`default_nettype wire
