// Any master of classic cycles (Wishbone B4, chapter 3), which may also give up, and what that asks of the
// slave. An output is high where its claim is broken.

module proof (
    input  wire       bus_clk, clk,
    output wire [4:0] broken
);
    wire protocol, wrong_data, hangs_stopped, hangs_running, succeeds;

    assign broken = {succeeds, hangs_running, hangs_stopped, wrong_data, protocol};

    (* anyseq *) wire       resets, any_cyc, any_stb, any_we, any_bit;
    (* anyseq *) wire [1:0] any_sel;
    (* anyseq *) wire [2:0] any_place;

    reg       rst = 1, cyc = 0, stb = 0, we = 0, wbit = 0;
    reg [1:0] sel = 0;
    reg [2:0] place = 0;

    wire        ack_o, err_o;
    wire [31:0] dat_o;
    wire        pending = cyc && stb && !rst;
    wire [12:0] adr_i = {place, 10'd0};

    always @(posedge bus_clk) begin
        {rst, cyc, stb} <= {resets, any_cyc, any_stb};
        if (!pending || ack_o || err_o) {we, wbit, sel, place} <= {any_we, any_bit, any_sel, any_place};
    end

    `include "block.vh"

    t_wishbone #(.ADDRESS_BITS(13)) slave (
        .clk_i(bus_clk), .rst_i(rst), .cyc_i(cyc), .stb_i(stb), .we_i(we), .sel_i({2'd0, sel}), .dat_i({31'd0, wbit}), .*);

    // Rules 3.30, 3.35, 3.45 and 3.50: one answer, and only to a strobe within a cycle.
    assign protocol = (ack_o && err_o) || ((ack_o || err_o) && !pending);

    service service (
        .write(we), .address(adr_i[12:2]), .write_bit(wbit), .responds(ack_o || err_o), .fails(err_o),
        .read_bit(dat_o[0]), .*);
endmodule
