// The claims that both buses share. An access is pending from the master's request to the slave's response.

module service (
    input  wire        bus_clk, clk,
    input  wire        pending, write,
    input  wire [12:2] address,
    input  wire        write_bit,
    input  wire        responds, fails,
    input  wire        read_bit,
    input  wire        site_answers, overlap,
    output wire        wrong_data,
    output wire        hangs_stopped,
    output wire        hangs_running,
    output wire        succeeds
);
    wire ends_well = pending && responds && !fails;
    wire waits = pending && !responds;

    // After a write that has failed or was withdrawn, the register may hold either value.
    reg known = 1, value = 0, answered = 0;

    always @(posedge bus_clk) begin
        if (pending && write && address == 0) {known, value} <= {ends_well, write_bit};
    end

    always @($global_clock) answered <= pending && !(responds && bus_clk) && (answered || (site_answers && clk));

    assign wrong_data = overlap || (ends_well && (address == 0 ? !write && known && read_bit != value
                                                              : address[12:11] != 2'b10 || !answered));

    // Cycles of the bus since the DRP clock's last edge; and rounds, in each of which both clocks have an edge.
    reg [4:0] still = 0;
    reg [6:0] rounds = 0;
    reg       bus_ticked = 0, drp_ticked = 0;
    wire      round = (bus_ticked || bus_clk) && (drp_ticked || clk);

    always @($global_clock) begin
        still <= clk || !waits ? 0 : still + bus_clk;
        bus_ticked <= !round && (bus_ticked || bus_clk);
        drp_ticked <= !round && (drp_ticked || clk);
        rounds <= !waits ? 0 : rounds + round;
    end

    assign hangs_stopped = still == 20;
    assign hangs_running = rounds == 80;
    assign succeeds = ends_well && address != 0;
endmodule
