// Brings the bits of a register into a clock domain, each on its own. The other bits are 0.
`timescale 1ns / 1ps
`default_nettype none

module gtsmith_sync_word #(
    parameter [15:0] USED = 16'hFFFF
) (
    input  wire        clk,
    /* verilator lint_off UNUSED */
    input  wire [15:0] d,
    /* verilator lint_on UNUSED */
    output wire [15:0] q
);
    genvar i;
    generate
        for (i = 0; i < 16; i = i + 1) begin : each
            if (USED[i]) begin : used
                gtsmith_sync sync (.clk(clk), .d(d[i]), .q(q[i]));
            end else begin : unused
                assign q[i] = 1'b0;
            end
        end
    endgenerate
endmodule

`default_nettype wire
