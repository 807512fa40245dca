// Facts of every reachable state, for the end of gtsmith_mode_control.v.
wire unanswered;
proof_lasts #(6) answer (.clk(clk), .pulse(1'b1), .level((state == READ || state == WRITE) && !drp_ready), .lasted(unanswered));
always @* assert (!unanswered);
// Every change in modes.yaml holds TX, RX and PLL0.
always @* assert (holds == (state >= HOLD ? 7 : 0) || (state == CLAIM && holds == 7));
always @* assert ((state != CLAIM || from != to) && (state != SETTLE || from == to));
always @* assert (state == WAIT_BUS || state == READ || state == WRITE ? $onehot(drp_want) : drp_want == 0);
