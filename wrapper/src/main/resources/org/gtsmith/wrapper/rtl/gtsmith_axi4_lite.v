// The AXI4-Lite slave of the register block. It serves one access at a time, and reads and writes take
// turns. The master holds an address and its data until they are accepted, which is at the end of the access.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_axi4_lite #(
    parameter ADDRESS_BITS = 14
) (
    input  wire                    aclk,
    input  wire                    aresetn,
    /* verilator lint_off UNUSED */
    // Writes
    input  wire [ADDRESS_BITS-1:0] awaddr,
    input  wire [2:0]              awprot,
    input  wire                    awvalid,
    output wire                    awready,
    input  wire [31:0]             wdata,
    input  wire [3:0]              wstrb,
    input  wire                    wvalid,
    output wire                    wready,
    output wire [1:0]              bresp,
    output wire                    bvalid,
    input  wire                    bready,
    // Reads
    input  wire [ADDRESS_BITS-1:0] araddr,
    input  wire [2:0]              arprot,
    input  wire                    arvalid,
    output wire                    arready,
    output wire [31:0]             rdata,
    output wire [1:0]              rresp,
    output wire                    rvalid,
    input  wire                    rready,
    /* verilator lint_on UNUSED */
    // gtsmith_bus_bridge
    output wire                    request,
    output reg                     write = 1'b0,
    output wire [ADDRESS_BITS-1:2] address,
    output wire [15:0]             write_data,
    output wire [1:0]              write_bytes,
    input  wire                    done,
    input  wire                    failed,
    input  wire [31:0]             read_data
);
    localparam [1:0] OKAY   = 2'b00,
                     SLVERR = 2'b10;

    localparam [1:0] IDLE    = 2'd0,
                     ACCESS  = 2'd1,
                     RESPOND = 2'd2;

    reg [1:0] state = IDLE;

    wire write_waits = awvalid && wvalid;

    assign request = state == ACCESS && aresetn;
    assign address = write ? awaddr[ADDRESS_BITS-1:2] : araddr[ADDRESS_BITS-1:2];
    assign write_data = wdata[15:0];
    assign write_bytes = wstrb[1:0];

    assign awready = state == ACCESS && done && write;
    assign wready = awready;
    assign bvalid = state == RESPOND && write && aresetn;
    assign bresp = failed ? SLVERR : OKAY;

    assign arready = state == ACCESS && done && !write;
    assign rvalid = state == RESPOND && !write && aresetn;
    assign rresp = bresp;
    assign rdata = read_data;

    always @(posedge aclk) begin
        if (!aresetn) state <= IDLE;
        else case (state)
            IDLE: if (write_waits || arvalid) begin
                write <= write_waits && !(arvalid && write);
                state <= ACCESS;
            end
            ACCESS:  if (done) state <= RESPOND;
            default: if (write ? bready : rready) state <= IDLE;
        endcase
    end
endmodule

`default_nettype wire
