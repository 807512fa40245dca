// Counts a lane's PRBS errors, from the time that it first has 1024 good words in a row.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_tally (
    input  wire        clk,
    input  wire        ready,           // asynchronous
    input  wire        error,
    output wire        locked,
    output reg  [15:0] errors = 16'd0   // stays at its highest
);

    wire       up;
    reg [10:0] streak = 11'd0;

    gtsmith_sync ready_sync (.clk(clk), .d(ready), .q(up));

    assign locked = streak[10];

    always @(posedge clk) begin
        if (!locked) streak <= up && !error ? streak + 11'd1 : 11'd0;
        else if ((error || !up) && errors != 16'hFFFF) errors <= errors + 16'd1;
    end

endmodule

`default_nettype wire
