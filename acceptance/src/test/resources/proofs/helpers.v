// High in steps of the prover's choice. It takes so many bits that a random search seldom finds it high.
module proof_fault #(parameter BITS = 10) (input wire healthy, output wire now);
    (* anyseq *) wire [BITS-1:0] choice;

    assign now = !healthy && &choice;
endmodule

// When a transceiver takes its next step: at any time or never, but by the deadline once it is healthy.
module proof_pace (input wire deadline, output wire now);
    (* anyseq *) wire choice;

    assign now = choice || deadline;
endmodule

// Whether something has lasted for COUNT pulses.
module proof_lasts #(parameter COUNT = 1) (input wire clk, pulse, level, output wire lasted);
    reg [COUNT-1:0] seen = 0;   // a bit for each pulse, which the prover finds easier than a count

    assign lasted = level && seen[COUNT-1];

    always @(posedge clk) seen <= !level ? 0 : pulse ? seen << 1 | 1 : seen;
endmodule

// A done output. When what it tells of is undone, it may stay high for any time.
module proof_done (input wire step, deadline, truth, output wire done);
    wire falls;
    reg  stale = 1'b0;

    proof_pace pace (.deadline(deadline), .now(falls));

    assign done = truth || stale;

    always @(posedge step) stale <= truth || (stale && !falls);
endmodule

// Once the request for a mode stands still, a change begins only if it is needed, and ends in that mode.
module proof_request (input wire clk, tick, rests, changing, in_mode, output wire restless);
    wire is_old;
    reg  was_changing = 1'b0;
    reg  last_change = 1'b0;

    proof_lasts #(3) age (.clk(clk), .pulse(tick), .level(rests), .lasted(is_old));

    assign restless = last_change && changing != was_changing && changing == in_mode;

    always @(posedge clk) begin
        was_changing <= changing;
        if (!changing) last_change <= is_old;
    end
endmodule
