// Loops the example of field.yaml back, and reads its results over JTAG: before and after a glitch on link b.

`timescale 1ns / 1fs
`default_nettype none

module example_bench;

    reg  refclk = 1'b0, glitch = 1'b0;
    wire a_p, a_n, b_p, b_n;

    initial forever #4 refclk = !refclk;

    field_example top (
        .field_example_gt_r_p(refclk), .field_example_gt_r_n(!refclk),
        .field_example_gt_a_txp(a_p), .field_example_gt_a_txn(a_n), .field_example_gt_a_rxp(a_p), .field_example_gt_a_rxn(a_n),
        .field_example_gt_b_txp(b_p), .field_example_gt_b_txn(b_n),
        .field_example_gt_b_rxp(b_p ^ glitch), .field_example_gt_b_rxn(b_n ^ glitch));

    task cycle(input tms, input tdi);
        begin
            {top.board.field_example_gt_jtag_bus.tms, top.board.jtag.tms, top.board.jtag.tdi} = {tms, tms, tdi};
            #10 {top.board.field_example_gt_jtag_bus.tck, top.board.jtag.tck} = 2'b11;
            #10 {top.board.field_example_gt_jtag_bus.tck, top.board.jtag.tck} = 2'b00;
            #1;
        end
    endtask

    // Selects USER4, and reads it.
    task scan;
        reg [5:0]  instruction;
        reg [63:0] bits;
        integer    at;
        begin
            instruction = 6'h23;
            for (at = 0; at < 5; at = at + 1) cycle(at == 1 || at == 2, 1'b0);
            for (at = 0; at < 6; at = at + 1) cycle(at == 5, instruction[at]);
            for (at = 0; at < 4; at = at + 1) cycle(at < 2, 1'b0);
            for (at = 0; at < 64; at = at + 1) begin
                bits[at] = top.board.jtag.tdo;
                cycle(at == 63, 1'b0);
            end
            cycle(1'b1, 1'b0);
            $display("%h", bits);
        end
    endtask

    initial begin
        #400000 $display("out of time");
        $finish;
    end

    initial begin
        wait (top.results[56] && top.results[24]);
        scan;
        @(b_p) glitch = 1'b1;
        @(b_p) glitch = 1'b0;
        #2000 scan;
        $finish;
    end

endmodule

`default_nettype wire
