// One PLL of a quad, with its reset rules (UG482, "PLL" and "PLL Reset").
//
// PLLxOUTCLK does not toggle at the PLL's frequency. It is high while the PLL runs, with a notch
// of 1 ps, a mark, after every 1200 cycles. Every ratio divides 1200, so marks fall on edges of
// the reference clock and can never drift from it. gtsmith_model_pll_tap reads them.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_pll #(
    parameter [31:0] SIDE = "pll0"
) (
    input  wire        xx_reference,
    input  wire        xx_reference_runs,
    input  wire [2:0]  XXREFCLKSEL,
    input  wire        XXPD,
    input  wire        XXRESET,
    input  wire        XXLOCKEN,
    input  wire [31:0] XX_REFCLK_DIV,
    input  wire [31:0] XX_FBDIV,
    input  wire [31:0] XX_FBDIV_45,
    input  wire        BGBYPASSB,
    input  wire        BGMONITORENB,
    input  wire        BGPDB,
    input  wire        damaged,
    output wire        XXOUTCLK,
    output wire        XXLOCK
);

    localparam integer CYCLES_PER_MARK = 1200;
    localparam integer LONGEST_LOCK_NS = 998000;  // with the marks before LOCK, 1 ms (DS181 table 55)
    localparam real    CONFIGURATION_NS = 500.0;
    localparam real    SLOWEST_GHZ = 1.6 * 0.99;  // the margins are for offsets and spread spectrum
    localparam real    FASTEST_GHZ = 3.3 * 1.01;
    localparam real    LARGEST_STEP = 0.005;      // of the frequency, from one mark to the next

    localparam [2:0] UNRESET = 3'd0, HELD = 3'd1, LOCKING = 3'd2, RUNNING = 3'd3, FAILED = 3'd4;

    gtsmith_model_breach #(.SIDE(SIDE)) breach ();

    wire expired;
    gtsmith_model_timer timer (.expired(expired));

    wire [95:0] dividers = {XX_REFCLK_DIV, XX_FBDIV, XX_FBDIV_45};
    wire        legal = XX_REFCLK_DIV != 0 && XX_FBDIV != 0 && XX_FBDIV_45 != 0;
    wire        biased = BGBYPASSB && BGMONITORENB && BGPDB;

    reg [2:0]  state = UNRESET;
    reg [95:0] dividers_at_reset = 96'd0;
    reg [2:0]  select_at_reset = 3'd0;
    reg        had_reference = 1'b0;
    reg        reset_too_early = 1'b0;
    reg        lost_track = 1'b0;

    wire excused = needs_reset.excused;

    task release_reset;
        begin
            dividers_at_reset = dividers;
            select_at_reset = XXREFCLKSEL;
            state = FAILED;
            if ($realtime < CONFIGURATION_NS) begin
                state = UNRESET;
            end else if (!had_reference) begin
                breach.report("without-refclk", "the PLL left reset before its reference clock had ever run");
                if (breach.lenient) state = UNRESET;
            end else if (!legal) begin
                breach.report("divider-illegal", "a divider's register holds a code that the guide does not list");
            end else if (!biased || !XXLOCKEN) begin
                breach.report("tie-wrong", "BGBYPASSB, BGMONITORENB, BGPDB and the PLL's LOCKEN must be high");
            end else begin
                state = LOCKING;
                timer.start_slow(400, 2500, LONGEST_LOCK_NS);
            end
        end
    endtask

    initial forever begin
        #0.001;  // lets inputs that change together settle
        had_reference = had_reference || xx_reference_runs;
        if (XXRESET && !XXPD && $realtime < CONFIGURATION_NS && !reset_too_early) begin
            breach.report("reset-too-early", "the PLL was reset within 500 ns of configuration");
            reset_too_early = 1'b1;
        end
        if (XXPD) state = UNRESET;
        else if (XXRESET) state = HELD;
        else if (state == HELD || (state == UNRESET && excused)) release_reset;
        if (state == LOCKING || state == RUNNING) begin
            if (!xx_reference_runs || lost_track || damaged || dividers != dividers_at_reset
                    || XXREFCLKSEL != select_at_reset) state = FAILED;
            else if (expired) state = RUNNING;
        end
        @(XXPD or XXRESET or xx_reference_runs or lost_track or damaged or dividers or XXREFCLKSEL or expired or excused);
    end

    // The marks. A run begins only in state RUNNING, and ends as soon as the state is left.
    wire    running = state == RUNNING;
    reg     high = 1'b0;
    reg     locked = 1'b0;
    integer marks = 0;
    integer edges_left = 0;
    reg     mark = 1'b0;  // toggles
    real    last_mark = 0.0;
    real    period = 0.0;
    real    last_period = 0.0;

    assign XXOUTCLK = high && running;
    assign XXLOCK = locked && running;

    task judge_period;
        begin
            if (CYCLES_PER_MARK / period < SLOWEST_GHZ || CYCLES_PER_MARK / period > FASTEST_GHZ) begin
                // A gap in the reference clock makes one period long, which is nobody's fault.
                if (marks == 2 && period < last_period * (1.0 + LARGEST_STEP)
                        && period > last_period * (1.0 - LARGEST_STEP))
                    breach.report("out-of-range", "the reference clock and the dividers put the PLL outside 1.6 to 3.3 GHz");
                lost_track = 1'b1;
            end
            if (period > last_period * (1.0 + LARGEST_STEP) || period < last_period * (1.0 - LARGEST_STEP))
                lost_track = 1'b1;
        end
    endtask

    always @(posedge xx_reference) begin
        if (!running) begin
            edges_left <= 0;
        end else if (edges_left > 1) begin
            edges_left <= edges_left - 1;
        end else begin
            edges_left <= CYCLES_PER_MARK * XX_REFCLK_DIV / (XX_FBDIV * XX_FBDIV_45);
            mark <= !mark;
        end
    end

    initial forever begin
        wait (running);  // polled
        marks = 0;
        while (running && !lost_track) begin
            @(mark or running);  // seldom
            if (running) begin
                last_period = period;
                period = $realtime - last_mark;
                last_mark = $realtime;
                if (marks >= 2) judge_period;
                // The channels need two marks to know the frequency, and know it before LOCK rises.
                if (marks >= 1 && !lost_track) begin
                    high = 1'b0;
                    #0.001 high = 1'b1;
                    #0.001 locked = marks >= 2;
                end
                if (marks < 3) marks = marks + 1;
            end
        end
        high = 1'b0;
        locked = 1'b0;
        wait (!running);  // polled
        lost_track = 1'b0;
    end

    wire stale = state == FAILED && xx_reference_runs;

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("without-refclk"),
        .TEXT("the PLL is powered while its reference clock stands still")
    ) needs_reference (.broken(!XXPD && !xx_reference_runs));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("not-reset"), .GRACE_NS(50000.0), .LENIENT_GRACE_NS(10000.0),
        .TEXT("the PLL was powered up and not reset afterwards, so it locks only with +gtp_lenient")
    ) needs_reset (.broken(state == UNRESET && !XXPD && xx_reference_runs));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("divider-without-reset"),
        .TEXT("a divider of the PLL changed and no reset followed")
    ) divider_needs_reset (.broken(stale && dividers != dividers_at_reset));

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("refclk-without-reset"),
        .TEXT("another reference clock was selected and no reset of the PLL followed")
    ) select_needs_reset (.broken(stale && XXREFCLKSEL != select_at_reset));

endmodule

`default_nettype wire
