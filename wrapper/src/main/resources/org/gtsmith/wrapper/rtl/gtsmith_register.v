// One register of the block. A read gives the stored bits together with those of status.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_register #(
    parameter ADDRESS_BITS = 14,
    parameter [31:0] OFFSET = 0,
    parameter [15:0] STORED = 16'd0     // the bits that a write sets
) (
    input  wire                    clk,
    input  wire [ADDRESS_BITS-1:2] address,
    input  wire                    write,
    input  wire [15:0]             write_data,
    output reg                     selected = 1'b0,
    output wire [31:0]             read_data,       // 0 unless it is selected
    output reg  [15:0]             stored = 16'd0,
    input  wire [31:0]             status
);
    assign read_data = selected ? status | {16'd0, stored} : 32'd0;

    always @(posedge clk) begin
        selected <= address == OFFSET[ADDRESS_BITS-1:2];
        if (selected && write) stored <= write_data & STORED;
    end
endmodule

`default_nettype wire
