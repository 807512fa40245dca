// Three lanes from one end to another, over wires of different lengths.

`timescale 1ns / 1fs

module lanes_bench;
    parameter integer WIDTH = 20, PPM = 0, SKEW_UI = 45, LAST_LEVEL = 0;
    parameter [0:0] BYPASS = 0;

    `include "bench.vh"

    reg         start = 0;
    reg  [2:0]  up = 0;
    wire [2:0]  pins;
    wire [2:0]  done = {g[2].rx.RXPHALIGNDONE, g[1].rx.RXPHALIGNDONE, g[0].rx.RXPHALIGNDONE};
    wire [15:0] chain;

    genvar i;
    for (i = 0; i < 3; i = i + 1) begin : g
        localparam real WIRE_NS = 0.8 + 0.8 * SKEW_UI * (i == 0 ? 1 : i == 1 ? 2 : 0);

        reg delayed = 0;
        always @(posedge pins[i]) delayed <= #(WIRE_NS) 1'b1;
        always @(negedge pins[i]) delayed <= #(WIRE_NS) 1'b0;

        lane #(.WIDTH(WIDTH), .PPM(PPM), .BYPASS(BYPASS), .GIVEN_TX(i > 0))
            tx (.txp(pins[i]), .txn(), .rxp(1'b0), .rxn(1'b0));
        lane #(.WIDTH(WIDTH), .CORRECT(!BYPASS), .BYPASS(BYPASS), .GIVEN_RX(i > 0))
            rx (.txp(), .txn(), .rxp(delayed), .rxn(!delayed));

        assign chain[4 * i + 4 +: 4] = rx.RXCHBONDO;

        // Every lane runs from the first one's clocks, and sends its data.
        if (i > 0) begin
            assign g[i].tx.given_tx_clocks = {g[0].tx.tx_clock2, g[0].tx.tx_clock};
            assign g[i].rx.given_rx_clocks = {g[0].rx.rx_clock2, g[0].rx.rx_clock};
        end

        always @(chain) rx.RXCHBONDI = i == 0 ? 4'd0 : chain[4 * i +: 4];
        always @(done) rx.RXSYNCALLIN = &done;
        always @(g[0].rx.RXSYNCOUT) rx.RXSYNCIN = g[0].rx.RXSYNCOUT;

        initial begin
            #1 rx.RXSYNCMODE = i == 0;
            if (!BYPASS) {rx.RXCHBONDMASTER, rx.RXCHBONDSLAVE} = {i == 0, i != 0};
            rx.RXCHBONDLEVEL = i == 2 ? LAST_LEVEL : 2 - i;
            if (i > 0) wait (up[0]);
            fork
                begin g[i].tx.pll_up; g[i].tx.tx_up; end
                begin g[i].rx.pll_up; if (i == 0 && !BYPASS) g[i].rx.tx_up; g[i].rx.rx_up; end
            join
            if (BYPASS) g[i].tx.tx_align;
            up[i] = 1;
            wait (start) @(negedge tx.tx_clock2) {tx.sent, tx.count} = 0;
        end
    end

    integer apart = 0;
    reg     watching = 0;

    always @(posedge g[0].rx.rx_clock2) if (watching) begin
        if (g[0].rx.RXDATA !== g[1].rx.RXDATA || g[0].rx.RXDATA !== g[2].rx.RXDATA) apart = apart + 1;
    end

    task watch(input integer microseconds);
        begin
            pause(2);
            {apart, watching} = 1;
            g[2].rx.listen(microseconds);
            watching = 0;
        end
    endtask

    task each_rx(input [1:0] levels);
        begin
            {g[0].rx.RXDLYSRESET, g[0].rx.RXPHALIGNEN} = levels;
            {g[1].rx.RXDLYSRESET, g[1].rx.RXPHALIGNEN} = levels;
            {g[2].rx.RXDLYSRESET, g[2].rx.RXPHALIGNEN} = levels;
        end
    endtask

    task set_sync_attributes(input [15:0] bits);
        begin
            g[0].rx.modify(9'h010, 16'h8400, bits);
            g[1].rx.modify(9'h010, 16'h8400, bits);
            g[2].rx.modify(9'h010, 16'h8400, bits);
        end
    endtask

    initial begin
        choose;
        wait (&up) start = 1;
        pause(4);
        case (chosen)
            "bonded", "not_bonded": begin
                watch(1);
                check(apart > 0, "the lanes arrive apart");
                {g[0].rx.RXCHBONDEN, g[1].rx.RXCHBONDEN, g[2].rx.RXCHBONDEN} = 3'b111;
                watch(10);
                if (chosen == "bonded") begin
                    check(apart == 0 && g[2].rx.whole, "bonding brings them together");
                    check(g[0].rx.RXCHANISALIGNED && g[1].rx.RXCHANISALIGNED && g[2].rx.RXCHANISALIGNED, "and says so");
                    check(PPM == 0 || (PPM > 0 ? g[2].rx.skips : g[2].rx.repeats) > 0, "the slaves follow the corrections");
                end else begin
                    check(apart > 0 && !g[2].rx.RXCHANISALIGNED, "they stay apart");
                end
            end
            "automatic": begin  // figure 4-42
                set_sync_attributes(16'h0400);
                each_rx(2'b10);
                #20 each_rx(2'b00);
                wait (g[0].rx.RXSYNCDONE) check(&done, "every lane is aligned");
                watch(2);
                check(g[2].rx.whole, "the traffic arrives");
            end
            "manual", "manual_pins": begin  // figure 4-39
                set_sync_attributes(16'h8000);
                each_rx(2'b11);
                wait (g[0].rx.RXDLYSRESETDONE && g[1].rx.RXDLYSRESETDONE && g[2].rx.RXDLYSRESETDONE) each_rx(2'b01);
                g[0].rx.RXPHALIGN = 1;
                @(posedge done[0]) #20 {g[0].rx.RXPHALIGN, g[0].rx.RXDLYEN} = 2'b01;
                @(posedge done[0]) #20 {g[0].rx.RXDLYEN, g[1].rx.RXPHALIGN, g[2].rx.RXPHALIGN} = 3'b011;
                wait (&done) #20 {g[0].rx.RXDLYEN, g[1].rx.RXPHALIGN, g[2].rx.RXPHALIGN} = 3'b100;
                @(posedge done[0]) watch(2);
                check(g[2].rx.whole, "the traffic arrives");
                if (chosen == "manual_pins") begin
                    // The first lane is no witness: its own alignment moved the user clock, which it makes.
                    {g[1].tx.TXCHARDISPMODE, g[2].tx.TXCHARDISPMODE} = ~0;
                    pause(1);
                    repeat (100) #1.3 check(pins[1] == pins[2], "aligned transmitters have no skew");
                end
            end
            default: check(0, "the case exists");
        endcase
        finish;
    end
endmodule
