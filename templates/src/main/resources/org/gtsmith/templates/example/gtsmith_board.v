// The example's two JTAG registers. USER3 is a master of the register block's bus, which runs on TCK.
// USER4 has the results of the lanes, the lowest bit first. Vivado's debug hub takes USER1.

`timescale 1ns / 1ps
`default_nettype none

/* verilator lint_off PINCONNECTEMPTY */
module gtsmith_board #(
    parameter BITS = 32
) (
    input  wire [BITS-1:0] results,
    // Wishbone
    output wire            tck,
    output reg             cycle = 1'b0,
    output reg             write = 1'b0,
    output reg  [19:0]     address = 20'd0,
    output reg  [15:0]     write_data = 16'd0,
    input  wire [31:0]     read_data,
    input  wire            acknowledged,
    input  wire            refused
);
    wire raw_tck;

    BUFG buffer (.I(raw_tck), .O(tck));

    // ---- USER3. In: start, write, address, data. Out: A, done, failed, data ----

    wire       bus_selected, bus_capture, bus_shift, bus_update, bus_tdi;
    reg [37:0] word = 38'd0;
    reg        failed = 1'b0;

    BSCANE2 #(.JTAG_CHAIN(3)) gtsmith_jtag_bus (
        .TCK(raw_tck), .SEL(bus_selected), .CAPTURE(bus_capture), .SHIFT(bus_shift), .UPDATE(bus_update),
        .TDI(bus_tdi), .TDO(word[0]), .DRCK(), .RESET(), .RUNTEST(), .TMS());

    always @(posedge tck) begin
        if (bus_selected && bus_capture) word <= {4'hA, !cycle, failed, read_data};
        else if (bus_selected && bus_shift) word <= {bus_tdi, word[37:1]};

        if (acknowledged || refused) begin
            cycle <= 1'b0;
            failed <= refused;
        end else if (bus_selected && bus_update && word[37] && !cycle) begin
            {cycle, write, address, write_data} <= word;
        end
    end

    // ---- USER4 ----

    wire            selected, capture, shift, tdi;
    wire [BITS-1:0] settled;
    reg  [BITS-1:0] scan = 0;

    gtsmith_sync results_sync [BITS-1:0] (.clk(tck), .d(results), .q(settled));

    BSCANE2 #(.JTAG_CHAIN(4)) jtag (
        .TCK(), .SEL(selected), .CAPTURE(capture), .SHIFT(shift), .UPDATE(),
        .TDI(tdi), .TDO(scan[0]), .DRCK(), .RESET(), .RUNTEST(), .TMS());

    always @(posedge tck) begin
        if (selected && capture) scan <= settled;
        else if (selected && shift) scan <= {tdi, scan[BITS-1:1]};
    end
endmodule
/* verilator lint_on PINCONNECTEMPTY */

`default_nettype wire
