// Sends the COMINIT, COMWAKE and COMSAS bursts of SATA and SAS (UG482, "TX Out-of-Band Signaling").

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_tx_oob (
    input  wire       tx_data_clock,
    input  wire       TXCOMINIT,
    input  wire       TXCOMWAKE,
    input  wire       TXCOMSAS,
    input  wire [3:0] SATA_BURST_SEQ_LEN,
    input  wire       tx_ready,
    output reg        TXCOMFINISH = 1'b0,
    output reg        tx_oob_sending = 1'b0,
    output reg        tx_oob_burst = 1'b0
);

    localparam real BURST_NS = 160 / 1.5;  // 160 UI at 1.5 Gb/s

    reg [3:0] gap = 4'd0;  // in the lengths of a burst
    reg       asked = 1'b0;
    reg       finished = 1'b0;
    reg       told = 1'b0;

    wire request = tx_ready && (TXCOMINIT || TXCOMWAKE || TXCOMSAS);
    wire news = request || finished != told || TXCOMFINISH;

    always @(posedge tx_data_clock) if (news) begin
        TXCOMFINISH <= finished != told;
        told <= finished;
        if (request && asked == told && !TXCOMFINISH) begin
            gap <= TXCOMINIT ? 4'd3 : TXCOMWAKE ? 4'd1 : 4'd9;
            asked <= !asked;
        end
    end

    initial forever begin
        wait (asked != finished);  // seldom
        tx_oob_sending = 1'b1;
        repeat ({28'd0, SATA_BURST_SEQ_LEN}) begin
            tx_oob_burst = 1'b1;
            #(BURST_NS) tx_oob_burst = 1'b0;
            #(BURST_NS * gap);
        end
        tx_oob_sending = 1'b0;
        finished = !finished;
    end

endmodule

`default_nettype wire
