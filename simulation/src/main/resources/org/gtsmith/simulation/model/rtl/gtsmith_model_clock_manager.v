// The inside of an MMCM or a PLL of the fabric. It measures its input, and takes the feedback path to
// have no delay.
//
// One process makes every output from a count of eighths of a VCO cycle, so edges that belong
// together fall in the same instant; and that count is pinned to the input's edges, so nothing drifts.
// An output whose divider is 1 stays low: that is how unused outputs are left, and it would cost
// more than the rest of a simulation.
//
// A step in the input's frequency ends the lock until a reset. The VCO does not stop for that: the
// outputs run on as they were, unless the input is so much slower that it counts as stopped.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_clock_manager #(
    parameter [31:0]  KIND = "mmcm",  // the first word of its breaches
    parameter real    VCO_MIN_MHZ = 600.0,
    parameter real    VCO_MAX_MHZ = 1600.0,
    parameter real    CLKFBOUT_MULT_F = 5.0,
    parameter real    CLKFBOUT_PHASE = 0.0,
    parameter integer DIVCLK_DIVIDE = 1,
    parameter real    CLKOUT0_DIVIDE_F = 1.0,
    parameter integer CLKOUT1_DIVIDE = 1,
    parameter integer CLKOUT2_DIVIDE = 1,
    parameter integer CLKOUT3_DIVIDE = 1,
    parameter integer CLKOUT4_DIVIDE = 1,
    parameter integer CLKOUT5_DIVIDE = 1,
    parameter integer CLKOUT6_DIVIDE = 1,
    parameter real    CLKOUT0_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT1_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT2_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT3_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT4_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT5_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT6_DUTY_CYCLE = 0.5,
    parameter real    CLKOUT0_PHASE = 0.0,
    parameter real    CLKOUT1_PHASE = 0.0,
    parameter real    CLKOUT2_PHASE = 0.0,
    parameter real    CLKOUT3_PHASE = 0.0,
    parameter real    CLKOUT4_PHASE = 0.0,
    parameter real    CLKOUT5_PHASE = 0.0,
    parameter real    CLKOUT6_PHASE = 0.0,
    parameter [39:0]  CLKOUT4_CASCADE = "FALSE"
) (
    input  wire       clock,
    input  wire       held,     // by a reset or a power-down
    output wire [6:0] outputs,
    output wire       CLKFBOUT,
    output wire       LOCKED
);
    /* verilator no_inline_module */  // keeps this file's time unit in Verilator 5.006

    localparam integer OUTPUTS = 7;
    localparam integer LONGEST_LOCK_NS = 98000;  // with the time to measure, 100 us (DS181 table 37)
    localparam integer EDGES_PER_PIN = 8 * DIVCLK_DIVIDE;
    localparam real    EIGHTHS_PER_PIN = 64.0 * CLKFBOUT_MULT_F;
    localparam real    LARGEST_STEP = 0.03;      // of the input's frequency, between two pins
    localparam real    SLOWEST_GHZ = 0.99e-3 * VCO_MIN_MHZ;  // the margins are for offsets and spread spectrum
    localparam real    FASTEST_GHZ = 1.01e-3 * VCO_MAX_MHZ;

    localparam [2:0] MEASURING = 3'd0, RUNNING = 3'd1, ADRIFT = 3'd2, STOPPED = 3'd3, OUT_OF_RANGE = 3'd4;

    gtsmith_model_breach #(.SIDE(KIND)) breach ();
    gtsmith_model_random random ();

    reg [2:0] state = MEASURING;
    integer   run = 0;          // counts the locks, so that the outputs know a new one
    integer   edges = 0;
    reg       locked = 1'b0;
    reg       feedback = 1'b0;
    reg       stalled = 1'b0;
    real      pin_time = 0.0;   // the last input edge that the count was pinned to
    real      pin_count = 0.0;
    real      interval = 0.0;
    real      last_interval;
    real      eighth = 1.0;
    real      steady_since = 0.0;
    integer   lock_ns = 0;

    gtsmith_model_rule #(
        .SIDE(KIND), .NAME("not-reset"), .GRACE_NS(50000.0), .HARDWARE_GRACE_NS(1.0e7), .LENIENT_GRACE_NS(10000.0),
        .TEXT("the input clock stopped or changed its frequency, and no reset followed")
    ) needs_reset (.broken(state == ADRIFT || state == STOPPED));

    task pin;
        begin
            last_interval = interval;
            interval = $realtime - pin_time;
            pin_time = $realtime;
            pin_count = pin_count + EIGHTHS_PER_PIN;
            if (interval > last_interval * (1.0 + LARGEST_STEP) || interval < last_interval * (1.0 - LARGEST_STEP)) begin
                if (state == RUNNING) state = ADRIFT;
                steady_since = $realtime;
                random.draw_time(800, 2500, LONGEST_LOCK_NS, lock_ns);
            end else if (state == RUNNING) begin
                eighth = interval / EIGHTHS_PER_PIN;
                locked = 1'b1;
            end else if (state == MEASURING && $realtime - steady_since > lock_ns) begin
                eighth = interval / EIGHTHS_PER_PIN;
                pin_count = 0.0;
                run = run + 1;
                state = 0.125 / eighth < SLOWEST_GHZ || 0.125 / eighth > FASTEST_GHZ ? OUT_OF_RANGE : RUNNING;
                if (state == OUT_OF_RANGE)
                    breach.report("out-of-range", "the input clock puts the VCO outside its range");
            end
        end
    endtask

    initial forever begin
        @(posedge clock or posedge held);
        if (held || needs_reset.excused) begin
            state = MEASURING;
            {locked, stalled} = 2'b00;
            interval = 0.0;
        end else begin
            if (stalled) state = STOPPED;
            edges = edges + 1;
            if (edges >= EDGES_PER_PIN) begin
                edges = 0;
                pin;
            end
            if (DIVCLK_DIVIDE > 1) feedback = edges % DIVCLK_DIVIDE < DIVCLK_DIVIDE / 2;
        end
    end

    wire running = (state == RUNNING || state == ADRIFT) && !stalled && !held;

    // The outputs that are in use, with their times in eighths.
    integer used = 0;
    integer port_of [0:OUTPUTS-1];
    integer first_rise [0:OUTPUTS-1];
    integer high_time [0:OUTPUTS-1];
    integer low_time [0:OUTPUTS-1];
    integer time_left [0:OUTPUTS-1];

    task add_output(input integer port, input real divide, input real duty, input real phase);
        integer period;
        integer shift;
        if (divide > 1.0) begin
            period = $rtoi(8.0 * divide + 0.5);
            shift = $rtoi($floor(period * phase / 360.0 - 8.0 * CLKFBOUT_MULT_F * CLKFBOUT_PHASE / 360.0 + 0.5));
            port_of[used] = port;
            first_rise[used] = (shift % period + period) % period;
            high_time[used] = $rtoi(period * duty + 0.5);
            low_time[used] = period - high_time[used];
            used = used + 1;
        end
    endtask

    reg [OUTPUTS-1:0] levels = 0;
    reg [OUTPUTS-1:0] next_levels;
    integer           this_run;
    integer           at;
    integer           step;
    integer           next_step;
    real              count;
    real              delay;

    initial begin
        add_output(0, CLKOUT0_DIVIDE_F, CLKOUT0_DUTY_CYCLE, CLKOUT0_PHASE);
        add_output(1, CLKOUT1_DIVIDE, CLKOUT1_DUTY_CYCLE, CLKOUT1_PHASE);
        add_output(2, CLKOUT2_DIVIDE, CLKOUT2_DUTY_CYCLE, CLKOUT2_PHASE);
        add_output(3, CLKOUT3_DIVIDE, CLKOUT3_DUTY_CYCLE, CLKOUT3_PHASE);
        add_output(4, CLKOUT4_DIVIDE * (CLKOUT4_CASCADE == "TRUE" ? CLKOUT6_DIVIDE : 1), CLKOUT4_DUTY_CYCLE, CLKOUT4_PHASE);
        add_output(5, CLKOUT5_DIVIDE, CLKOUT5_DUTY_CYCLE, CLKOUT5_PHASE);
        add_output(6, CLKOUT6_DIVIDE, CLKOUT6_DUTY_CYCLE, CLKOUT6_PHASE);
        forever begin
            wait (running);  // seldom
            this_run = run;
            count = 0.0;
            step = 0;
            for (at = 0; at < used; at = at + 1) time_left[at] = first_rise[at];
            while (running && this_run == run) begin
                next_levels = levels;
                next_step = 512;
                for (at = 0; at < used; at = at + 1) begin
                    time_left[at] = time_left[at] - step;
                    if (time_left[at] == 0) begin
                        next_levels[port_of[at]] = !levels[port_of[at]];
                        time_left[at] = levels[port_of[at]] ? low_time[at] : high_time[at];
                    end
                    if (time_left[at] < next_step) next_step = time_left[at];
                end
                levels = next_levels;
                step = next_step;
                count = count + step;
                if (state == ADRIFT) count = pin_count + ($realtime - pin_time) / eighth + step;
                if (count - pin_count > 1.25 * EIGHTHS_PER_PIN + step) stalled = 1'b1;
                delay = pin_time + (count - pin_count) * eighth - $realtime;
                #(delay > 0.001 ? delay : 0.001);
            end
            levels = 0;
        end
    end

    assign outputs = levels;
    assign CLKFBOUT = running && (DIVCLK_DIVIDE > 1 ? feedback : clock);
    assign LOCKED = locked && running && state == RUNNING;

endmodule

`default_nettype wire
