// The clock and data recovery and the deserializer (UG482, "RX CDR").
//
// It samples the line in the middle of each bit of its own clock, and moves that clock towards the
// edges that it sees. It is locked after a stretch of words in which the edges lay where it expects
// them, at a frequency within its reach; until then it gives noise. With the hardware's timing it must
// first have had a signal for as long as it takes to adapt.
//
// The parallel clock has a cycle for each 16 or 20 bits, as bit 11 of register 0x011 says. So at widths
// of 20 and 40 it runs at 5/4 of its rate while the steps of a reset keep that bit clear.

`timescale 1fs / 1fs
`default_nettype none

module gtsmith_model_cdr (
    input  wire        GTPRXP,
    input  wire        GTPRXN,
    input  wire [2:0]  LOOPBACK,
    input  wire        RXCDRHOLD,
    input  wire [82:0] RXCDR_CFG,
    input  wire        tx_line,
    input  wire [1:0]  tx_line_quiet,
    input  wire        rx_pma_ready,
    input  wire        rx_free_running,
    input  wire        rx_resting,
    input  wire        rx_pcs_held,
    input  wire [95:0] rx_mark,
    input  wire [31:0] rx_divider,
    input  wire        rx_twenty_bits,
    input  wire        rx_garbled,
    input  wire        rx_pma_slide,  // toggles to make the clock 2 UI later
    output reg         RXCDRLOCK = 1'b0,
    output wire        rx_clock_true,
    output wire        rx_clock_settling,
    output wire        rx_cdr_adapting,  // it cannot lock yet; a bench may let the line rest
    output reg         rx_pma_clock = 1'b0,
    output reg  [19:0] rx_sampled = 20'd0
);
    /* verilator no_inline_module */  // keeps this file's time unit in Verilator 5.006

    localparam real    HALF_CYCLES_PER_MARK = 2400.0;
    localparam real    EYE_UI = 0.3;           // how far an edge may lie from its place
    localparam real    LARGEST_STEP_UI = 0.2;  // of the clock, in one word
    localparam integer LONGEST_SILENCE = 32;   // words without an edge
    localparam integer USUAL_LOCK_UI = 50000;  // DS181 table 55
    localparam integer LONGEST_LOCK_UI = 2300000;

    gtsmith_model_random random ();

    // Bit 26 of RXCDR_CFG is set in the values for spread spectrum alone (tables 4-13 to 4-15).
    wire spread = RXCDR_CFG[26];
    wire unused_loop_filter = &{RXCDR_CFG[82:27], RXCDR_CFG[25:0]};

    wire looped = LOOPBACK == 3'b010;
    wire line = looped ? tx_line : GTPRXP;

    wire [128:0] timing = {rx_pma_slide, rx_twenty_bits, rx_divider[30:0], rx_mark};
    wire         unused_divider = rx_divider[31];

    reg [128:0] timing_used = 129'd0;
    reg         twenty = 1'b0;
    reg [19:0]  word [0:0];  // arrays of one, which Icarus reads faster than variables
    reg [63:0]  ui [0:0];
    reg [31:0]  noise = 32'd1;
    real        bit_time = 1.0;
    real        word_time = 0.0;
    real        due = 0.0;      // the first sample of the next word
    real        drift = 0.0;    // of the signal against the PLL, in each word
    real        moved = 0.0;    // the clock's steps in this stretch
    real        error = 0.0;    // of the last edge, in UI
    real        step;
    reg         listening = 1'b0;
    reg         heard = 1'b0;
    reg         stray = 1'b0;   // an edge lay outside the eye
    reg         signal;
    reg         first_lock = 1'b0;
    reg         following = 1'b0;
    reg [1:0]   parities = 2'd0;
    integer     stretch = 64;
    integer     words = 0;
    integer     silence = 0;
    integer     adaptation = 0;  // in words, as is what is left of it
    integer     to_adapt = 0;
    reg         rested = 1'b0;   // the line has rested for so long that the CDR would have locked

    // A held clock is the reference's, and as steady as one that follows a signal.
    assign rx_clock_true = following || rested || RXCDRHOLD;
    assign rx_cdr_adapting = to_adapt != 0 && !RXCDRHOLD;
    assign rx_clock_settling = first_lock && !following;

    // The phase detector. In lock, one edge of each word is enough.
    task hear_edge(input real moment);
        begin
            error = (moment - due) / bit_time;
            error = error - $floor(error) - 0.5;
            if (error > EYE_UI || error < -EYE_UI) stray = 1'b1;
            heard = 1'b1;
            listening = !following && rx_pma_ready;
        end
    endtask

