// Watches USRCLK and USRCLK2 (UG482 tables 3-3 and 4-45).
//
// The datapath runs on USRCLK2 alone, two or four bytes at a time, so that no data passes between
// the two clocks and their order within a time step cannot matter.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_user_clocks #(
    parameter [31:0] SIDE = "tx"
) (
    input  wire        XXUSRCLK,
    input  wire        XXUSRCLK2,
    input  wire        xx_four_bytes,
    input  wire        xx_ready,
    output reg  [31:0] xx_usrclk_edges = 32'd0,
    output reg  [31:0] xx_usrclk2_edges = 32'd0,
    output reg         xx_ratio_wrong = 1'b0
);

    always @(posedge XXUSRCLK) xx_usrclk_edges <= xx_usrclk_edges + 32'd1;
    always @(posedge XXUSRCLK2) xx_usrclk2_edges <= xx_usrclk2_edges + 32'd1;

    reg [31:0] edges;
    reg [31:0] edges2;
    integer    excess;

    initial forever begin
        wait (xx_ready);  // polled
        edges = xx_usrclk_edges;
        edges2 = xx_usrclk2_edges;
        #600;
        excess = xx_usrclk_edges - edges - ((xx_usrclk2_edges - edges2) << xx_four_bytes);
        xx_ratio_wrong = xx_ready && (excess > 2 || excess < -2);
    end

    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("user-clock-ratio"),
        .TEXT("USRCLK2 must equal USRCLK for two bytes, and be half of it for four")
    ) ratio (.broken(xx_ratio_wrong));

endmodule

`default_nettype wire
