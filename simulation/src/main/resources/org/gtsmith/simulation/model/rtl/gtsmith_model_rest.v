// Lets a bench save time while it has no use for a lane's bits, as during a long reset. It sets `tx` or
// `rx` here. The clocks of the fabric run on, and every reset and lock takes its time as usual.
//   tx  the pins are idle
//   rx  the pins are not read, and count as carrying a signal; the data is noise

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_rest (
    input  wire [2:0] LOOPBACK,
    input  wire       TXBUF_EN,
    input  wire       TXUSRCLK2,
    input  wire       RXUSRCLK2,
    input  wire       RXUSERRDY,
    input  wire       tx_pma_clock,
    input  wire       rx_pcs_clock,
    input  wire       rx_pcs_held,
    output wire       tx_resting,
    output wire       rx_resting,
    // The clocks of the datapath, on the user's side and on the line's. They stop where it has nothing to do.
    output wire       tx_data_clock,
    output wire       tx_word_clock,
    output wire       rx_data_clock,
    output wire       rx_word_clock
);

    reg tx = 1'b0;
    reg rx = 1'b0;

`ifdef GTSMITH_WORD
    // A further clock would cost Verilator more than the work that it saves.
    wire tx_awake = 1'b1;
    wire rx_awake = 1'b1;
`else
    // A loopback needs the bits that TX sends, and a bypassed buffer has to keep its phase.
    wire tx_awake = !tx_resting || !TXBUF_EN;
    wire rx_awake = !rx || RXUSERRDY || !rx_pcs_held;
`endif

    assign tx_resting = tx && (rx || LOOPBACK == 3'b000);
    assign rx_resting = rx;
    assign tx_data_clock = TXUSRCLK2 && tx_awake;
    assign tx_word_clock = tx_pma_clock && tx_awake;
    assign rx_data_clock = RXUSRCLK2 && rx_awake;
    assign rx_word_clock = rx_pcs_clock && rx_awake;

    gtsmith_model_breach breach ();

    reg [8*16-1:0] timing;

    initial if ($value$plusargs("gtp_timing=%s", timing)) begin
        if (timing != "short" && timing != "hardware")
            #0.001 breach.report("parameter-illegal", "+gtp_timing must be short or hardware");
    end

endmodule

`default_nettype wire
