// Shows the DRP of some sites on the bus, each in a page of 4 KiB. The bus and the wrapper's own DRP port
// share one gtsmith_drp_user, and each waits for the other's access to end.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_drp_window #(
    parameter BUS_ADDRESS_BITS = 14,
    parameter [31:0] FIRST_PAGE = 1,
    parameter [31:0] SITES = 1,
    parameter SITE_BITS = 1,
    parameter ADDRESS_BITS = 9
) (
    input  wire                        clk,
    // gtsmith_bus_bridge
    input  wire                        bus_access,
    input  wire                        bus_write,
    input  wire [BUS_ADDRESS_BITS-1:2] bus_address,
    input  wire [15:0]                 bus_write_data,
    output reg                         selected = 1'b0,
    output wire                        done,
    output wire                        failed,
    output wire [31:0]                 bus_read_data,       // 0 unless it is selected
    input  wire                        may_read_status,     // low: the read-only registers would not answer
    // The wrapper's port
    input  wire                        port_enable,
    input  wire                        port_write,
    input  wire [SITE_BITS-1:0]        port_site,
    input  wire [ADDRESS_BITS-1:0]     port_address,
    input  wire [15:0]                 port_write_data,
    output wire                        port_ready,
    // gtsmith_drp_user
    output wire                        enable,
    output wire                        write,
    output wire [SITE_BITS-1:0]        site,
    output wire [ADDRESS_BITS-1:0]     address,
    output wire [15:0]                 write_data,
    input  wire [15:0]                 read_data,
    input  wire                        ready,
    // The sites, to tell their answer from the all ones that stand for none
    input  wire                        site_asked,
    input  wire                        site_answers
);
    localparam PAGE_BITS = BUS_ADDRESS_BITS - 12;
    localparam ACCESS_BITS = 1 + SITE_BITS + ADDRESS_BITS + 16;

    wire [PAGE_BITS-1:0] page = bus_address[BUS_ADDRESS_BITS-1:12] - FIRST_PAGE[PAGE_BITS-1:0];
    wire [9:0]           number = bus_address[11:2];
    wire                 exists = number >> ADDRESS_BITS == 10'd0;
    wire                 read_only = number[8];             // a channel's registers from 0x100 up
    wire                 refused = read_only && (bus_write || !may_read_status);

    reg [ACCESS_BITS-1:0] port_access = 0;
    reg                   port_waits = 1'b0;
    reg                   bus_waits = 1'b0;
    reg                   serves_port = 1'b0;
    reg                   serves_bus = 1'b0;
    reg                   denied = 1'b0;
    reg                   asked = 1'b0;
    reg                   answered = 1'b0;

    wire idle = !serves_port && !serves_bus;

    assign enable = idle && (bus_waits || port_waits);
    assign {write, site, address, write_data} =
        port_waits && !bus_waits ? port_access
                                 : {bus_write, page[SITE_BITS-1:0], number[ADDRESS_BITS-1:0], bus_write_data};
    assign port_ready = serves_port && ready;
    assign done = denied || (serves_bus && ready);
    assign failed = denied || (serves_bus && !answered);
    assign bus_read_data = {16'd0, selected ? read_data : 16'd0};

    always @(posedge clk) begin
        selected <= page < SITES[PAGE_BITS-1:0] && exists;
        denied <= bus_access && selected && refused;
        asked <= !idle && (asked || site_asked);
        answered <= asked && site_answers;

        if (enable) begin
            serves_bus <= bus_waits;
            serves_port <= !bus_waits;
            bus_waits <= 1'b0;
            port_waits <= port_waits && bus_waits;
        end else if (ready) begin
            serves_bus <= 1'b0;
            serves_port <= 1'b0;
        end

        if (bus_access && selected && !refused) bus_waits <= 1'b1;
        if (port_enable) begin
            port_waits <= 1'b1;
            port_access <= {port_write, port_site, port_address, port_write_data};
        end
    end
endmodule

`default_nettype wire
