// Runs a link's compiled programs: it holds what a change of mode disturbs, makes the program's
// writes, changes the ties, and lets go. A switch that has begun always ends, whatever is reset or
// asked for meanwhile, so the registers are never left between two modes.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_mode_control #(
    parameter MODES = 2,
    parameter MODE_BITS = 1,
    parameter STEP_BITS = 2,
    parameter SITES = 2,
    parameter HOLDS = 2
) (
    input  wire                 clk,
    input  wire                 tick,
    input  wire                 started,
    input  wire [MODE_BITS-1:0] request,            // asynchronous; taken when two ticks agree
    output wire [MODE_BITS-1:0] mode,               // for the ties and the user clocks
    output reg  [MODE_BITS-1:0] from = 0,
    output reg  [MODE_BITS-1:0] to = 0,
    output reg  [STEP_BITS-1:0] step = 0,
    input  wire [HOLDS-1:0]     program_holds,
    input  wire [SITES-1:0]     step_sites,         // none after the last step
    input  wire [15:0]          step_mask,
    input  wire [15:0]          step_data,
    output reg  [HOLDS-1:0]     holds = 0,
    output reg                  drp_want = 1'b0,
    input  wire                 drp_grant,
    output reg  [SITES-1:0]     drp_select = 0,
    output reg                  drp_enable = 1'b0,
    output reg                  drp_write = 1'b0,
    output reg  [15:0]          drp_write_data = 16'd0,
    input  wire [15:0]          drp_read_data,
    input  wire                 drp_ready
);

    localparam [2:0] IDLE = 3'd0, HOLD = 3'd1, NEXT = 3'd2, ASK = 3'd3, READ = 3'd4, WRITE = 3'd5, SETTLE = 3'd6;
    localparam [MODE_BITS:0] COUNT = MODES;

    reg  [2:0]           state = IDLE;
    reg  [MODE_BITS-1:0] seen = 0;
    reg  [SITES-1:0]     written = 0;
    wire [MODE_BITS-1:0] asked;
    wire [SITES-1:0]     due = step_sites & ~written;

    gtsmith_sync request_sync [MODE_BITS-1:0] (.clk(clk), .d(request), .q(asked));
    gtsmith_static_bit mode_bits [MODE_BITS-1:0] (.clk(clk), .d(from), .q(mode));

    always @(posedge clk) begin
        drp_enable <= 1'b0;
        drp_write <= 1'b0;
        if (tick) seen <= asked;
        case (state)
            IDLE: if (tick && started && asked == seen && seen != from && {1'b0, seen} < COUNT) begin
                to <= seen;
                step <= 0;
                state <= HOLD;
            end
            HOLD: begin
                holds <= program_holds;
                if (tick) state <= NEXT;
            end
            NEXT: if (step_sites == 0) begin
                from <= to;
                state <= SETTLE;
            end else if (due == 0) begin
                step <= step + 1'b1;
                written <= 0;
            end else begin
                drp_select <= due & -due;
                drp_want <= 1'b1;
                state <= ASK;
            end
            ASK: if (drp_grant) begin
                drp_enable <= 1'b1;
                state <= READ;
            end
            READ: if (drp_ready) begin
                drp_write_data <= drp_read_data & ~step_mask | step_data;
                drp_enable <= 1'b1;
                drp_write <= 1'b1;
                state <= WRITE;
            end
            WRITE: if (drp_ready) begin
                drp_want <= 1'b0;
                written <= written | drp_select;
                state <= NEXT;
            end
            default: if (tick) begin    // SETTLE
                holds <= 0;
                state <= IDLE;
            end
        endcase
    end

endmodule

`default_nettype wire
