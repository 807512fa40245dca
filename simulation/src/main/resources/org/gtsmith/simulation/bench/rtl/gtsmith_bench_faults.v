// Faults at random times, before the links are put to the test: +faults=N of them, from +gtp_seed=N.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_bench_faults #(
    parameter LINKS = 1,
    parameter LONGEST_STOP_NS = 15000       // of the reference clocks
) (
    output reg             over = 1'b0,
    output reg             reset = 1'b0,
    output reg             refclks_stopped = 1'b0,
    output reg [LINKS-1:0] tx_reset = 0,
    output reg [LINKS-1:0] rx_reset = 0,
    output reg [LINKS-1:0] pulled = 0,
    output reg [31:0]      mode = 0         // for every link; one that has no such mode ignores it
);

    localparam RESET = 0, TX_RESET = 1, RX_RESET = 2, STOP_REFCLKS = 3, PULL_CABLE = 4, ASK_MODE = 5, ASK_TWO_MODES = 6;

    gtsmith_model_random random ();

    integer injected = 0;

    // For BenchProgress: the time, and the faults so far.
    initial forever begin
        repeat (100) #1000;
        $display("GTSMITH-AT %0.0f %0d .", $realtime, injected);
        $fflush;
    end

    // Version 5.006 of Verilator cuts a delay of more than 4.29 us short.
    task pause(input integer length_ns);
        begin
            repeat (length_ns / 1000) #1000;
            if (length_ns % 1000 != 0) #(length_ns % 1000);
        end
    endtask

    initial begin : inject
        integer count, long_gap, kind, link, gap, length;
        if (!$value$plusargs("faults=%d", count)) count = 0;
        #1.0;
        repeat (count) begin
            // Half the gaps are short, so that faults also fall into the recovery from others.
            random.draw(0, 1, long_gap);
            random.draw(1, long_gap == 0 ? 12000 : 120000, gap);
            random.draw(RESET, ASK_TWO_MODES, kind);
            random.draw(0, LINKS - 1, link);
            random.draw(1, kind <= RX_RESET ? 3000 : kind == STOP_REFCLKS ? LONGEST_STOP_NS : 15000, length);
            pause(gap);
            case (kind)
                RESET: reset = 1'b1;
                TX_RESET: tx_reset[link] = 1'b1;
                RX_RESET: rx_reset[link] = 1'b1;
                STOP_REFCLKS: refclks_stopped = 1'b1;
                PULL_CABLE: pulled[link] = 1'b1;
                ASK_MODE, ASK_TWO_MODES: random.draw(0, 3, mode);
                default: ;
            endcase
            injected = injected + 1;
            pause(length);
            {reset, refclks_stopped, tx_reset, rx_reset, pulled} = 0;
            if (kind == ASK_TWO_MODES) random.draw(0, 3, mode);
        end
        mode = 0;
        // The logic takes some ticks to notice the last one.
        if (count != 0) pause(40000);
        over = 1'b1;
    end

endmodule

`default_nettype wire
