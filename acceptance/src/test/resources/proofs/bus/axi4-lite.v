// Any master that keeps to AXI4-Lite (ARM IHI 0022, A3.1 to A3.3), and what that asks of the slave.
// An output is high where its claim is broken.

module proof (
    input  wire       bus_clk, clk,
    output wire [4:0] broken
);
    wire protocol, wrong_data, hangs_stopped, hangs_running, succeeds;

    assign broken = {succeeds, hangs_running, hangs_stopped, wrong_data, protocol};

    (* anyseq *) wire       resets, sends_aw, sends_w, sends_ar, takes_b, takes_r, any_bit;
    (* anyseq *) wire [1:0] any_strobes;
    (* anyseq *) wire [2:0] any_write_place, any_read_place;

    reg       resetn = 0, awvalid = 0, wvalid = 0, arvalid = 0, bready = 0, rready = 0, wbit = 0;
    reg [1:0] wstrb = 0;
    reg [2:0] write_place = 0, read_place = 0;

    wire        awready, wready, bvalid, arready, rvalid;
    wire [1:0]  bresp, rresp;
    wire [31:0] rdata;

    always @(posedge bus_clk) begin
        resetn <= !resets;
        {bready, rready} <= {takes_b, takes_r};
        if (!awvalid || awready) {awvalid, write_place} <= {sends_aw, any_write_place};
        if (!wvalid || wready) {wvalid, wbit, wstrb} <= {sends_w, any_bit, any_strobes};
        if (!arvalid || arready) {arvalid, read_place} <= {sends_ar, any_read_place};
        if (resets || !resetn) {awvalid, wvalid, arvalid} <= 0;
    end

    `include "block.vh"

    wire [12:0] awaddr = {write_place, 10'd0}, araddr = {read_place, 10'd0};

    t_axi4_lite #(.ADDRESS_BITS(13)) slave (
        .aclk(bus_clk), .aresetn(resetn), .awprot(3'd0), .arprot(3'd0), .wdata({31'd0, wbit}), .wstrb({2'd0, wstrb}), .*);

    // What the slave has taken and not answered, and what it showed in the last cycle.
    reg        has_aw = 0, has_w = 0, has_ar = 0, b_waited = 0, r_waited = 0;
    reg [1:0]  last_bresp = 0, last_rresp = 0;
    reg [31:0] last_rdata = 0;

    always @(posedge bus_clk) begin
        has_aw <= resetn && ((awvalid && awready) || (has_aw && !(bvalid && bready)));
        has_w <= resetn && ((wvalid && wready) || (has_w && !(bvalid && bready)));
        has_ar <= resetn && ((arvalid && arready) || (has_ar && !(rvalid && rready)));
        {b_waited, r_waited} <= {bvalid && !bready, rvalid && !rready};
        {last_bresp, last_rresp, last_rdata} <= {bresp, rresp, rdata};
    end

    // A master that waits sees the slave start, on its access or on the other channel's.
    reg idled = 0, write_skipped = 0, read_skipped = 0;
    wire idles = resetn && ((awvalid && wvalid) || arvalid) && !request && !bvalid && !rvalid;
    wire write_passed = awvalid && wvalid && idles, read_passed = arvalid && idles;
    reg write_wanted = 0, read_wanted = 0;

    always @(posedge bus_clk) begin
        idled <= idles;
        {write_wanted, read_wanted} <= {write_passed, read_passed};
        if (!resetn || awready) write_skipped <= 0; else if (write_wanted && !write) write_skipped <= 1;
        if (!resetn || arready) read_skipped <= 0; else if (read_wanted && write) read_skipped <= 1;
    end

    assign protocol = !resetn ? bvalid || rvalid
        : bvalid != (has_aw && has_w) || rvalid != has_ar                           // one response to each request
       || (has_aw && awready) || (has_w && wready) || (has_ar && arready)
       || (b_waited && !(bvalid && bresp == last_bresp))                            // it stays until it is taken
       || (r_waited && !(rvalid && rresp == last_rresp && rdata == last_rdata))
       || (bvalid && bresp[0]) || (rvalid && rresp[0])                              // no EXOKAY or DECERR
       || (idled && idles)
       || (write_skipped && write_wanted && !write) || (read_skipped && read_wanted && write);

    // The response comes in the cycle after the handshake, and is what the slave shows at that time.
    service service (
        .pending(request), .address(write ? awaddr[12:2] : araddr[12:2]), .write_bit(wbit),
        .responds(write ? awready : arready), .fails(bresp[1]), .read_bit(rdata[0]), .*);
endmodule
