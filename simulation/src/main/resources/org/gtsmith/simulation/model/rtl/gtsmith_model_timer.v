// A timer of a seeded length that can be started again while it runs.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_timer (
    output reg expired = 1'b0
);

    // It sleeps in short steps, since Verilator cannot cut a delay short.
    localparam real STEP_NS = 50.0;
    localparam real LONG_STEP_NS = 1000.0;

    gtsmith_model_random random ();

    reg  running = 1'b0;
    real deadline = 0.0;

    task start(input integer least_ns, input integer most_ns);
        start_slow(least_ns, most_ns, most_ns);
    endtask

    // For something that silicon may take far longer over.
    task start_slow(input integer least_ns, input integer most_ns, input integer longest_ns);
        integer length;
        begin
            random.draw_time(least_ns, most_ns, longest_ns, length);
            deadline = $realtime + length;
            expired = 1'b0;
            running = 1'b1;
        end
    endtask

    initial forever begin
        wait (running);  // polled
        if (deadline - $realtime > 10.0 * LONG_STEP_NS) begin
            #(LONG_STEP_NS);
        end else if (deadline - $realtime > STEP_NS) begin
            #(STEP_NS);
        end else if (deadline - $realtime > 0.001) begin
            #(deadline - $realtime);
        end else begin
            running = 1'b0;
            expired = 1'b1;
        end
    end

endmodule

`default_nettype wire
