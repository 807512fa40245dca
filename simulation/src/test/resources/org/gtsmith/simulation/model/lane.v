// One end of a link for the benches: a reference clock, a PLL and a channel, with the guide's
// sequences as tasks. A bench drives the inputs through the registers of the same names.

`timescale 1ns / 1fs

module lane #(
    parameter integer WIDTH = 20,
    parameter integer DIVIDER = 4,    // 1.25 Gb/s, from a PLL at 2.5 GHz
    parameter integer PPM = 0,
    parameter [0:0]   CODED = 1,
    parameter [0:0]   BYPASS = 0,
    parameter [0:0]   CORRECT = 0,    // on K28.5 D16.2, with RXUSRCLK from the transmitter
    parameter [0:0]   LOCAL_CLOCK = CORRECT,
    parameter integer COMMA_WORD = 2,
    parameter integer HEADER = 0,     // the bits of a gearbox's header, or 0
    parameter [0:0]   OOB = 0,
    parameter [39:0]  PRESENT = "TRUE",
    parameter [39:0]  SPEEDUP = "FALSE",
    parameter [0:0]   GIVEN_TX = 0,   // the bench drives given_tx_clocks
    parameter [0:0]   GIVEN_RX = 0
) (
    input  wire rxp,
    input  wire rxn,
    output wire txp,
    output wire txn
);

    reg  refclk = 0, refclk_on = 1, second_refclk = 0, drpclk = 0;
    real drp_half_period = 10.0;
    real half_period = 4.0 / (1.0 + PPM * 1e-6);

    always #(half_period) refclk = refclk_on && !refclk;
    always #(drp_half_period) drpclk = !drpclk;

    reg PLL0PD = 1, PLL0RESET = 0, PLL1PD = 1, PLL1RESET = 0, PLL0LOCKEN = 1;
    reg [2:0] PLL0REFCLKSEL = 1;
    wire PLL0LOCK, PLL1LOCK, PLL0REFCLKLOST, reference, pll0, pll0_reference, pll1, pll1_reference;

    reg         to_common = 0, DRPEN = 0, DRPWE = 0;
    reg  [8:0]  DRPADDR = 0;
    reg  [15:0] DRPDI = 0;
    wire [15:0] channel_do, common_do;
    wire        channel_ready, common_ready;
    wire [15:0] DRPDO = to_common ? common_do : channel_do;
    wire        DRPRDY = to_common ? common_ready : channel_ready;

    reg GTTXRESET = 0, GTRXRESET = 0, TXPMARESET = 0, TXPCSRESET = 0, RXPMARESET = 0, RXPCSRESET = 0,
        RXBUFRESET = 0, GTRESETSEL = 0, TXUSERRDY = 0, RXUSERRDY = 0, TX8B10BEN = CODED, RX8B10BEN = CODED,
        TXPOLARITY = 0, RXPOLARITY = 0, TXINHIBIT = 0, TXELECIDLE = 0, RXGEARBOXSLIP = 0, TXPRBSFORCEERR = 0,
        RXPRBSCNTRESET = 0, RXCOMMADETEN = 1, RXPCOMMAALIGNEN = CODED, RXMCOMMAALIGNEN = CODED, RXSLIDE = 0,
        RXCDRHOLD = 0, TXDLYSRESET = 0, TXPHINIT = 0, TXPHALIGN = 0, TXDLYEN = 0, TXPHALIGNEN = BYPASS,
        RXDLYSRESET = 0, RXPHALIGN = 0, RXDLYEN = 0, RXPHALIGNEN = 0, RXDDIEN = BYPASS, RXSYNCMODE = 1,
        RXSYNCIN = 0, RXSYNCALLIN = 0, RXCHBONDEN = 0, RXCHBONDMASTER = 0, RXCHBONDSLAVE = 0, TXCOMINIT = 0,
        TXCOMWAKE = 0, TXCOMSAS = 0, TXDETECTRX = 0;
    reg [1:0] TXPD = 0, RXPD = 0, TXSYSCLKSEL = 0, RXSYSCLKSEL = 0, RXELECIDLEMODE = 0;
    reg [2:0] TXRATE = 0, RXRATE = 0, TXOUTCLKSEL = 2, RXOUTCLKSEL = 2, LOOPBACK = 0, TXHEADER = 0,
        TXPRBSSEL = 0, RXPRBSSEL = 0, RXCHBONDLEVEL = 0;
    reg [3:0] TXCHARISK = 0, TXCHARDISPMODE = 0, TXCHARDISPVAL = 0, TX8B10BBYPASS = 0, RXCHBONDI = 0;
    reg [6:0] TXSEQUENCE = 0;
    reg [31:0] TXDATA = 0;
    wire TXOUTCLK, RXOUTCLK, TXRESETDONE, RXRESETDONE, TXPMARESETDONE, RXPMARESETDONE, TXRATEDONE, RXRATEDONE,
        RXCDRLOCK, RXBYTEISALIGNED, RXBYTEREALIGN, RXCOMMADET, RXCHANISALIGNED, RXCHANREALIGN, RXCHANBONDSEQ,
        RXHEADERVALID, RXPRBSERR, TXDLYSRESETDONE, TXPHINITDONE, TXPHALIGNDONE, RXDLYSRESETDONE,
        RXPHALIGNDONE, RXSYNCOUT, RXSYNCDONE, TXCOMFINISH, RXCOMINITDET, RXCOMWAKEDET, RXCOMSASDET,
        RXELECIDLE, PHYSTATUS;
    wire [1:0] TXBUFSTATUS, RXCLKCORCNT, RXDATAVALID;
    wire [2:0] RXBUFSTATUS, RXHEADER, RXSTATUS;
    wire [3:0] RXCHARISK, RXCHARISCOMMA, RXDISPERR, RXNOTINTABLE, RXCHBONDO;
    wire [31:0] RXDATA;

    // The user clocks. A bench may stop them, or give those of another lane.
    reg  clocks_on = 1, halve = WIDTH > 20, tx_half = 0, rx_half = 0;
    wire [1:0] given_tx_clocks, given_rx_clocks;  // USRCLK2 and USRCLK
    wire tx_source = TXOUTCLK && clocks_on;
    wire rx_source = RXOUTCLK && clocks_on;

    always @(posedge tx_source) tx_half = !tx_half;
    always @(posedge rx_source) rx_half = !rx_half;

    wire tx_clock, tx_clock2;
    BUFG tx_bufg (.I(GIVEN_TX ? given_tx_clocks[0] : tx_source), .O(tx_clock));
    BUFG tx_bufg2 (.I(GIVEN_TX ? given_tx_clocks[1] : halve ? tx_half : tx_source), .O(tx_clock2));
    wire rx_clock = GIVEN_RX ? given_rx_clocks[0] : LOCAL_CLOCK ? tx_clock : rx_source;
    wire rx_clock2 = GIVEN_RX ? given_rx_clocks[1] : LOCAL_CLOCK ? tx_clock2 : halve ? rx_half : rx_source;

    IBUFDS_GTE2 buffer (.I(refclk), .IB(!refclk), .CEB(1'b0), .O(reference));

    GTPE2_COMMON #(.PLL0_FBDIV(4), .PLL0_FBDIV_45(5), .PLL1_FBDIV(4), .PLL1_FBDIV_45(4)) common (
        .GTREFCLK0(reference), .GTREFCLK1(reference && second_refclk),
        .PLL0REFCLKSEL(PLL0REFCLKSEL), .PLL1REFCLKSEL(3'b001),
        .BGBYPASSB(1'b1), .BGMONITORENB(1'b1), .BGPDB(1'b1), .PLL0LOCKEN(PLL0LOCKEN), .PLL1LOCKEN(1'b1),
        .PLL0PD(PLL0PD), .PLL0RESET(PLL0RESET), .PLL0LOCK(PLL0LOCK), .PLL0OUTCLK(pll0), .PLL0OUTREFCLK(pll0_reference),
        .PLL1PD(PLL1PD), .PLL1RESET(PLL1RESET), .PLL1LOCK(PLL1LOCK), .PLL1OUTCLK(pll1), .PLL1OUTREFCLK(pll1_reference),
        .PLL0LOCKDETCLK(drpclk), .PLL0REFCLKLOST(PLL0REFCLKLOST),
        .DRPCLK(drpclk), .DRPEN(DRPEN && to_common), .DRPWE(DRPWE), .DRPADDR(DRPADDR[7:0]), .DRPDI(DRPDI),
        .DRPDO(common_do), .DRPRDY(common_ready)
    );

    GTPE2_CHANNEL #(
        .SIM_RESET_SPEEDUP(SPEEDUP), .SIM_RECEIVER_DETECT_PASS(PRESENT), .TX_DATA_WIDTH(WIDTH), .RX_DATA_WIDTH(WIDTH),
        .TXGEARBOX_EN(HEADER != 0 ? "TRUE" : "FALSE"), .RXGEARBOX_EN(HEADER != 0 ? "TRUE" : "FALSE"),
        .GEARBOX_MODE(HEADER == 2 ? 3'b001 : 3'b000), .PCS_RSVD_ATTR(OOB ? 48'h100 : 48'h0), .SATA_BURST_SEQ_LEN(4'd6),
        .TXOUT_DIV(DIVIDER), .RXOUT_DIV(DIVIDER), .ALIGN_COMMA_WORD(COMMA_WORD), .ALIGN_COMMA_ENABLE(10'h3FF),
        .TXBUF_EN(BYPASS ? "FALSE" : "TRUE"), .TX_XCLK_SEL(BYPASS ? "TXUSR" : "TXOUT"), .TXSYNC_OVRD(BYPASS),
        .RXBUF_EN(BYPASS ? "FALSE" : "TRUE"), .RX_XCLK_SEL(BYPASS ? "RXUSR" : "RXREC"),
        .TXBUF_RESET_ON_RATE_CHANGE("TRUE"), .CLK_CORRECT_USE(CORRECT ? "TRUE" : "FALSE"), .CLK_COR_SEQ_LEN(2),
        .CLK_COR_SEQ_1_1(10'h1BC), .CLK_COR_SEQ_1_2(10'h050), .CLK_COR_MIN_LAT(20), .CLK_COR_MAX_LAT(24),
        .CHAN_BOND_SEQ_LEN(1), .CHAN_BOND_SEQ_1_1(10'h17C), .CHAN_BOND_MAX_SKEW(7)
    ) channel (
        .PLL0CLK(pll0), .PLL0REFCLK(pll0_reference), .PLL1CLK(pll1), .PLL1REFCLK(pll1_reference),
        .GTPRXP(rxp), .GTPRXN(rxn), .GTPTXP(txp), .GTPTXN(txn),
        .TXUSRCLK(tx_clock), .TXUSRCLK2(tx_clock2), .RXUSRCLK(rx_clock), .RXUSRCLK2(rx_clock2),
        .DRPCLK(drpclk), .DRPEN(DRPEN && !to_common), .DRPWE(DRPWE), .DRPADDR(DRPADDR), .DRPDI(DRPDI),
        .DRPDO(channel_do), .DRPRDY(channel_ready),
        .GTTXRESET(GTTXRESET), .GTRXRESET(GTRXRESET), .TXPMARESET(TXPMARESET), .TXPCSRESET(TXPCSRESET),
        .RXPMARESET(RXPMARESET), .RXPCSRESET(RXPCSRESET), .RXBUFRESET(RXBUFRESET), .GTRESETSEL(GTRESETSEL),
        .TXUSERRDY(TXUSERRDY), .RXUSERRDY(RXUSERRDY), .TXRATE(TXRATE), .RXRATE(RXRATE), .TXPD(TXPD),
        .RXPD(RXPD), .TXSYSCLKSEL(TXSYSCLKSEL), .RXSYSCLKSEL(RXSYSCLKSEL), .TXOUTCLKSEL(TXOUTCLKSEL),
        .RXOUTCLKSEL(RXOUTCLKSEL), .LOOPBACK(LOOPBACK), .TXDATA(TXDATA), .TXCHARISK(TXCHARISK),
        .TXCHARDISPMODE(TXCHARDISPMODE), .TXCHARDISPVAL(TXCHARDISPVAL), .TX8B10BBYPASS(TX8B10BBYPASS),
        .TX8B10BEN(TX8B10BEN), .RX8B10BEN(RX8B10BEN), .TXPOLARITY(TXPOLARITY), .RXPOLARITY(RXPOLARITY),
        .TXINHIBIT(TXINHIBIT), .TXELECIDLE(TXELECIDLE), .TXHEADER(TXHEADER), .TXSEQUENCE(TXSEQUENCE),
        .RXGEARBOXSLIP(RXGEARBOXSLIP), .TXPRBSSEL(TXPRBSSEL), .TXPRBSFORCEERR(TXPRBSFORCEERR),
        .RXPRBSSEL(RXPRBSSEL), .RXPRBSCNTRESET(RXPRBSCNTRESET), .RXCOMMADETEN(RXCOMMADETEN),
        .RXPCOMMAALIGNEN(RXPCOMMAALIGNEN), .RXMCOMMAALIGNEN(RXMCOMMAALIGNEN), .RXSLIDE(RXSLIDE),
        .RXCDRHOLD(RXCDRHOLD), .TXDLYSRESET(TXDLYSRESET), .TXPHINIT(TXPHINIT), .TXPHALIGN(TXPHALIGN),
        .TXDLYEN(TXDLYEN), .TXPHALIGNEN(TXPHALIGNEN), .RXDLYSRESET(RXDLYSRESET), .RXPHALIGN(RXPHALIGN),
        .RXDLYEN(RXDLYEN), .RXPHALIGNEN(RXPHALIGNEN), .RXDDIEN(RXDDIEN), .RXSYNCMODE(RXSYNCMODE),
        .RXSYNCIN(RXSYNCIN), .RXSYNCALLIN(RXSYNCALLIN), .RXCHBONDEN(RXCHBONDEN),
        .RXCHBONDMASTER(RXCHBONDMASTER), .RXCHBONDSLAVE(RXCHBONDSLAVE), .RXCHBONDLEVEL(RXCHBONDLEVEL),
        .RXCHBONDI(RXCHBONDI), .TXCOMINIT(TXCOMINIT), .TXCOMWAKE(TXCOMWAKE), .TXCOMSAS(TXCOMSAS),
        .TXDETECTRX(TXDETECTRX), .RXELECIDLEMODE(RXELECIDLEMODE), .TXOUTCLK(TXOUTCLK), .RXOUTCLK(RXOUTCLK),
        .TXRESETDONE(TXRESETDONE), .RXRESETDONE(RXRESETDONE), .TXPMARESETDONE(TXPMARESETDONE),
        .RXPMARESETDONE(RXPMARESETDONE), .TXRATEDONE(TXRATEDONE), .RXRATEDONE(RXRATEDONE),
        .TXBUFSTATUS(TXBUFSTATUS), .RXBUFSTATUS(RXBUFSTATUS), .RXCDRLOCK(RXCDRLOCK), .RXDATA(RXDATA),
        .RXCHARISK(RXCHARISK), .RXCHARISCOMMA(RXCHARISCOMMA), .RXDISPERR(RXDISPERR),
        .RXNOTINTABLE(RXNOTINTABLE), .RXBYTEISALIGNED(RXBYTEISALIGNED), .RXBYTEREALIGN(RXBYTEREALIGN),
        .RXCOMMADET(RXCOMMADET), .RXCLKCORCNT(RXCLKCORCNT), .RXCHBONDO(RXCHBONDO),
        .RXCHANISALIGNED(RXCHANISALIGNED), .RXCHANREALIGN(RXCHANREALIGN), .RXCHANBONDSEQ(RXCHANBONDSEQ),
        .RXHEADER(RXHEADER), .RXHEADERVALID(RXHEADERVALID), .RXDATAVALID(RXDATAVALID), .RXPRBSERR(RXPRBSERR),
        .TXDLYSRESETDONE(TXDLYSRESETDONE), .TXPHINITDONE(TXPHINITDONE), .TXPHALIGNDONE(TXPHALIGNDONE),
        .RXDLYSRESETDONE(RXDLYSRESETDONE), .RXPHALIGNDONE(RXPHALIGNDONE), .RXSYNCOUT(RXSYNCOUT),
        .RXSYNCDONE(RXSYNCDONE), .TXCOMFINISH(TXCOMFINISH), .RXCOMINITDET(RXCOMINITDET),
        .RXCOMWAKEDET(RXCOMWAKEDET), .RXCOMSASDET(RXCOMSASDET), .RXELECIDLE(RXELECIDLE),
        .PHYSTATUS(PHYSTATUS), .RXSTATUS(RXSTATUS)
    );

    // The inputs change on falling edges, clear of the model's rising ones.
    reg [15:0] got;
    integer    drp_cycles;

    task drp(input write, input [8:0] address, input [15:0] data);
        begin
            @(negedge drpclk) {DRPEN, DRPWE, DRPADDR, DRPDI} = {1'b1, write, address, data};
            @(negedge drpclk) {DRPEN, DRPWE} = 2'b00;
            for (drp_cycles = 1; !DRPRDY; drp_cycles = drp_cycles + 1) @(negedge drpclk);
            got = DRPDO;
        end
    endtask

    task modify(input [8:0] address, input [15:0] mask, input [15:0] bits);
        begin
            drp(0, address, 0);
            drp(1, address, got & ~mask | bits);
        end
    endtask

    task clear_bit_11;
        modify(9'h011, 16'h0800, 16'h0000);
    endtask

    task restore_bit_11;
        modify(9'h011, 16'h0800, WIDTH % 20 == 0 ? 16'h0800 : 16'h0000);
    endtask

    task pll_up;
        begin
            #600 {PLL0PD, PLL0RESET} = 2'b01;
            #20 PLL0RESET = 0;
            wait (PLL0LOCK);
        end
    endtask

    task tx_up;
        begin
            {GTTXRESET, TXUSERRDY} = 2'b10;
            #20 GTTXRESET = 0;
            wait (TXPMARESETDONE) TXUSERRDY = 1;
            wait (TXRESETDONE);
        end
    endtask

    task rx_begin;
        begin
            {GTRXRESET, RXUSERRDY} = 2'b10;
            clear_bit_11;
            GTRXRESET = 0;
        end
    endtask

    task rx_finish;
        begin
            @(negedge RXPMARESETDONE) restore_bit_11;
            wait (RXPMARESETDONE) RXUSERRDY = 1;
            wait (RXRESETDONE);
        end
    endtask

    task rx_up;
        begin
            rx_begin;
            rx_finish;
        end
    endtask

    task up;
        begin
            pll_up;
            tx_up;
            rx_up;
        end
    endtask

    // Figure 3-12.
    task tx_align;
        begin
            {TXDLYEN, TXDLYSRESET} = 2'b01;
            @(posedge TXDLYSRESETDONE) #20 {TXDLYSRESET, TXPHINIT} = 2'b01;
            @(posedge TXPHINITDONE) #20 {TXPHINIT, TXPHALIGN} = 2'b01;
            @(posedge TXPHALIGNDONE) #20 {TXPHALIGN, TXDLYEN} = 2'b01;
            @(posedge TXPHALIGNDONE);
        end
    endtask

    // Its first two steps, by logic that samples TXPHINITDONE between the model's changes and then gives up.
    reg saw_dip;

    task tx_initialize_slowly;
        begin
            {TXDLYEN, TXDLYSRESET, saw_dip} = 3'b010;
            @(posedge TXDLYSRESETDONE) #20 {TXDLYSRESET, TXPHINIT} = 2'b01;
            #0.5 repeat (1300) #10 saw_dip = saw_dip || !TXPHINITDONE;
            TXPHINIT = 0;
        end
    endtask

    // Figure 4-37.
    task rx_align;
        begin
            RXDLYSRESET = 1;
            #20 RXDLYSRESET = 0;
            @(posedge RXDLYSRESETDONE);
            repeat (2) @(posedge RXPHALIGNDONE);
        end
    endtask

    // Traffic for 8B/10B: frames of 32 bytes, each K28.5 D16.2 K28.3 and 29 bytes of a count.
    // The checker skips K28.5 D16.2 wherever it stands, since clock correction adds and drops it.
    localparam integer BYTES = WIDTH > 20 ? 4 : 2;

    reg       traffic = CODED, checking = 0, after_comma = 0, counting = 0;
    reg [4:0] sent = 0;
    reg [7:0] count = 0, expected = 0, symbol;
    integer   good = 0, bad = 0, skips = 0, repeats = 0, tx_at, rx_at;

    always @(posedge tx_clock2) if (traffic) for (tx_at = 0; tx_at < BYTES; tx_at = tx_at + 1) begin
        TXDATA[8 * tx_at +: 8] <= sent == 0 ? 8'hBC : sent == 1 ? 8'h50 : sent == 2 ? 8'h7C : count;
        TXCHARISK[tx_at] <= sent == 0 || sent == 2;
        if (sent > 2) count = count + 1;
        sent = sent + 1;
    end

    always @(posedge rx_clock2) if (checking) begin
        if (RXCLKCORCNT == 2'b01) skips = skips + 1;
        if (RXCLKCORCNT == 2'b11) repeats = repeats + 1;
        for (rx_at = 0; rx_at < BYTES; rx_at = rx_at + 1) begin
            symbol = RXDATA[8 * rx_at +: 8];
            if (RXDISPERR[rx_at] || RXNOTINTABLE[rx_at]) begin
                bad = bad + 1;
            end else if (RXCHARISK[rx_at]) begin
                if (symbol == 8'hBC ? !RXCHARISCOMMA[rx_at] || rx_at % COMMA_WORD != 0 : symbol != 8'h7C) bad = bad + 1;
                counting = 1;
            end else if (after_comma) begin
                if (symbol != 8'h50) bad = bad + 1;
            end else if (counting) begin
                if (good + bad > 0 && symbol != expected) bad = bad + 1;
                else good = good + 1;
                expected = symbol + 1;
            end
            after_comma = RXCHARISK[rx_at] && symbol == 8'hBC;
        end
    end

    // Whether the traffic arrives whole for so many microseconds.
    reg whole;

    task listen(input integer microseconds);
        begin
            {good, bad, skips, repeats, after_comma, counting} = 0;
            checking = 1;
            repeat (microseconds) #1000;
            checking = 0;
            whole = bad == 0 && good > 20 * microseconds;
        end
    endtask

    // The mean period of a clock, over 200 cycles.
    real period, began;

    task time_tx_clock;
        begin
            @(posedge TXOUTCLK) began = $realtime;
            repeat (200) @(posedge TXOUTCLK);
            period = ($realtime - began) / 200;
        end
    endtask

endmodule
