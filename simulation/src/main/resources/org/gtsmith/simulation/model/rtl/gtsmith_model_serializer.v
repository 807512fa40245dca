// The serializer and the transmitter's parallel clock, in step with the marks of the PLL.
//
// Each word's start is worked out from the last mark, so rounding to femtoseconds never adds up.
// The bits are written out one by one, which Icarus runs much faster than a loop.

`timescale 1fs / 1fs
`default_nettype none

module gtsmith_model_serializer (
    input  wire        TXUSRCLK2,
    input  wire        TXBUF_EN,
    input  wire        tx_pma_ready,
    input  wire [95:0] tx_mark,
    input  wire [31:0] tx_divider,
    input  wire        tx_twenty_bits,
    input  wire [19:0] tx_word,
    input  wire        tx_garbled,
    input  wire [1:0]  tx_quiet,
    input  wire        tx_phase_aligned,
    input  wire        tx_resting,
    output reg         tx_phase_locked = 1'b0,  // the parallel clock has moved to its aligned place
    output reg         tx_pma_clock = 1'b0,
    output wire        tx_pcs_clock,
    output wire        tx_clock_true,
    output reg  [19:0] tx_sent = 20'd0,
    output reg         tx_line = 1'b0,
    output reg  [1:0]  tx_line_quiet = 2'b01
);
    /* verilator no_inline_module */  // keeps this file's time unit in Verilator 5.006

    localparam real HALF_CYCLES_PER_MARK = 2400.0;  // a bit lasts as many as the divider says
    localparam real LARGEST_STEP_UI = 0.05;         // by which a word follows a change of the PLL

    gtsmith_model_random random ();

`ifdef GTSMITH_WORD
    real      late = 1.0;  // the bits on the pins, after the parallel clock
    reg [1:0] quiet;
    wire      beacon;
    gtsmith_model_line #(.SENDS(1'b1)) out (.pin(1'b0), .beacon(beacon));
    always @* tx_line = beacon;

`endif
    assign tx_pcs_clock = tx_pma_clock;
    assign tx_clock_true = 1'b1;

    wire [129:0] timing = {tx_phase_aligned && !TXBUF_EN, tx_twenty_bits, tx_divider, tx_mark};

    reg [129:0] timing_used = 130'd0;
    reg         twenty = 1'b0;
    reg [19:0]  word [0:0];  // arrays of one, which Icarus reads faster than variables
    reg [63:0]  ui [0:0];
    reg [31:0]  noise = 32'd1;
    reg [63:0]  user_edge = 64'd0;
    real        half_cycle = 1.0;
    real        word_time = 0.0;
    real        due = 0.0;     // the start of the next word
    real        lag = 0.0;     // how far that is still to move
    real        step;
    real        mark = 0.0;
    real        ahead = 0.0;   // half cycles from the mark to the next word
    integer     start;

    wire watch = TXUSRCLK2 && !TXBUF_EN && !tx_phase_locked;  // gated

    always @(posedge watch) user_edge <= $time;

    wire timing_changed = timing != timing_used;

    task retime(input fresh);
        begin
            ahead = $floor((due + lag - mark) / half_cycle * 65536.0 + 0.5) / 65536.0;
            if (tx_mark != timing_used[95:0]) ahead = ahead - HALF_CYCLES_PER_MARK;
            timing_used = timing;
            twenty = tx_twenty_bits;
            mark = tx_mark[63:0];
            half_cycle = tx_mark[95:64] / HALF_CYCLES_PER_MARK;
            ui[0] = {32'd0, $rtoi(half_cycle * tx_divider)};
            word_time = half_cycle * tx_divider * (twenty ? 20.0 : 16.0);
            lag = mark + ahead * half_cycle - due;
            if (fresh || lag > word_time || lag < -word_time) lag = 0.0;
            if (timing[129] && !tx_phase_locked) begin
                // Every aligned lane starts its words half a word after the user clock's edges.
                step = user_edge + word_time / 2.0;
                due = step + $ceil((due - step) / word_time) * word_time;
                lag = 0.0;
                #(due - $realtime);
            end
            tx_phase_locked = timing[129];
        end
    endtask

    task send_word;
        begin
            word[0] = tx_word;
            if (tx_garbled) begin
                noise = noise * 32'd1664525 + 32'd1013904223;
                word[0] = noise[31:12];
            end
            tx_pma_clock = 1'b1;
`ifdef GTSMITH_WORD
            if (tx_phase_locked) late = 1.0;
            quiet = tx_quiet;
            if (quiet != tx_line_quiet) fork
                #(late) tx_line_quiet = quiet;
            join_none
            out.send($realtime + late, ui[0], {47'd0, tx_quiet == 2'b00 ? word[0] : 20'd0}, twenty ? 7'd20 : 7'd16);
            #(ui[0] * (twenty ? 64'd10 : 64'd8)) tx_pma_clock = 1'b0;
            tx_sent = word[0];
`else
            tx_line_quiet = tx_quiet;
            tx_line = word[0][0];
            #(ui[0]) tx_line = word[0][1];
            #(ui[0]) tx_line = word[0][2];
            #(ui[0]) tx_line = word[0][3];
            #(ui[0]) tx_line = word[0][4];
            #(ui[0]) tx_line = word[0][5];
            #(ui[0]) tx_line = word[0][6];
            #(ui[0]) tx_line = word[0][7];
            #(ui[0]) tx_line = word[0][8];
            if (!twenty) tx_pma_clock = 1'b0;
            #(ui[0]) tx_line = word[0][9];
            #(ui[0]) tx_line = word[0][10];
            tx_pma_clock = 1'b0;
            tx_sent = word[0];
            #(ui[0]) tx_line = word[0][11];
            #(ui[0]) tx_line = word[0][12];
            #(ui[0]) tx_line = word[0][13];
            #(ui[0]) tx_line = word[0][14];
            #(ui[0]) tx_line = word[0][15];
            if (twenty) begin
                #(ui[0]) tx_line = word[0][16];
                #(ui[0]) tx_line = word[0][17];
                #(ui[0]) tx_line = word[0][18];
                #(ui[0]) tx_line = word[0][19];
            end
`endif
        end
    endtask

    initial forever begin
        wait (tx_pma_ready === 1'b1);  // polled
        due = $realtime;
        retime(1'b1);
        random.draw(0, 999, start);
`ifdef GTSMITH_WORD
        // Clocks that change together cost Verilator one time step. So all words of one PLL and rate start
        // on the same grid, and only their bits are late by the random phase.
        late = 1.0 + word_time * start / 1000.0;
        due = mark + $ceil((due - mark) / word_time) * word_time;
`else
        due = due + word_time * start / 1000.0;
`endif
        #(due - $realtime);
        while (tx_pma_ready) begin
            if (timing_changed) retime(1'b0);
            if (lag != 0.0) begin
                step = LARGEST_STEP_UI * ui[0];
                step = lag > step ? step : lag < -step ? -step : lag;
                lag = lag - step;
                due = due + step;
            end
            due = due + word_time;
            if (tx_resting) begin
                tx_line_quiet = 2'b01;
                tx_pma_clock = 1'b1;
                #(word_time / 2.0) tx_pma_clock = 1'b0;
            end else begin
                send_word;
            end
            #(due - $realtime);
        end
        tx_line_quiet = 2'b01;
        tx_phase_locked = 1'b0;
    end

endmodule

`default_nettype wire
`timescale 1ns / 1fs
