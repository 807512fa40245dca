// The generated modules behind a bus's slave: the bridge, a register at address 0, and the DRP of one site
// in page 1, which the wrapper's own port shares. The site answers at any time, or never.
// A clock is an enable here: it has an edge in each step in which it is high.

module block (
    input  wire        bus_clk, clk,
    input  wire        request, write,
    input  wire [12:2] address,
    input  wire [15:0] write_data,
    input  wire [1:0]  write_bytes,
    output wire        done, failed,
    output wire [31:0] read_data,
    output wire        site_answers,
    output wire        overlap          // the site gets an access while it has one
);
    (* anyseq *) wire answers, port_starts, may_read_status;

    wire        access, writes, selected, in_window, window_done, window_failed;
    wire [12:2] at;
    wire [15:0] data;
    wire [31:0] stored_word, window_word;

    t_bus_bridge #(.ADDRESS_BITS(13), .SILENCE_BITS(3)) bridge (
        .bus_clk(bus_clk), .bus_request(request), .bus_write(write), .bus_address(address),
        .bus_write_data(write_data), .bus_write_bytes(write_bytes), .bus_done(done), .bus_failed(failed),
        .bus_read_data(read_data), .clk(clk), .access(access), .write(writes), .address(at), .write_data(data),
        .read_data(stored_word | window_word), .is_readable(selected), .is_writable(selected),
        .is_drp(in_window), .drp_done(window_done), .drp_failed(window_failed));

    t_register #(.ADDRESS_BITS(13), .OFFSET(0), .STORED(16'h0001)) register (
        .clk(clk), .address(at), .write(access && writes), .write_data(data), .selected(selected),
        .read_data(stored_word), .stored(), .status(32'd0));

    wire enable, ready, port_ready, want, asked;
    reg  port_busy = 0, site_busy = 0, tick = 0;
    wire port_enable = port_starts && !port_busy;

    t_drp_window #(.BUS_ADDRESS_BITS(13)) window (
        .clk(clk), .bus_access(access), .bus_write(writes), .bus_address(at), .bus_write_data(data),
        .selected(in_window), .done(window_done), .failed(window_failed), .bus_read_data(window_word),
        .may_read_status(may_read_status), .port_enable(port_enable), .port_write(1'b0), .port_site(1'b0),
        .port_address(9'd0), .port_write_data(16'd0), .port_ready(port_ready), .enable(enable), .write(), .site(),
        .address(), .write_data(), .read_data(16'd0), .ready(ready), .site_asked(asked), .site_answers(site_answers));

    wire stalled;

    t_drp_user user (
        .clk(clk), .tick(tick), .alarm(tick), .started(1'b1), .bit_11(1'b1), .clocks_run(1'b0), .needs_clock(),
        .stalled(stalled), .bus_stalled(stalled),
        .enable(enable), .write(1'b0), .site(1'b0), .address(9'd0), .write_data(16'd0), .read_data(),
        .ready(ready), .drp_want(want), .drp_grant(want), .drp_enable(asked), .drp_write(), .drp_address(),
        .drp_write_data(), .drp_read_data(16'd0), .drp_ready(site_answers));

    assign site_answers = site_busy && answers;
    assign overlap = asked && site_busy;

    always @(posedge clk) begin
        tick <= !tick;
        port_busy <= port_enable || (port_busy && !port_ready);
        site_busy <= asked || (site_busy && !site_answers);
    end
endmodule
