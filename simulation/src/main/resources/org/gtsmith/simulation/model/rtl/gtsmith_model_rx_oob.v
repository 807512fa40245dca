// Detects electrical idle, and the COM sequences of SATA and SAS (UG482, "RX Out-of-Band Signaling").

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_rx_oob (
    input  wire        GTPRXP,
    input  wire        GTPRXN,
    input  wire [2:0]  LOOPBACK,
    input  wire        rx_data_clock,
    input  wire        SIGVALIDCLK,
    input  wire        RXOOBRESET,
    input  wire [1:0]  RXELECIDLEMODE,
    input  wire [47:0] PCS_RSVD_ATTR,
    input  wire        RXOOB_CLK_CFG_is_FABRIC,
    input  wire [2:0]  SATA_BURST_VAL,
    input  wire [2:0]  SATA_EIDLE_VAL,
    input  wire [31:0] SATA_MIN_BURST,
    input  wire [31:0] SATA_MAX_BURST,
    input  wire [31:0] SATA_MIN_INIT,
    input  wire [31:0] SATA_MAX_INIT,
    input  wire [31:0] SATA_MIN_WAKE,
    input  wire [31:0] SATA_MAX_WAKE,
    input  wire [31:0] SAS_MIN_COM,
    input  wire [31:0] SAS_MAX_COM,
    input  wire [1:0]  tx_line_quiet,
    output wire        RXELECIDLE,
    output reg         RXCOMINITDET = 1'b0,
    output reg         RXCOMWAKEDET = 1'b0,
    output reg         RXCOMSASDET = 1'b0,
    output wire        rx_idle
);

    // The attributes count steps of 20 ns, which puts the vendor's values around SATA's times.
    localparam integer SAMPLES_PER_STEP = 2;
    localparam real    SAMPLE_NS = 10.000001;  // off the grid of the line's edges

    wire powered = PCS_RSVD_ATTR[8] && !RXOOBRESET;
    wire unused_reserved = &{PCS_RSVD_ATTR[47:9], PCS_RSVD_ATTR[7:0]};
    wire unused_inhibit = tx_line_quiet[1];

    reg       idle = 1'b1;
    reg       sample;
    reg       sample_before = 1'b1;
    integer   samples = 0;  // since the line last changed between idle and active
    reg [2:0] kind = 3'd0;  // {SAS, WAKE, INIT}: what the last gaps fit
    reg [2:0] fits;
    reg [3:0] bursts = 4'd0;
    reg [3:0] gaps = 4'd0;
    reg       reported = 1'b0;
    reg [2:0] detected = 3'd0;  // each toggles
    reg [2:0] told = 3'd0;

    assign rx_idle = idle && powered;
    assign RXELECIDLE = RXELECIDLEMODE != 2'b11 && idle;

    function lasted(input integer least, input integer most);
        lasted = samples >= least * SAMPLES_PER_STEP && samples <= most * SAMPLES_PER_STEP;
    endfunction

    task end_burst;
        begin
            if (!lasted(SATA_MIN_BURST, SATA_MAX_BURST)) {bursts, gaps, reported} = 9'd0;
            else if (bursts != 4'd15) bursts = bursts + 4'd1;
            if (bursts >= {1'b0, SATA_BURST_VAL} && gaps >= {1'b0, SATA_EIDLE_VAL} && gaps != 4'd0 && !reported) begin
                detected = detected ^ kind;
                reported = 1'b1;
            end
        end
    endtask

    task end_gap;
        begin
            fits = {lasted(SAS_MIN_COM, SAS_MAX_COM), lasted(SATA_MIN_WAKE, SATA_MAX_WAKE),
                    lasted(SATA_MIN_INIT, SATA_MAX_INIT)};
            if (fits != kind || fits == 3'd0) {bursts, gaps, reported} = {3'd0, fits != 3'd0 && bursts != 4'd0, 5'd0};
            if (fits != 3'd0 && bursts != 4'd0 && gaps != 4'd15) gaps = gaps + 4'd1;
            kind = fits;
        end
    endtask

    // With the fabric as its source, the detector works once that clock has started.
    reg fabric_clocked = 1'b0;

`ifdef GTSMITH_WORD
    reg was_low = 1'b0;

    /* verilator lint_off LATCH */  // a latch costs less than a clock
    always @* if (!SIGVALIDCLK) was_low = 1'b1;
    always @* if (SIGVALIDCLK && was_low) fabric_clocked = 1'b1;
    /* verilator lint_on LATCH */
`else
    initial begin
        wait (SIGVALIDCLK === 1'b0);
        wait (SIGVALIDCLK === 1'b1);
        fabric_clocked = 1'b1;
    end
`endif

    wire working = powered && (fabric_clocked || !RXOOB_CLK_CFG_is_FABRIC);

    initial forever begin
        wait (working === 1'b1);  // polled
        #(SAMPLE_NS);
        sample = !working || (LOOPBACK == 3'b010 ? tx_line_quiet[0] : (GTPRXP ^ GTPRXN) !== 1'b1);
        if (samples < 1000) samples = samples + 1;
        if (sample != idle && (sample == sample_before || !working)) begin
            if (sample) end_burst;
            else end_gap;
            idle = sample;
            samples = 0;
        end
        sample_before = sample;
    end

    wire news = detected != told || RXCOMINITDET || RXCOMWAKEDET || RXCOMSASDET;

    always @(posedge rx_data_clock) if (news) begin
        {RXCOMSASDET, RXCOMWAKEDET, RXCOMINITDET} <= detected ^ told;
        told <= detected;
    end

endmodule

`default_nettype wire
