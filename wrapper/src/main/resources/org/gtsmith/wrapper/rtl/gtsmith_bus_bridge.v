// Takes an access from the bus's clock to the DRP clock, where the registers are, and the answer back.
//
// Either clock may stop at any time. While the DRP clock is stopped, every access fails. An access that
// has failed for that reason, or that the bus has withdrawn, is not made later unless it had already begun.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_bus_bridge #(
    parameter ADDRESS_BITS = 14,
    parameter SILENCE_BITS = 10     // the DRP clock counts as stopped after 2^SILENCE_BITS cycles of the bus's
) (
    // The bus
    input  wire                    bus_clk,
    input  wire                    bus_request,         // high until bus_done; low before that withdraws it
    input  wire                    bus_write,
    input  wire [ADDRESS_BITS-1:2] bus_address,
    input  wire [15:0]             bus_write_data,
    input  wire [1:0]              bus_write_bytes,     // a write needs both
    output reg                     bus_done = 1'b0,
    output reg                     bus_failed = 1'b0,
    output reg  [31:0]             bus_read_data = 32'd0,
    // The registers
    input  wire                    clk,
    output reg                     access = 1'b0,       // for one cycle, when the address has stood for one
    output reg                     write = 1'b0,
    output reg  [ADDRESS_BITS-1:2] address = 0,
    output reg  [15:0]             write_data = 16'd0,
    input  wire [31:0]             read_data,
    input  wire                    is_readable,         // what is at that address
    input  wire                    is_writable,
    input  wire                    is_drp,
    input  wire                    drp_done,
    input  wire                    drp_failed
);
    localparam QUESTION_BITS = 1 + (ADDRESS_BITS - 2) + 16;

    // A change of ask hands the question over, and a change of answer the reply.
    wire [QUESTION_BITS-1:0] question;
    wire [32:0]              reply;
    reg                      ask = 1'b0;
    reg                      answer = 1'b0;
    reg                      withdraw = 1'b0;
    wire                     asked, answered, withdrawn;

    gtsmith_sync ask_sync (.clk(clk), .d(ask), .q(asked));
    gtsmith_sync withdraw_sync (.clk(clk), .d(withdraw), .q(withdrawn));
    gtsmith_sync answer_sync (.clk(bus_clk), .d(answer), .q(answered));

    // ---- Whether the DRP clock runs: ping changes each time that it has come back ----

    reg                  ping = 1'b0;
    reg [SILENCE_BITS:0] silence = 0;
    wire                 pinged, echoed;
    wire                 stopped = silence[SILENCE_BITS];

    gtsmith_sync there (.clk(clk), .d(ping), .q(pinged));
    gtsmith_sync back (.clk(bus_clk), .d(pinged), .q(echoed));

    always @(posedge bus_clk) begin
        ping <= !echoed;
        if (ping == echoed) silence <= 0;
        else if (!stopped) silence <= silence + 1'b1;
    end

    // ---- On the bus's clock ----

    reg  sent = 1'b0;               // the bus waits for the reply to the question that is out
    wire out = ask != answered;
    wire waiting = bus_request && !bus_done;
    wire refused = stopped || (bus_write && bus_write_bytes != 2'b11);
    wire send = waiting && !sent && !refused && !out && !withdraw;
    wire replied = waiting && sent && !out;

    gtsmith_held_bit question_bits [QUESTION_BITS-1:0] (
        .clk(bus_clk), .load(send), .d({bus_write, bus_address, bus_write_data}), .q(question));

    always @(posedge bus_clk) begin
        if (send) ask <= !ask;
        sent <= send || (sent && waiting && !replied && !refused);
        withdraw <= out && !sent;
        bus_done <= replied || (waiting && refused);
        if (replied) {bus_failed, bus_read_data} <= reply;
        else if (waiting && refused) bus_failed <= 1'b1;
    end

    // ---- On the DRP clock ----

    reg  seen = 1'b0;               // asked, a cycle later, so that it never overtakes withdrawn
    reg  working = 1'b0;
    reg  decoding = 1'b0;
    wire fresh = seen != answer && !working;
    wire finished = is_drp ? drp_done : access;
    wire failure = is_drp ? drp_failed : write ? !is_writable : !is_readable;

    gtsmith_held_bit reply_bits [32:0] (.clk(clk), .load(finished), .d({failure, read_data}), .q(reply));

    always @(posedge clk) begin
        seen <= asked;
        decoding <= fresh && !withdrawn;
        access <= decoding;
        if (fresh && !withdrawn) begin
            {write, address, write_data} <= question;
            working <= 1'b1;
        end else if (fresh || finished) begin
            answer <= seen;
            working <= 1'b0;
        end
    end
endmodule

`default_nettype wire
