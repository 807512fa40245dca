// Counts the words with an error. The words of rx_clk are gathered in batches, so that none is missed on
// the way to the slower DRP clock. It stops when its highest bit is set.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_error_counter (
    input  wire        rx_clk,
    input  wire        error,
    input  wire        clk,
    input  wire        clear,
    input  wire        enable,
    output reg  [31:0] count = 32'd0
);
    // A batch is taken every four cycles of clk, at most. That is under 80 of the fastest rx_clk.
    reg        wrong = 1'b0;
    reg  [6:0] gathered = 7'd0;
    wire [6:0] batch;
    wire       taken, fresh;

    gtsmith_carry #(.WIDTH(7)) carry (
        .from_clk(rx_clk), .d(gathered), .taken(taken), .to_clk(clk), .q(batch), .fresh(fresh));

    always @(posedge rx_clk) begin
        wrong <= error;
        gathered <= (taken ? 7'd0 : gathered) + {6'd0, wrong};
    end

    always @(posedge clk) begin
        if (clear) count <= 32'd0;
        else if (fresh && enable && !count[31]) count <= count + {25'd0, batch};
    end
endmodule

`default_nettype wire