`ifdef GTSMITH_WORD
    gtsmith_model_line in (.pin(line), .beacon());

    // Takes the samples and the edges of a word that has just passed.
    task sample_word;
        integer at;
        real    moment;
        reg     level;
        reg     taken;
        begin
            in.seek(due);
            taken = 1'b0;
            if (following) in.take(due, bit_time, twenty ? 20 : 16, taken, word[0], moment);
            if (taken) begin
                if (moment < due + word_time) hear_edge(moment);
            end else begin
                word[0] = 20'd0;
                for (at = 0; at < (twenty ? 20 : 16); at = at + 1) begin
                    while (in.next_time <= due + at * bit_time) begin
                        moment = in.next_time;
                        level = in.level;
                        in.step;
                        if (listening && in.level != level) hear_edge(moment);
                    end
                    word[0][at] = in.level;
                end
            end
        end
    endtask
`else
    initial forever begin
        wait (listening);
        @(line);
        hear_edge($realtime);
    end
`endif

    wire timing_changed = timing != timing_used;

    task retime;
        begin
            if (rx_pma_slide != timing_used[128]) due = due + 2.0 * bit_time;
            timing_used = timing;
            twenty = rx_twenty_bits;
            bit_time = rx_mark[95:64] / HALF_CYCLES_PER_MARK * rx_divider[30:0];
            word_time = bit_time * (twenty ? 20.0 : 16.0);
            ui[0] = {32'd0, $rtoi(bit_time)};
        end
    endtask

    task unlock;
        begin
            {following, RXCDRLOCK, stray, parities} = 5'd0;
            drift = 0.0;
            moved = 0.0;
            words = 0;
        end
    endtask

    task end_stretch;
        begin
            drift = drift + moved / words;
            step = word_time * (spread ? 7000e-6 : 2500e-6);
            {first_lock, rested} = 2'b00;
            if (drift > step || drift < -step || to_adapt != 0) begin
                unlock;
            end else begin
                // A signal at a half or a quarter of the rate has its edges in every other place.
                RXCDRLOCK = RXCDRLOCK || parities == 2'b11;
                following = 1'b1;
                moved = 0.0;
                words = 0;
            end
        end
    endtask

    task follow;
        begin
            if (heard && signal) begin
                step = bit_time * (error > LARGEST_STEP_UI ? LARGEST_STEP_UI
                                 : error < -LARGEST_STEP_UI ? -LARGEST_STEP_UI : error);
                due = due + step;
                // The first steps only pull the phase in, and say nothing of the frequency.
                if (following || words > 3) moved = moved + step;
                silence = 0;
                if (!RXCDRLOCK)
                    parities = parities | {|((word[0][14:0] ^ word[0][15:1]) & 15'h2AAA), |((word[0][14:0] ^ word[0][15:1]) & 15'h5555)};
            end else begin
                silence = silence + 1;
            end
            words = words + 1;
            if (!signal || silence > LONGEST_SILENCE) begin
                to_adapt = adaptation;
                rested = 1'b0;
            end else if (to_adapt != 0) begin
                to_adapt = to_adapt - 1;
            end
            if (stray || !signal || silence > LONGEST_SILENCE) begin
                if (!signal || following || silence > LONGEST_SILENCE) first_lock = 1'b0;
                unlock;
            end else if (words >= stretch) begin
                end_stretch;
            end
        end
    endtask

    task receive_word;
        begin
            signal = looped ? tx_line_quiet == 2'b00 : (GTPRXP ^ GTPRXN) === 1'b1;
            heard = 1'b0;
            listening = 1'b1;
            rx_pma_clock = 1'b1;
`ifdef GTSMITH_WORD
            // The next cycle starts at once, so the clock takes each step a word later than the samples do.
            #(word_time / 2.0) rx_pma_clock = 1'b0;
            #(due + word_time + drift - $realtime) sample_word;
