// Facts of every reachable state, for the end of gtsmith_mode_control.v.
wire unanswered;
proof_lasts #(6) answer (.clk(clk), .pulse(1'b1), .level((state == READ || state == WRITE) && !drp_ready), .lasted(unanswered));
always @* assert (!unanswered);
always @* assert (state == SETTLE || holds == (state >= HOLD ? program_holds : 0) || (state == CLAIM && holds == program_holds));
always @* assert (state == IDLE || (state == SETTLE) == (from == to));
always @* assert (state == WAIT_BUS || state == READ || state == WRITE ? $onehot(drp_want) : drp_want == 0);
