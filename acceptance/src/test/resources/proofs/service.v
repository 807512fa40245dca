// Healthy or not, an access on the user's port ends, and so does a change of mode that has raised its holds. The proof
// starts as that of the recovery does, and looks at those that begin after the start.

module proof_service (
    input  wire        sys_clk, control_tick, control_alarm,
    input  wire        l_drp_enable, l_drp_ready, user_waits, l_mode_holds_rx, o_mode_holds_tx,
    output wire [12:0] broken
);
    `include "claims.vh"

    localparam ACCESS_TIMEOUTS = 7;
    localparam MODE_TICKS = 18;

    wire       long_waiting;
    wire [1:0] long_changing;
    wire [1:0] holds = {o_mode_holds_tx, l_mode_holds_rx};
    reg        has_asked = 1'b0;
    reg  [1:0] was_in_mode = 2'b00;

    proof_lasts #(ACCESS_TIMEOUTS) waiting (
        .clk(sys_clk), .pulse(control_alarm), .level(has_asked && user_waits && !l_drp_ready), .lasted(long_waiting));
    proof_lasts #(MODE_TICKS) changing [1:0] (
        .clk(sys_clk), .pulse(control_tick), .level(was_in_mode & holds), .lasted(long_changing));

    always @(posedge sys_clk) begin
        if (l_drp_enable) has_asked <= 1'b1;
        was_in_mode <= was_in_mode | ~holds;
    end

    assign broken = claim(SERVED, long_waiting || long_changing != 0);
endmodule
