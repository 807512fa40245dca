// Reports a breach when a state lasts for longer than logic may take to end it.
//
// The owner of a rule that +gtp_lenient relaxes reads `excused`, and runs on when it rises. Nothing is
// excused before it is reported, so the plusarg changes nothing for a design that keeps the rules.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_rule #(
    parameter [31:0] SIDE = 0,
    parameter        NAME = "",
    parameter        TEXT = "",
    parameter real   GRACE_NS = 10000.0,
    parameter real   HARDWARE_GRACE_NS = GRACE_NS, // with the hardware's timing
    parameter real   LENIENT_GRACE_NS = 0.0        // with +gtp_lenient, if that shortens it
) (
    input wire broken  // never a constant, on which Verilator 5.006 crashes
);

    localparam real POLL_NS = 500.0;

    gtsmith_model_breach #(.SIDE(SIDE)) breach ();

    real since = 0.0;
    real grace;

    /* verilator lint_off UNUSEDSIGNAL */  // only some owners read it
    reg excused = 1'b0;
    /* verilator lint_on UNUSEDSIGNAL */

    wire hurried = breach.lenient && LENIENT_GRACE_NS > 0.0;

    initial grace = $test$plusargs("gtp_timing=hardware") ? HARDWARE_GRACE_NS : GRACE_NS;

    task report;
        begin
            breach.report(NAME, TEXT);
            excused = breach.lenient;
        end
    endtask

`ifdef GTSMITH_WORD
    // A latch and the shared tick, so that a rule adds nothing for Verilator to check.
    real now = 0.0;
    real reported = -1.0;  // the `since` of the last report

    /* verilator lint_off LATCH */
    always @* if (!broken) since = now;
    /* verilator lint_on LATCH */

    always @(tick) begin
        now = $realtime;
        if (since != reported) begin
            excused = 1'b0;
            if (broken && now - since > POLL_NS * $floor((hurried ? LENIENT_GRACE_NS : grace) / POLL_NS + 1.0)) begin
                report;
                reported = since;
            end
        end
    end
`else
    initial forever begin
        @(posedge broken);
        since = $realtime;
    end

    initial forever begin
        wait (broken === 1'b1);
        #(POLL_NS);
        if (broken === 1'b1 && $realtime - since > (hurried ? LENIENT_GRACE_NS : grace)) begin
            report;
            wait (broken !== 1'b1);
            excused = 1'b0;
        end
    end
`endif

endmodule

`default_nettype wire
