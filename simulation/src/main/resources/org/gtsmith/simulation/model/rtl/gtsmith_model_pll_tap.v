// Reads a PLL's frequency and phase from the marks that gtsmith_model_pll sends.

`timescale 1fs / 1fs
`default_nettype none

module gtsmith_model_pll_tap (
    input  wire        XXCLK,
    output reg         xx_running = 1'b0,
    output reg  [95:0] xx_mark = 96'd0  // {the time since the mark before, its own time} in fs
);
    /* verilator no_inline_module */  // keeps this file's time unit in Verilator 5.006

    localparam [63:0] NOTCH_FS = 64'd1000;

    reg        primed = 1'b0;
    reg [63:0] now;

    initial forever begin
        wait (XXCLK === 1'b1);  // seldom
        now = $time - NOTCH_FS - {63'd0, primed};  // a notch is seen 1 fs after its end
        xx_mark = {now[31:0] - xx_mark[31:0], now};
        xx_running = primed;
        primed = 1'b1;
        wait (XXCLK !== 1'b1);  // seldom
        #(NOTCH_FS + 64'd1);
        if (XXCLK !== 1'b1) begin
            primed = 1'b0;
            xx_running = 1'b0;
        end
    end

endmodule

`default_nettype wire
`timescale 1ns / 1fs
