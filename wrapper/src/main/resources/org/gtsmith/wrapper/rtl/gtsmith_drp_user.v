// The user's DRP port. It keeps an access until the bus is free.
//
// A read of a read-only register needs the RX user clocks (UG482 figure 2-24). Without them it is not
// sent, and gives all ones. It gives the same if they stop before the answer. The site is then stalled,
// and this port keeps the bus, since no other access may follow until that answer has come.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_drp_user #(
    parameter SITES = 1,
    parameter SITE_BITS = 1,
    parameter ADDRESS_BITS = 9,
    parameter CHANNEL = 1           // bit 11 of register 0x011 is the wrapper's; from 0x100 up all is read-only
) (
    // Time
    input  wire                    clk,
    input  wire                    tick,
    input  wire                    alarm,
    input  wire                    started,
    // The reset logic
    input  wire                    bit_11,          // as the mode needs it
    input  wire                    clocks_run,      // the RX user clocks
    output wire                    needs_clock,     // they should not be stopped now
    output reg                     stalled = 1'b0,
    input  wire                    bus_stalled,     // this port is, or that of another link on the bus
    // The user
    input  wire                    enable,
    input  wire                    write,
    input  wire [SITE_BITS-1:0]    site,
    input  wire [ADDRESS_BITS-1:0] address,
    input  wire [15:0]             write_data,
    output reg  [15:0]             read_data = 16'd0,
    output reg                     ready = 1'b0,
    // The bus
    output wire                    drp_want,
    input  wire                    drp_grant,
    output reg  [SITES-1:0]        drp_enable = 0,
    output reg                     drp_write = 1'b0,
    output reg  [ADDRESS_BITS-1:0] drp_address = 0,
    output wire [15:0]             drp_write_data,
    input  wire [15:0]             drp_read_data,
    input  wire                    drp_ready
);

    localparam [SITES-1:0] FIRST = 1;
    localparam [15:0]      NO_ANSWER = 16'hFFFF;

    localparam [1:0] IDLE        = 2'd0,
                     WAIT_BUS    = 2'd1,
                     WAIT_ANSWER = 2'd2;

    reg [1:0]       state = IDLE;
    reg [SITES-1:0] chosen = 0;
    reg [15:0]      data = 16'd0;
    reg             ticked = 1'b0;          // WAIT_ANSWER has seen a tick; an answer takes less than one
    reg             alarmed = 1'b0;         // WAIT_BUS has seen an alarm during a stall
    reg             overdue = 1'b0;         // a stall has seen an alarm while the clocks ran

    wire read_only = CHANNEL && drp_address[ADDRESS_BITS-1];
    wire no_answer = chosen == 0 || (read_only && !clocks_run);

    assign needs_clock = state == WAIT_ANSWER && read_only;
    assign drp_want = state != IDLE || stalled;
    assign drp_write_data = {data[15:12], CHANNEL && drp_address == 'h11 ? bit_11 : data[11], data[10:0]};

    task finish(input [15:0] answer);
        begin
            state <= IDLE;
            read_data <= answer;
            ready <= 1'b1;
        end
    endtask

    always @(posedge clk) begin
        drp_enable <= 0;
        ready <= 1'b0;
        ticked <= state == WAIT_ANSWER && (ticked || tick);
        alarmed <= state == WAIT_BUS && bus_stalled && (alarmed || alarm);
        overdue <= stalled && clocks_run && (overdue || alarm);

        // An answer that has not come after a whole timeout with clocks is taken to be lost.
        if (drp_ready || (overdue && alarm)) stalled <= 1'b0;

        case (state)
            IDLE: if (enable) begin
                chosen <= FIRST << site;
                drp_write <= write;
                drp_address <= address;
                data <= write_data;
                state <= WAIT_BUS;
            end
            WAIT_BUS: if (no_answer || (alarmed && alarm)) begin
                finish(NO_ANSWER);
            end else if (started && drp_grant && !stalled) begin
                drp_enable <= chosen;
                state <= WAIT_ANSWER;
            end
            default: if (drp_ready) begin       // WAIT_ANSWER
                finish(drp_read_data);
            end else if (ticked && tick) begin
                finish(NO_ANSWER);
                stalled <= 1'b1;
            end
        endcase
    end

endmodule

`default_nettype wire
