// Puts the example on a JTAG cable that speaks OpenOCD's remote_bitbang: commands come on the standard
// input, and TDO goes to the standard error. TCK has 66 MHz, and time passes only while it is driven.

`timescale 1ns / 1fs
`default_nettype none

module bench;
    localparam [31:0] STDIN = 32'h8000_0000, STDERR = 32'h8000_0002;

    `include "board.vh"
    `include "design.vh"

    integer command = 0;

    initial begin
        while (command != "Q" && command != -1) begin
            command = $fgetc(STDIN);
            if (command >= "0" && command <= "7") begin
                {dut.board.`BUS.tms, dut.board.`BUS.tdi} = command[1:0];
                {dut.board.jtag.tms, dut.board.jtag.tdi} = command[1:0];
                #1.0 {dut.board.`BUS.tck, dut.board.jtag.tck} = {2{command[2]}};
                #6.6;
            end else if (command == "R") begin
                $fwrite(STDERR, "%b", dut.board.jtag.SEL ? dut.board.jtag.tdo : dut.board.`BUS.tdo);
                $fflush(STDERR);
            end
        end
        $finish;
    end
endmodule

`default_nettype wire
