// Counts the pulses of one gtsmith_prescaler during a gate time of 2^12, 2^16 or 2^20 cycles.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_meter (
    input  wire        clk,
    input  wire        start,
    input  wire [5:0]  clock,
    input  wire [1:0]  gate,
    input  wire [63:0] pulses,
    output wire        done,
    output reg  [19:0] count = 20'd0
);
    reg [20:0] cycles = 21'd0;
    reg        started = 1'b0;      // a cycle after start, when pulse is that of the new clock
    reg        pulse = 1'b0;

    assign done = gate == 2'd0 ? cycles[12] : gate == 2'd1 ? cycles[16] : cycles[20];

    always @(posedge clk) begin
        started <= start;
        pulse <= pulses[clock];
        if (started) begin
            cycles <= 21'd0;
            count <= 20'd0;
        end else if (!done) begin
            cycles <= cycles + 21'd1;
            if (pulse) count <= count + 20'd1;
        end
    end
endmodule

`default_nettype wire
