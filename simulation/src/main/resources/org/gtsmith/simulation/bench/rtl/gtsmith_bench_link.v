// Takes one link through its steps, each a mode at a rate, and prints a line for each. The top module
// answers `step` with that step's settings.
//   GTSMITH-RUN  link step now_ns ready_ns measured_bps bits_sent bits_received errors
//   GTSMITH-FAIL link step now_ns fault tx_reset_status rx_reset_status

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_bench_link #(
    parameter NUMBER = 0,
    parameter LANES = 1,
    parameter STEPS = 1,
    parameter real PATIENCE_NS = 1.0e6,
    parameter real HARDWARE_NS = 1.0e7,         // more of it, with the hardware's timing
    parameter real RETRIES_NS = 1.0e7           // more of it, where faults came first
) (
    input  wire                go,
    input  wire                pulled,          // the cable
    output reg  [31:0]         step = 0,
    output reg                 done = 1'b0,
    output reg                 failed = 1'b0,
    // Links that share a lane take turns. One checks its data without a break while the other changes modes.
    output reg                 at_first = 1'b0, // it has begun to check its first step, or has failed
    output reg                 at_last = 1'b0,  // the same for its last step
    input  wire                may_go_on,       // from the first step
    input  wire                may_end,
    // The model's channels
    output reg                 tx_rests = 1'b0,
    output reg                 rx_rests = 1'b0,
    input  wire [LANES-1:0]    cdr_adapting,
    // Another design at the other end, in place of the far end here
    output wire [LANES-1:0]    own_line,
    output wire                own_sends,       // at the step's rate; or it has given up
    input  wire [LANES-1:0]    peer_line,
    input  wire                peer_sends,
    // The step
    input  wire                tx_joined,       // to the other design
    input  wire                rx_joined,
    input  wire [31:0]         rx_head_length,  // of the frames that arrive
    input  wire [8:0]          rx_mark,
    input  wire [9*48-1:0]     head,
    input  wire [31:0]         head_length,
    input  wire [8:0]          mark,
    input  wire [1:0]          tx_code,
    input  wire                tx_coded,
    input  wire [31:0]         tx_bits,         // 0 where the direction is off
    input  wire [63:0]         tx_bit_as,       // in attoseconds
    input  wire [LANES-1:0]    tx_swapped,
    input  wire [1:0]          rx_code,
    input  wire                rx_coded,
    input  wire [31:0]         rx_bits,
    input  wire [63:0]         rx_bit_as,       // with the offset of the far end's clock
    input  wire [LANES-1:0]    rx_swapped,
    input  wire [31:0]         rx_line_bits,    // in a cycle of rx_clk
    input  wire [31:0]         tolerance_ppm,
    input  wire [31:0]         duration_ns,
    input  wire                bonded,
    input  wire                far_end_slips,   // nothing at this end can move the word boundary
    input  wire                fixed_latency,
    input  wire                keeps_latency,   // the elastic buffer has to stay within its limits
    input  wire                in_mode,
    input  wire                registers_right,
    // The wrapper
    input  wire [LANES-1:0]    txp,
    output wire [LANES-1:0]    rxp,
    output wire [LANES-1:0]    rxn,
    input  wire                tx_clk,
    input  wire                tx_ready,
    input  wire [2:0]          tx_reset_status,
    input  wire                tx_data_ready,
    input  wire                tx_header_ready,
    output wire [LANES*40-1:0] tx_data,
    output wire [LANES*4-1:0]  tx_charisk,
    output wire [LANES*3-1:0]  tx_header,
    input  wire                rx_clk,
    input  wire                rx_ready,
    input  wire [2:0]          rx_reset_status,
    input  wire [LANES*40-1:0] rx_data,
    input  wire [LANES*4-1:0]  rx_charisk,
    input  wire [LANES*4-1:0]  rx_not_in_table,
    input  wire [LANES*4-1:0]  rx_disparity_error,
    input  wire [LANES*3-1:0]  rx_header,
    input  wire [LANES-1:0]    rx_header_valid,
    input  wire [LANES-1:0]    rx_data_valid,
    input  wire [LANES*3-1:0]  rx_buffer_status,
    output wire [LANES-1:0]    rx_slide
);

    localparam real POLL_NS = 100.0;
    localparam LOCKED_BITS = 1000;              // so many good ones in a row
    localparam SEARCH_BITS = 120000;            // for the word boundary, in each direction
    localparam BOND_BITS = 4000;
    localparam CORRECTION_WORDS = 256;          // a correction comes within so many
    localparam [2:0] WAITS_FOR_PCS = 3'd5;      // a reset status

    reg                restart = 1'b0;
    reg                counting = 1'b0;
    reg                sample = 1'b0;           // on each change, every lane reports below
    reg  [LANES-1:0]   locked = 0;
    integer            lane_errors [0:LANES-1];
    integer            lane_sent [0:LANES-1];
    integer            lane_received [0:LANES-1];
    wire [LANES*4-1:0] marks;
    wire [LANES-1:0]   strayed;
    integer            word_errors = 0;
    integer            buffer_errors = 0;
    integer            rx_cycles = 0;
    real               rx_edge = 0.0;

    // An unknown level, as from an output that an edit has left open, counts as a fault.
    wire up = (in_mode && (tx_ready || tx_bits == 0) && (rx_ready || rx_bits == 0)) === 1'b1;
    reg  [63:0] send_bit_as = 64'd0;

    wire awaits_peer = rx_joined && peer_sends !== 1'b1;
    assign own_line = txp ^ tx_swapped;
    assign own_sends = done || (go && in_mode && tx_ready && !tx_rests);

    function real bits_ns(input integer count, input [63:0] bit_as);
        bits_ns = 1.0e-9 * count * bit_as;
    endfunction

    // Each bit on the line costs time to simulate, so a line rests for as long as nothing can take its bits.
    initial forever begin
        #(POLL_NS);
        tx_rests = tx_joined ? tx_ready !== 1'b1 : !up;
        rx_rests = !pulled && ((!rx_ready && rx_reset_status <= WAITS_FOR_PCS) || cdr_adapting != 0) === 1'b1;
        send_bit_as = rx_bits == 0 || rx_rests || rx_joined ? 64'd0 : rx_bit_as;
    end

    genvar i;
    generate
        for (i = 0; i < LANES; i = i + 1) begin : lane
            wire far_sent;
            wire sent = rx_joined ? peer_line[i] : far_sent;

            // Bonded lanes arrive up to a byte apart.
            wire [63:0] skew_as = bonded ? 7 * i % 10 * rx_bit_as : 64'd0;

            assign strayed[i] = rx_buffer_status[3*i +: 3] !== 3'd0;
            assign rxp[i] = !pulled && (sent ^ rx_swapped[i]);
            assign rxn[i] = !pulled && !(sent ^ rx_swapped[i]);

            gtsmith_bench_far_end far (
                .send_code(rx_code), .send_bit_as(send_bit_as), .take_code(tx_code), .head(head), .head_length(head_length),
                .mark(mark), .restart(restart), .slip(far_end_slips && rx_slide[i]), .skew_as(skew_as), .sent(far_sent),
                .taken(go && up && own_line[i]));
            gtsmith_bench_user user (
                .head(head), .head_length(head_length), .mark(mark), .tx_clk(tx_clk && !(tx_rests && rx_rests)), .tx_code(tx_code), .tx_coded(tx_coded),
                .tx_bits(tx_bits), .tx_data_ready(tx_data_ready), .tx_header_ready(tx_header_ready),
                .tx_data(tx_data[40*i +: 40]), .tx_charisk(tx_charisk[4*i +: 4]), .tx_header(tx_header[3*i +: 3]),
                .rx_head_length(rx_head_length), .rx_mark(rx_mark),
                .rx_clk(rx_clk), .rx_ready(rx_ready), .rx_code(rx_code), .rx_coded(rx_coded), .rx_bits(rx_bits), .rx_data(rx_data[40*i +: 40]),
                .rx_charisk(rx_charisk[4*i +: 4]), .rx_flagged(rx_not_in_table[4*i +: 4] | rx_disparity_error[4*i +: 4]),
                .rx_header(rx_header[3*i +: 3]), .rx_header_valid(rx_header_valid[i]), .rx_data_valid(rx_data_valid[i]),
                .rx_slide(rx_slide[i]), .rx_marks(marks[4*i +: 4]));

            initial forever begin
                @(sample);
                locked[i] = (tx_bits == 0 || lane[i].far.check.streak >= LOCKED_BITS)
                         && (rx_bits == 0 || lane[i].user.check.streak >= LOCKED_BITS);
                lane_errors[i] = (tx_bits == 0 ? 0 : lane[i].far.check.errors) + (rx_bits == 0 ? 0 : lane[i].user.check.errors);
                lane_sent[i] = lane[i].far.check.bits;
                lane_received[i] = lane[i].user.check.bits;
            end

            initial forever begin
                @(restart);
                lane[i].far.check.streak = 0;
                lane[i].user.check.streak = 0;
            end
        end
    endgenerate

    // What shows only across lanes or words. A buffer may be outside its limits until the next correction,
    // and that of a bonded lane for as long as the master's is inside.
    integer outside = 0;

    task watch_word;
        begin
            rx_cycles = rx_cycles + 1;
            rx_edge = $realtime;
            outside = keeps_latency && (bonded ? &strayed : |strayed) ? outside + 1 : 0;
            if (counting && rx_bits != 0) begin
                if (bonded && marks != {LANES{marks[3:0]}}) word_errors = word_errors + 1;
                // The marks are at the start and the end of words.
                if (fixed_latency && rx_bits > 16 && marks[2:1] != 2'b00) word_errors = word_errors + 1;
                if (outside > CORRECTION_WORDS) buffer_errors = buffer_errors + 1;
            end
        end
    endtask

`ifdef GTSMITH_WORD
    always @(posedge rx_clk) if (!rx_rests) watch_word;
`else
    initial forever begin
        wait (!rx_rests);
        @(posedge rx_clk) watch_word;
    end
`endif

    integer errors, sent_bits, received_bits;

    task poll(input real wait_ns);
        integer n;
        begin
            #(wait_ns) sample = !sample;
            #0.001 {errors, sent_bits, received_bits} = {word_errors, 64'd0};
            for (n = 0; n < LANES; n = n + 1) begin
                errors = errors + lane_errors[n];
                sent_bits = sent_bits + lane_sent[n];
                received_bits = received_bits + lane_received[n];
            end
        end
    endtask

    task fail(input [8*24-1:0] what);
        begin
            $display("GTSMITH-FAIL %0d %0d %0.0f %0s %0d %0d", NUMBER, step, $realtime, what, tx_reset_status, rx_reset_status);
            failed = 1'b1;
        end
    endtask

    task measure(input real ready_ns);
        integer    errors_before, buffer_errors_before, sent_before, received_before, cycles_before;
        reg [63:0] taken_before;
        real       edge_before, rx_edge_before, began, bit_ns, wanted_ns;
        reg        fell;
        begin
            {errors_before, sent_before, received_before, cycles_before} = {errors, sent_bits, received_bits, rx_cycles};
            buffer_errors_before = buffer_errors;
            taken_before = lane[0].far.bits_taken;
            edge_before = lane[0].far.last_edge;
            rx_edge_before = rx_edge;
            began = $realtime;
            {counting, fell} = 2'b10;
            {at_first, at_last} = {1'b1, step == STEPS - 1};
            while ($realtime - began < duration_ns || (at_last ? !may_end : step == 0 && !may_go_on))
                #(POLL_NS) fell = fell || !up;
            poll(POLL_NS);
            counting = 1'b0;
            if (tx_bits != 0) bit_ns = (lane[0].far.last_edge - edge_before) / (lane[0].far.bits_taken - taken_before + 1.0e-9);
            else bit_ns = (rx_edge - rx_edge_before) / ((rx_cycles - cycles_before + 1.0e-9) * rx_line_bits);
            wanted_ns = bits_ns(1, tx_bits != 0 ? tx_bit_as : rx_bit_as);
            $display("GTSMITH-RUN %0d %0d %0.0f %0.0f %0.0f %0d %0d %0d", NUMBER, step, $realtime, ready_ns,
                     bit_ns > 0.0 ? 1.0e9 / bit_ns : 0.0,
                     tx_bits == 0 ? 0 : sent_bits - sent_before, rx_bits == 0 ? 0 : received_bits - received_before,
                     errors - errors_before + buffer_errors - buffer_errors_before);
            if (fell) fail("dropped");
            if (errors != errors_before || !(&locked) || (tx_bits != 0 && sent_bits == sent_before)
                    || (rx_bits != 0 && received_bits == received_before)) fail("data");
            if (buffer_errors != buffer_errors_before) fail("buffer");
            if (bit_ns > wanted_ns * (1.0 + tolerance_ppm * 1.0e-6) || bit_ns < wanted_ns * (1.0 - tolerance_ppm * 1.0e-6)) fail("rate");
            if (registers_right !== 1'b1) fail("registers");
        end
    endtask

    initial begin : steps
        real    began, ready_ns, patience_ns, deadline, awake;
        integer faults;
        if (!$value$plusargs("faults=%d", faults)) faults = 0;
        patience_ns = PATIENCE_NS + (faults == 0 ? 0.0 : RETRIES_NS);
        if ($test$plusargs("gtp_timing=hardware")) patience_ns = patience_ns + HARDWARE_NS;
        wait (go);  // polled
        while (!done) begin
            began = $realtime;
            // The wrapper takes a few ticks to act on a new mode or rate.
            if (step != 0) repeat (10) #1000.0;
            // Logic that cannot judge the data is ready before a slow CDR is.
            ready_ns = $realtime - began;
            deadline = began + patience_ns;
            while ((!up || (rx_bits != 0 && rx_rests) || awaits_peer) && $realtime < deadline) begin
                // While our own TX is in order, the peer has the time that its tester gives it.
                if (awaits_peer && own_sends === (tx_bits != 0)) deadline = $realtime + patience_ns;
                if (!up) ready_ns = $realtime - began + POLL_NS;
                #(POLL_NS);
            end
            awake = $realtime;
            if (in_mode !== 1'b1) fail("mode");
            else if (!up) fail("not-ready");
            else begin
                // The far end's input may have opened in the middle of a bit, so it starts after that.
                #(2.0 * POLL_NS) restart = !restart;
                // Time to find the word boundary, by sliding if need be, and then to bond.
                poll(POLL_NS);
                while (!(&locked) && $realtime - awake < bits_ns(SEARCH_BITS, tx_bit_as + rx_bit_as)) poll(POLL_NS);
                if (bonded) poll(bits_ns(BOND_BITS, rx_bit_as));
                measure(ready_ns);
            end
            if (failed || step == STEPS - 1) {done, at_first, at_last} = 3'b111;
            else step = step + 1;
        end
    end

endmodule

`default_nettype wire
