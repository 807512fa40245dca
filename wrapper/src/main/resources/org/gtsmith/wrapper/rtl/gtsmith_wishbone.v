// The Wishbone B4 slave of the register block, for classic cycles. Its addresses count bytes.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_wishbone #(
    parameter ADDRESS_BITS = 14
) (
    /* verilator lint_off UNUSED */
    input  wire                    clk_i,
    input  wire                    rst_i,
    input  wire                    cyc_i,
    input  wire                    stb_i,
    input  wire                    we_i,
    input  wire [ADDRESS_BITS-1:0] adr_i,
    input  wire [3:0]              sel_i,
    input  wire [31:0]             dat_i,
    /* verilator lint_on UNUSED */
    output wire [31:0]             dat_o,
    output wire                    ack_o,
    output wire                    err_o,
    // gtsmith_bus_bridge
    output wire                    request,
    output wire                    write,
    output wire [ADDRESS_BITS-1:2] address,
    output wire [15:0]             write_data,
    output wire [1:0]              write_bytes,
    input  wire                    done,
    input  wire                    failed,
    input  wire [31:0]             read_data
);
    assign request = cyc_i && stb_i && !rst_i;
    assign write = we_i;
    assign address = adr_i[ADDRESS_BITS-1:2];
    assign write_data = dat_i[15:0];
    assign write_bytes = sel_i[1:0];

    assign ack_o = request && done && !failed;
    assign err_o = request && done && failed;
    assign dat_o = read_data;
endmodule

`default_nettype wire
