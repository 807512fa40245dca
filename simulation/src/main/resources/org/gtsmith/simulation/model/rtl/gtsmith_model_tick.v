// The word form's slow clock, which toggles every 100 ns.
//
// Each thing that a process can wait for costs Verilator several checks in every time step. So all
// instances give the same variable, and the many processes that wait for it cost as one.

`timescale 1ns / 1fs
`default_nettype none

package gtsmith_model_ticks;
    reg started = 1'b0;
    reg level = 1'b0;
endpackage

module gtsmith_model_tick (
    output wire tick
);
    assign tick = gtsmith_model_ticks::level;

    initial if (!gtsmith_model_ticks::started) begin
        gtsmith_model_ticks::started = 1'b1;
        forever #100 gtsmith_model_ticks::level = !gtsmith_model_ticks::level;
    end

endmodule

`default_nettype wire
