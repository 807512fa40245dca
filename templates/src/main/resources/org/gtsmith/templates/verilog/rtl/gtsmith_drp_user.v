// The user's DRP port. It keeps an access until the bus is free. A read of a read-only register needs
// the RX user clocks: without them it is not sent. That, and one that times out, give all ones.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_drp_user #(
    parameter SITES = 1,
    parameter SITE_BITS = 1,
    parameter ADDRESS_BITS = 9,
    parameter CHANNEL = 1           // bit 11 of register 0x011 is the wrapper's; from 0x100 up all is read-only
) (
    input  wire                    clk,
    input  wire                    alarm,
    input  wire                    started,
    input  wire                    bit_11,         // as the mode needs it
    input  wire                    clocks_run,     // the RX user clocks
    input  wire                    enable,
    input  wire                    write,
    input  wire [SITE_BITS-1:0]    site,
    input  wire [ADDRESS_BITS-1:0] address,
    input  wire [15:0]             write_data,
    output reg  [15:0]             read_data = 16'd0,
    output reg                     ready = 1'b0,
    output reg                     drp_want = 1'b0,
    input  wire                    drp_grant,
    output reg  [SITES-1:0]        drp_select = 0,
    output reg                     drp_enable = 1'b0,
    output wire                    drp_write,
    output reg  [ADDRESS_BITS-1:0] drp_address = 0,
    output wire [15:0]             drp_write_data,
    input  wire [15:0]             drp_read_data,
    input  wire                    drp_ready
);

    localparam [SITES-1:0] FIRST = 1;

    reg        writes = 1'b0;
    reg [15:0] data = 16'd0;
    reg        sent = 1'b0;
    reg        skipped = 1'b0;
    reg        late = 1'b0;     // the access has seen one alarm

    // No site would answer: there is no such lane, or the register needs the clocks.
    wire mute = drp_select == 0 || (CHANNEL && drp_address[ADDRESS_BITS-1] && !clocks_run);
    wire send = drp_want && drp_grant && started && !sent;
    wire over = sent && (drp_ready || skipped || (late && alarm));

    assign drp_write = drp_enable && writes;
    assign drp_write_data = {data[15:12], CHANNEL && drp_address == 'h11 ? bit_11 : data[11], data[10:0]};

    always @(posedge clk) begin
        if (enable && !drp_want) begin
            writes <= write;
            data <= write_data;
            drp_address <= address;
            drp_select <= FIRST << site;
        end
        drp_want <= drp_want ? !over : enable;
        drp_enable <= send && !mute;
        skipped <= send && mute;
        sent <= send || (sent && !over);
        late <= sent && (late || alarm);
        ready <= over;
        if (over) read_data <= drp_ready ? drp_read_data : 16'hFFFF;
    end

endmodule

`default_nettype wire
