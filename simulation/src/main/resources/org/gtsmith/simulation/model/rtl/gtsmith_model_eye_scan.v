// The statistical eye scan (UG482, "RX Margin Analysis"), of an eye whose size the bench sets: with the
// plusargs +gtp_eye_width=UI and +gtp_eye_height=CODES, or with `width_ui` and `height_codes` here.
//
// The eye is an ellipse without errors. Outside it the ratio rises from 1e-6, by a power of ten for each
// twentieth of its radius. Without a locked CDR every point is noise. The counts are worked out from that
// ratio; with the short timing a measurement takes 64 words, however many it stands for.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_eye_scan (
    input  wire        ES_EYE_SCAN_EN,
    input  wire        ES_ERRDET_EN,
    input  wire [5:0]  ES_CONTROL,
    input  wire [4:0]  ES_PRESCALE,
    input  wire [11:0] ES_HORZ_OFFSET,
    input  wire [8:0]  ES_VERT_OFFSET,
    input  wire [79:0] ES_QUAL_MASK,
    input  wire [79:0] ES_SDATA_MASK,
    input  wire        RXCDRLOCK,
    input  wire        rx_pma_ready,
    input  wire        rx_pma_clock,
    input  wire        rx_twenty_bits,
    input  wire [31:0] rx_divider,
    output wire [3:0]  es_control_status,
    output reg  [15:0] es_sample_count = 16'd0,
    output reg  [15:0] es_error_count = 16'd0
);
    localparam [2:0] WAIT  = 3'b000,
                     RESET = 3'b001,
                     COUNT = 3'b011,
                     END   = 3'b010;

    localparam real FULL = 65535.0;
    localparam real NOISE = 0.5;
    localparam real SHORT_WORDS = 64.0;

    gtsmith_model_breach breach ();

    real width_ui;
    real height_codes;

    reg [2:0] state = WAIT;
    reg       powered = 1'b0;       // it takes a reset of the PMA to power the circuit up
    reg       was_ready = 1'b0;
    reg       was_armed = 1'b0;
    real      words_in_a_sample, errors_in_a_word, words, last_word, stride;

    wire run = ES_CONTROL[0] && powered;
    wire unused = &{ES_CONTROL[5:2], ES_VERT_OFFSET[8:7]};

    assign es_control_status = {state, state == WAIT || state == END};

    initial begin
        if (!$value$plusargs("gtp_eye_width=%f", width_ui)) width_ui = 0.6;
        if (!$value$plusargs("gtp_eye_height=%f", height_codes)) height_codes = 140.0;
    end

    initial forever begin
        #0.001;  // lets inputs that change together settle
        powered = ES_EYE_SCAN_EN && (powered || (rx_pma_ready && !was_ready));
        if (ES_CONTROL[1] && !was_armed)
            breach.report("eye-scan-not-modelled", "the model has no ARMED state, and does not capture data");
        {was_ready, was_armed} = {rx_pma_ready, ES_CONTROL[1]};
        @(rx_pma_ready or ES_EYE_SCAN_EN or ES_CONTROL);
    end

    // The share of wrong bits at the offset that the registers give.
    function real ratio(input locked);
        real across, up, radius;
        begin
            across = $itor($signed(ES_HORZ_OFFSET[10:0])) / (64.0 * rx_divider);
            up = $itor(ES_VERT_OFFSET[6:0]);
            radius = width_ui <= 0.0 || height_codes <= 0.0
                   ? 2.0 : $sqrt((2.0 * across / width_ui) ** 2.0 + (2.0 * up / height_codes) ** 2.0);
            if (!locked || !ES_ERRDET_EN || ES_HORZ_OFFSET[11] != ES_HORZ_OFFSET[10]) ratio = NOISE;
            else if (across >= 0.5 || across <= -0.5 || radius > 1.27) ratio = NOISE / 2.0;
            else if (radius > 1.000001) ratio = 10.0 ** (20.0 * (radius - 1.0) - 6.0);
            else ratio = 0.0;
        end
    endfunction

    /* verilator lint_off BLKSEQ */  // state that only its own process changes
    task plan;
        integer at;
        real    wrong;
        begin
            wrong = ratio(RXCDRLOCK);
            errors_in_a_word = 0.0;
            // Only the upper bits of the current word are valid. Any other that is not masked is noise.
            for (at = 0; at < 80; at = at + 1) begin
                if (!ES_SDATA_MASK[at])
                    errors_in_a_word = errors_in_a_word + (at < 40 && at >= (rx_twenty_bits ? 20 : 24) ? wrong : NOISE);
            end
            words_in_a_sample = 2.0 ** (1.0 + ES_PRESCALE);
            last_word = FULL * words_in_a_sample;
            if (errors_in_a_word * last_word > FULL) last_word = FULL / errors_in_a_word;
            stride = $test$plusargs("gtp_timing=hardware") ? 1.0 : last_word / SHORT_WORDS;
            words = 0.0;
            if (ES_QUAL_MASK != {80{1'b1}})
                breach.report("eye-scan-not-modelled", "the model has no qualifier: set ES_QUAL_MASK to all ones");
        end
    endtask

    function [15:0] count(input real exact);
        integer whole;
        begin
            whole = $rtoi(exact + 0.001);
            count = whole > 65535 ? 16'hFFFF : whole[15:0];
        end
    endfunction

    always @(posedge rx_pma_clock) if (run || state != WAIT) case (state)
        WAIT: begin
            {es_sample_count, es_error_count} = 32'd0;
            plan;
            state = RESET;
        end
        RESET: state = COUNT;
        COUNT: begin
            words = words + stride < last_word ? words + stride : last_word;
            if (!run || words >= last_word) begin
                es_sample_count = count(words / words_in_a_sample);
                es_error_count = count($ceil(words * errors_in_a_word));
                state = END;
            end
        end
        default: if (!run) state = WAIT;
    endcase
    /* verilator lint_on BLKSEQ */

endmodule

`default_nettype wire
