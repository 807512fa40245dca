// Tells whether a clock of at least 10 MHz runs.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_clock_watch (
    input  wire clock,
    output reg  stopped = 1'b0
);

    // One edge in each interval is enough to know that it runs.
    reg seen = 1'b0;

    initial forever begin
        @(posedge clock);
        seen = 1'b1;
        wait (!seen);
    end

    initial forever begin
        #120;
        stopped = !seen;
        seen = 1'b0;
    end

endmodule

`default_nettype wire
