// For bonded lanes: resets the elastic buffers once in each round, when every lane has good data.
//
// Until its CDR has locked, a lane's buffer fills at a rate of its own, and its noise may look like the
// sequence for bonding. Either can leave the lanes further apart than bonding makes up for.

`timescale 1ns / 1ps
`default_nettype none

module gtsmith_refill #(
    parameter LANES = 2
) (
    input  wire             clk,
    input  wire             tick,
    input  wire             run,                    // the PCS has left this round's reset
    input  wire             alive,                  // the data is good
    input  wire [LANES-1:0] reset_done,             // RXRESETDONE, asynchronous
    output reg              buffer_reset = 1'b0,    // RXBUFRESET
    output wire             due                     // RX is not to be ready yet
);

    wire [LANES-1:0] pcs_done;

    gtsmith_sync pcs_sync [LANES-1:0] (.clk(clk), .d(reset_done), .q(pcs_done));

    reg ticked = 1'b0;                              // since every lane has taken the reset
    reg done = 1'b0;

    assign due = run && !done && (alive || buffer_reset);

    // The reset lasts a whole tick longer, so that gtsmith_rx_control sees RXRESETDONE low too.
    always @(posedge clk) begin
        ticked <= buffer_reset && pcs_done == 0 && (ticked || tick);
        buffer_reset <= due && !(ticked && tick);
        done <= run && (done || (ticked && tick));
    end

endmodule

`default_nettype wire