`else
            word[0][0] = line;
            #(ui[0]) word[0][1] = line;
            #(ui[0]) word[0][2] = line;
            #(ui[0]) word[0][3] = line;
            #(ui[0]) word[0][4] = line;
            #(ui[0]) word[0][5] = line;
            #(ui[0]) word[0][6] = line;
            #(ui[0]) word[0][7] = line;
            #(ui[0]) word[0][8] = line;
            if (!twenty) rx_pma_clock = 1'b0;
            #(ui[0]) word[0][9] = line;
            #(ui[0]) word[0][10] = line;
            rx_pma_clock = 1'b0;
            #(ui[0]) word[0][11] = line;
            #(ui[0]) word[0][12] = line;
            #(ui[0]) word[0][13] = line;
            #(ui[0]) word[0][14] = line;
            #(ui[0]) word[0][15] = line;
            if (twenty) begin
                #(ui[0]) word[0][16] = line;
                #(ui[0]) word[0][17] = line;
                #(ui[0]) word[0][18] = line;
                #(ui[0]) word[0][19] = line;
            end else begin
                word[0][19:16] = 4'd0;
            end
`endif
            // A change of the pins in the very instant of a sample is not yet a lost signal.
            if (!signal) signal = !looped && (GTPRXP ^ GTPRXN) === 1'b1;
            if (^word[0] === 1'bx) signal = 1'b0;
            if (!signal) word[0] = 20'd0;
            if (RXCDRHOLD) begin
                // Held, it samples at the reference's rate, as an oversampling receiver wants.
                first_lock = 1'b0;
                stray = 1'b0;
                drift = 0.0;
            end else if (RXCDRLOCK && heard && signal && !stray && words < stretch) begin
                // The usual case, in short.
                step = bit_time * error;
                due = due + step;
                moved = moved + step;
                words = words + 1;
                silence = 0;
            end else begin
                follow;
            end
            if (rx_garbled || (!following && !rested && heard && signal && !RXCDRHOLD)) begin
                noise = noise * 32'd1664525 + 32'd1013904223;
                word[0] = twenty ? noise[31:12] : {4'd0, noise[31:16]};
            end
            rx_sampled = word[0];
        end
    endtask

    task rest_word;
        begin
            if (following) unlock;
            silence = 0;
            if (to_adapt != 0) begin
                to_adapt = to_adapt - 1;
                first_lock = first_lock && adaptation - to_adapt < stretch;
            end else if (!rested) begin
                words = words + 1;
                if (words >= stretch) {first_lock, rested, words} = {2'b01, 32'd0};
            end
            rx_pma_clock = 1'b1;
            #(word_time / 2.0) rx_pma_clock = 1'b0;
            if (!rx_pcs_held) begin
                noise = noise * 32'd1664525 + 32'd1013904223;
                rx_sampled = twenty ? noise[31:12] : {4'd0, noise[31:16]};
            end
        end
    endtask

    // Every other lock takes the usual time. The last stretch of up to 100 words is part of it.
    task draw_adaptation;
        integer slow;
        begin
            adaptation = 0;
            if ($test$plusargs("gtp_timing=hardware")) begin
                random.draw(0, 1, slow);
                random.draw_time(0, 0, (slow == 1 ? LONGEST_LOCK_UI : USUAL_LOCK_UI) / (twenty ? 20 : 16) - 100, adaptation);
            end
            to_adapt = adaptation;
        end
    endtask

    initial forever begin
        wait (rx_pma_ready === 1'b1 || rx_free_running === 1'b1);  // polled
        retime;
        if (!rx_pma_ready) begin
            rx_pma_clock = 1'b1;
            #(word_time / 2.0) rx_pma_clock = 1'b0;
            #(word_time / 2.0);
        end else begin
            unlock;
            first_lock = 1'b1;
            random.draw(0, 999, stretch);
            due = $realtime + word_time * stretch / 1000.0;
            random.draw(40, 100, stretch);
            draw_adaptation;
            #(due - $realtime);
            while (rx_pma_ready) begin
                if (rx_resting) rest_word;
                else receive_word;
                due = due + word_time + drift;
                if (timing_changed && rx_pma_ready) retime;
`ifdef GTSMITH_WORD
                if (due - $realtime > bit_time) #(due - $realtime);
`else
                #(due - $realtime);
`endif
            end
            unlock;
            {first_lock, rested, to_adapt} = 34'd0;
        end
    end

endmodule

`default_nettype wire
`timescale 1ns / 1fs
