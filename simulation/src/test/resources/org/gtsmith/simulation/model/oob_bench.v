// Out-of-band signals and receiver detection, on one end that is looped by its pins.

`timescale 1ns / 1fs

module oob_bench;
    parameter [39:0] PRESENT = "TRUE";

    `include "bench.vh"

    wire p, n;
    lane #(.OOB(1), .PRESENT(PRESENT)) a (.txp(p), .txn(n), .rxp(p), .rxn(n));

    reg [2:0] heard = 0;
    integer   bursts = 0;
    real      began;

    always @(posedge a.rx_clock2) heard = heard | {a.RXCOMSASDET, a.RXCOMWAKEDET, a.RXCOMINITDET};
    always @(negedge a.RXELECIDLE) bursts = bursts + 1;

    task signal(input [2:0] kind, input real gap, input [2:0] expected);
        begin
            {heard, bursts} = 0;
            @(negedge a.tx_clock2) {a.TXCOMSAS, a.TXCOMWAKE, a.TXCOMINIT} = kind;
            @(negedge a.tx_clock2) {a.TXCOMSAS, a.TXCOMWAKE, a.TXCOMINIT} = 0;
            began = $realtime;
            @(posedge a.TXCOMFINISH) check(near($realtime - began, 6 * (106.7 + gap), 40), "the bursts keep SATA's times");
            pause(2);
            check(heard == expected && bursts == (expected == 0 ? 0 : 6), "the receiver tells the sequence");
        end
    endtask

    initial begin
        a.up;
        check(!a.RXELECIDLE, "traffic is not idle");
        a.TXELECIDLE = 1;
        pause(2);
        check(a.RXELECIDLE, "TXELECIDLE is");
        signal(3'b001, 320.0, 3'b001);
        signal(3'b010, 106.7, 3'b010);
        signal(3'b100, 960.0, 3'b100);
        a.modify(9'h06F, 16'h0100, 0);
        signal(3'b001, 320.0, 3'b000);
        a.RXELECIDLEMODE = 2'b11;
        #1 check(!a.RXELECIDLE, "RXELECIDLEMODE 11 gives a constant 0");
        {a.TXPD, a.RXPD} = 4'b1010;
        #200 a.TXDETECTRX = 1;
        @(posedge a.PHYSTATUS) #1 check(a.RXSTATUS == (PRESENT == "TRUE" ? 3 : 0), "detection gives its result");
        @(posedge a.rx_clock2) #1 check(!a.PHYSTATUS && a.RXSTATUS == 0, "for one cycle");
        finish;
    end
endmodule
