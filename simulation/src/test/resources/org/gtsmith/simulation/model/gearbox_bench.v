// One end, looped by its pins, that sends numbered blocks through both gearboxes.

`timescale 1ns / 1fs

module gearbox_bench;
    parameter integer WIDTH = 32, HEADER = 2;

    `include "bench.vh"

    localparam integer PARTS = 64 / WIDTH;
    localparam [47:0] MARK = 48'hC3A5_1E77_9B04;

    wire p, n;
    lane #(.WIDTH(WIDTH), .CODED(0), .HEADER(HEADER)) a (.txp(p), .txn(n), .rxp(p), .rxn(n));

    function [2:0] header_of(input [15:0] number);
        header_of = {HEADER == 3 && number[1], number[0], !number[0]};
    endfunction

    // Tables 3-10 and 3-11.
    integer    cycle = 0, count, part = 0;
    reg [15:0] number = 0;

    always @(posedge a.tx_clock2) if (a.TXRESETDONE) begin
        count = cycle * WIDTH / 32 % (HEADER == 2 ? 33 : 67);
        cycle = cycle + 1;
        a.TXSEQUENCE <= count;
        if (HEADER == 2 ? count == 31 : count == 21 || count == 44 || count == 65) begin
            a.TXDATA <= ~0;
        end else begin
            a.TXHEADER <= header_of(number);
            a.TXDATA <= {MARK, number} >> (64 - WIDTH * (part + 1));
            part = (part + 1) % PARTS;
            if (part == 0) number = number + 1;
        end
    end

    reg [63:0] block = 0;
    reg [15:0] last = 0;
    reg [2:0]  header = 0;
    integer    streak = 0, pauses = 0, slips = 0;

    always @(posedge a.rx_clock2) begin
        if (a.RXHEADERVALID) begin
            streak = block == {MARK, last + 16'd1} && header == header_of(block[15:0]) ? streak + 1 : 0;
            {last, header} = {block[15:0], a.RXHEADER};
        end
        if (a.RXDATAVALID[0]) block = block << WIDTH | a.RXDATA[WIDTH-1:0];
        else pauses = pauses + 1;
    end

    reg [49:0] on_the_wire = 0;
    reg        seen = 0;

    initial begin
        choose;
        a.up;
        wait (a.RXCDRLOCK);
        while (streak < 2 && slips < 80) begin
            @(negedge a.rx_clock2) a.RXGEARBOXSLIP = 1;
            @(negedge a.rx_clock2) a.RXGEARBOXSLIP = 0;
            slips = slips + 1;
            repeat (6 * PARTS) @(negedge a.rx_clock2);
        end
        check(slips <= 64 + HEADER, "slipping finds the blocks");
        {streak, pauses} = 0;
        repeat (128 * (64 + HEADER) / WIDTH) @(negedge a.rx_clock2);
        check(streak == 128, "each block follows the last");
        check(pauses == 128 * HEADER / WIDTH, "the data pauses for as long as the headers take");
        if (chosen == "pins") begin
            @(p) #0.4;
            repeat (300) #0.8 begin
                on_the_wire = {on_the_wire[48:0], p};
                seen = seen || on_the_wire == {2'b01, MARK};
            end
            check(seen, "the header goes first, then the data from its highest bit");
        end
        finish;
    end
endmodule
