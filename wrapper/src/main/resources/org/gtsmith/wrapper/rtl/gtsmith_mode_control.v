// Runs a link's compiled programs: it holds what a change of mode disturbs, makes the program's
// writes, changes the ties, and lets go. A change that has begun always ends, whatever is reset or
// asked for meanwhile, so the registers are never left between two modes.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_mode_control #(
    parameter MODES = 2,
    parameter MODE_BITS = 1,
    parameter STEP_BITS = 2,
    parameter SITES = 2,                            // the lanes, then the commons
    parameter HOLDS = 2
) (
    // Time
    input  wire                 clk,
    input  wire                 tick,
    input  wire                 started,
    // The user
    input  wire [MODE_BITS-1:0] request,            // asynchronous; taken when two ticks agree
    output reg  [MODE_BITS-1:0] mode = 0,
    // The tables of the programs
    output reg  [MODE_BITS-1:0] from = 0,
    output reg  [MODE_BITS-1:0] to = 0,
    output reg  [STEP_BITS-1:0] step = 0,
    input  wire [HOLDS-1:0]     program_holds,
    input  wire [SITES-1:0]     step_sites,         // none after the last step
    input  wire [15:0]          step_mask,
    input  wire [15:0]          step_data,
    // The reset logic
    output reg  [HOLDS-1:0]     holds = 0,
    // The DRP buses. That of the lanes is kept throughout, so that no other access meets half a mode.
    output wire                 changing,
    input  wire                 reset_has_bus,      // it gives the bus up when RX is held
    output reg  [SITES-1:0]     drp_want = 0,
    input  wire [SITES-1:0]     drp_grant,
    output reg  [SITES-1:0]     drp_enable = 0,
    output wire                 drp_write,
    output reg  [15:0]          drp_write_data = 16'd0,
    input  wire [15:0]          drp_read_data,
    input  wire                 drp_ready
);

    localparam [MODE_BITS:0] COUNT = MODES;

    localparam [2:0] IDLE      = 3'd0,
                     CLAIM     = 3'd1,              // the bus of the lanes
                     HOLD      = 3'd2,
                     NEXT_SITE = 3'd3,
                     WAIT_BUS  = 3'd4,
                     READ      = 3'd5,
                     WRITE     = 3'd6,
                     SETTLE    = 3'd7;              // the ties change

    reg  [2:0]           state = IDLE;
    reg  [MODE_BITS-1:0] seen = 0;
    reg  [SITES-1:0]     written = 0;
    wire [MODE_BITS-1:0] asked;
    wire [SITES-1:0]     due = step_sites & ~written;
    wire [SITES-1:0]     lowest_due = due & -due;

    gtsmith_sync request_sync [MODE_BITS-1:0] (.clk(clk), .d(request), .q(asked));

    assign changing = state != IDLE;
    assign drp_write = state == WRITE;

    always @(posedge clk) begin
        mode <= from;
        drp_enable <= 0;
        if (tick) seen <= asked;
        case (state)
            IDLE: if (tick && started && asked == seen && seen != from && {1'b0, seen} < COUNT) begin
                to <= seen;
                step <= 0;
                state <= CLAIM;
            end
            // The holds may stop the RX clocks, so they wait for an access of the user's, which may need those.
            CLAIM: begin
                if (drp_grant[0] || reset_has_bus) holds <= program_holds;
                if (drp_grant[0] && tick) state <= HOLD;
            end
            HOLD: if (tick) state <= NEXT_SITE;
            NEXT_SITE: if (step_sites == 0) begin
                from <= to;
                state <= SETTLE;
            end else if (due == 0) begin
                step <= step + 1'b1;
                written <= 0;
            end else begin
                drp_want <= lowest_due;
                state <= WAIT_BUS;
            end
            WAIT_BUS: if ((drp_want & drp_grant) != 0) begin
                drp_enable <= drp_want;
                state <= READ;
            end
            READ: if (drp_ready) begin
                drp_write_data <= (drp_read_data & ~step_mask) | step_data;
                drp_enable <= drp_want;
                state <= WRITE;
            end
            WRITE: if (drp_ready) begin
                written <= written | drp_want;
                drp_want <= 0;
                state <= NEXT_SITE;
            end
            SETTLE: if (tick && mode == to) begin
                holds <= 0;
                state <= IDLE;
            end
        endcase
    end

endmodule

`default_nettype wire
