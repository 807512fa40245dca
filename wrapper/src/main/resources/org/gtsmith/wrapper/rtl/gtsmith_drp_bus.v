// One DRP bus for a common, or for the channels of a link and of the links that share them. A client keeps
// the bus for as long as it wants it, and may then use all sites at once. Clients that wait take turns.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_drp_bus #(
    parameter CLIENTS = 1,
    parameter SITES = 1,
    parameter ADDRESS_BITS = 9
) (
    /* verilator lint_off UNUSED */
    input  wire                            clk,
    /* verilator lint_on UNUSED */
    // The clients
    input  wire [CLIENTS-1:0]              want,
    output wire [CLIENTS-1:0]              grant,
    input  wire [CLIENTS*SITES-1:0]        enable,
    input  wire [CLIENTS*SITES-1:0]        write,
    input  wire [CLIENTS*ADDRESS_BITS-1:0] address,
    input  wire [CLIENTS*SITES*16-1:0]     write_data,
    output reg  [15:0]                     read_data,   // for a client that uses one site at a time
    output wire                            ready,
    // The sites
    output wire [SITES-1:0]                site_enable,
    output wire [SITES-1:0]                site_write,
    output wire [SITES*ADDRESS_BITS-1:0]   site_address,
    output wire [SITES*16-1:0]             site_write_data,
    input  wire [SITES*16-1:0]             site_read_data,
    input  wire [SITES-1:0]                site_ready
);

    localparam CLIENT_BITS = CLIENTS > 64 ? 7 : CLIENTS > 32 ? 6 : CLIENTS > 16 ? 5 : CLIENTS > 8 ? 4
                           : CLIENTS > 4 ? 3 : CLIENTS > 2 ? 2 : 1;
    localparam [CLIENTS-1:0] FIRST = 1;

    wire [CLIENT_BITS-1:0] owner;

    generate
        if (CLIENTS == 1) begin : alone
            assign owner = 0;
        end else begin : shared
            localparam [31:0] LAST = CLIENTS - 1;

            reg [CLIENT_BITS-1:0] turn = 0;

            assign owner = turn;

            always @(posedge clk) begin
                if (want != 0 && !want[turn]) turn <= turn == LAST[CLIENT_BITS-1:0] ? 0 : turn + 1'b1;
            end
        end
    endgenerate

    assign grant = want & (FIRST << owner);
    assign site_enable = enable[owner*SITES +: SITES];
    assign site_write = write[owner*SITES +: SITES] & site_enable;
    assign site_address = {SITES{address[owner*ADDRESS_BITS +: ADDRESS_BITS]}};
    assign site_write_data = write_data[owner*SITES*16 +: SITES*16];
    assign ready = site_ready != 0;

    integer site;

    always @* begin
        read_data = site_read_data[15:0];
        for (site = 1; site < SITES; site = site + 1) begin
            if (site_ready[site]) read_data = site_read_data[site*16 +: 16];
        end
    end

endmodule

`default_nettype wire
