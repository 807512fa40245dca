// The steps of one lane that software is too slow for, where the wrapper has no reset logic: those on
// register 0x011 at the end of an RX reset (UG482 figure 2-20), and the short RXDLYSRESET (table 4-33).
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_rx_steps (
    input  wire        clk,
    input  wire        alarm,
    // Software
    input  wire        reset,
    input  wire        delay_reset,
    input  wire        needs_steps,         // the width is 20 or 40; asynchronous
    // The transceiver
    output wire        gt_reset,            // GTRXRESET
    input  wire        pma_reset_done,      // RXPMARESETDONE, asynchronous
    output reg         delay_reset_pulse = 1'b0,
    // Its DRP
    input  wire        drp_stalled,         // it answers only when the RX clocks run, so they start without it
    output wire        drp_want,
    input  wire        drp_grant,
    output wire        drp_enable,
    output wire        drp_write,
    output wire [15:0] drp_write_data,
    input  wire [15:0] drp_read_data,
    input  wire        drp_ready
);
    wire needed, busy, finished, pma_done;
    reg  with_steps = 1'b0;
    reg  alarmed = 1'b0;
    reg  timed_out = 1'b0;                  // the PMA has not answered; the steps end, and free the DRP
    reg  last_delay_reset = 1'b0;

    // RXPMARESETDONE counts only after it has been low, since it may be high from the last round.
    wire starts = !busy && gt_reset && !pma_done;
    wire goes_on = busy && !timed_out && (gt_reset || !finished);
    wire run = !reset && (starts || goes_on);

    gtsmith_sync needed_sync (.clk(clk), .d(needs_steps), .q(needed));

    /* verilator lint_off PINCONNECTEMPTY */
    gtsmith_rx_release steps (
        .clk(clk), .reset(reset), .run(run), .with_steps(with_steps),
        .busy(busy), .awaits_fall(), .finished(finished), .pma_done(pma_done),
        .gt_reset(gt_reset), .pma_reset_done(pma_reset_done),
        .drp_grant(drp_grant), .drp_enable(drp_enable), .drp_write(drp_write),
        .drp_write_data(drp_write_data), .drp_read_data(drp_read_data), .drp_ready(drp_ready));
    /* verilator lint_on PINCONNECTEMPTY */

    assign drp_want = with_steps && (run || busy);

    always @(posedge clk) begin
        if (!busy && !drp_grant) with_steps <= needed && !drp_stalled;
        alarmed <= busy && (alarmed || alarm);
        timed_out <= busy && (timed_out || (alarmed && alarm));
        last_delay_reset <= delay_reset;
        delay_reset_pulse <= delay_reset && !last_delay_reset;
    end
endmodule

`default_nettype wire
