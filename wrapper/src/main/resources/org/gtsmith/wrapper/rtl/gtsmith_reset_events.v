// Tells why one direction of a link has gone into reset again. A reset that was asked for is no event.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_reset_events (
    input  wire       clk,
    input  wire       ready,
    input  wire [2:0] status,
    input  wire       in_reset,
    input  wire       comma_missed,         // with a fixed latency: the comma has landed elsewhere
    output reg        dropped = 1'b0,       // it was up
    output reg        retried = 1'b0,       // it was on its way up, and a step has failed
    output reg        tried_again = 1'b0    // for the comma's place
);
    localparam [2:0] ASKED_FOR = 3'd1,
                     FIRST_STEP = 3'd4;     // the statuses below wait for the clock and the PLL

    reg was_in_reset = 1'b0;
    reg was_up = 1'b0;
    reg missed = 1'b0;

    wire enters = in_reset && !was_in_reset && status != ASKED_FOR;
    wire by_chance = missed || comma_missed;

    always @(posedge clk) begin
        was_in_reset <= in_reset;
        was_up <= !in_reset && (was_up || ready);
        missed <= !in_reset && by_chance;
        dropped <= enters && was_up;
        tried_again <= enters && !was_up && by_chance;
        retried <= enters && !was_up && !by_chance && status >= FIRST_STEP;
    end
endmodule

`default_nettype wire
