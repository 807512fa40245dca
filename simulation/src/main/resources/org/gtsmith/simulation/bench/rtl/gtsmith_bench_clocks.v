// Makes user clocks as the user's own logic would: with a buffer where the source has their frequency,
// and else as an MMCM does, in step with the source.
`timescale 1ns / 1fs
`default_nettype none

module gtsmith_bench_clocks (
    input  wire        source,
    input  wire        reset,
    input  wire [31:0] multiply,        // usrclk is the source x multiply / divide
    input  wire [31:0] divide,
    input  wire        wide,            // usrclk2 is half of usrclk
    output wire        usrclk,
    output wire        usrclk2,
    output wire        locked
);
    localparam LOCK_CYCLES = 64;

    realtime last_edge = 0.0;
    realtime last_gap = 0.0;
    realtime period = 0.0;              // of the source, when it was last steady
    integer  steady = 0;                // cycles since the source changed, or since the reset
    integer  phase = 0;
    reg      fast = 1'b0;
    reg      slow = 1'b0;
    event    in_step;

    wire buffered = multiply == divide && !wide;
    assign usrclk = buffered ? source : fast;
    assign usrclk2 = buffered ? source : slow;
    assign locked = buffered || (steady >= LOCK_CYCLES && !reset);

    initial forever begin : follow
        realtime gap;
        @(posedge source or posedge reset);
        gap = $realtime - last_edge;
        if (reset || gap > 1.05 * last_gap || gap < 0.95 * last_gap) steady = 0;
        else if (steady < LOCK_CYCLES) steady = steady + 1;
        if (steady > 0) period = gap;
        last_edge = $realtime;
        last_gap = gap;
        phase = (phase + 1) % divide;
        if (phase == 0 && !reset && period > 0.0) -> in_step;
    end

    initial forever begin : drive
        realtime half;
        @(in_step);
        half = period * divide / multiply / 2.0;
        repeat (multiply - 1) begin
            pulse(half);
            #(half);
        end
        pulse(half);
    end

    task pulse(input realtime length);
        begin
            {fast, slow} = {1'b1, !wide || !slow};
            #(length) {fast, slow} = {1'b0, wide && slow};
        end
    endtask
endmodule

`default_nettype wire
