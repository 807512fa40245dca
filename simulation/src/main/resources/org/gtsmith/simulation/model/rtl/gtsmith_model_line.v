// One end of a serial line in the word form. Its owner either sends words or reads bits. Times are in fs.
//
// The words do not pass through the pins. A sender files them, with their times, in a table that all
// ends share. Its pin is high, with a short low pulse, a beacon, at each multiple of 250 ns. The width of
// the beacon gives the sender's number and counts the beacons. So a reader learns from its pin who is at
// the other end, whether the wires are crossed, and how long they are.

`timescale 1fs / 1fs
`default_nettype none

package gtsmith_model_lines;
    localparam integer SENDERS = 128;
    localparam integer KEPT = 1024;  // words of each sender: 2 us at the highest rate

    integer    senders = 0;
    integer    written [0:SENDERS-1];
    real       starts [0:SENDERS*KEPT-1];
    real       bit_times [0:SENDERS*KEPT-1];
    reg [66:0] words [0:SENDERS*KEPT-1];
    reg [6:0]  lengths [0:SENDERS*KEPT-1];
endpackage

module gtsmith_model_line #(
    parameter [0:0] SENDS = 1'b0
) (
    input  wire pin,           // of a reader
    output reg  beacon = 1'b1  // the pin of a sender
);
    /* verilator no_inline_module */  // keeps this file's time unit in Verilator 5.006
    import gtsmith_model_lines::*;

    localparam [63:0]  BEACON_FS = 64'd250000000;
    localparam [63:0]  COUNTED = 64'd8;           // beacons, before their count starts again
    localparam [63:0]  NUMBERS = 64'd128;         // as many as there are senders
    localparam [63:0]  LONGEST_RUN_FS = 64'd20000000;
    localparam integer SERIAL_EDGES = 64;         // so many in a row, each within that time, are serial bits
    localparam real    NEVER = 1.0e30;
    localparam real    MARGIN_UI = 0.01;

    integer sender = -1;

    function integer place(input integer count);
        place = sender * KEPT + (count & (KEPT - 1));
    endfunction

    // The first bit is the lowest. The last one lasts until the next word starts.
    task send(input real start, input real bit_time, input [66:0] bits, input [6:0] length);
        integer at;
        begin
            at = place(written[sender]);
            starts[at] = start;
            bit_times[at] = bit_time;
            words[at] = bits;
            lengths[at] = length;
            written[sender] = written[sender] + 1;
        end
    endtask

    // A reader is at one bit, and knows when the next one arrives.
    reg     level = 1'b0;
    real    next_time = NEVER;
    reg     crossed = 1'b0;
    real    delay = 0.0;
    integer word = 0;
    integer position = 0;

    task look;
        integer at;
        begin
            at = place(word);
            level = words[at][position] ^ crossed;
            if (position + 1 < lengths[at]) next_time = starts[at] + (position + 1) * bit_times[at] + delay;
            else next_time = word + 1 < written[sender] ? starts[place(word + 1)] + delay : NEVER;
        end
    endtask

    // Goes to the bit that is on the pin at a time that has passed.
    task seek(input real moment);
        integer oldest;
        real    passed;
        begin
            level = 1'b0;
            next_time = NEVER;
            if (sender >= 0 && written[sender] != 0) begin
                oldest = written[sender] > KEPT ? written[sender] - KEPT : 0;
                if (word < oldest || word >= written[sender]) word = written[sender] - 1;
                while (word + 1 < written[sender] && starts[place(word + 1)] + delay <= moment) word = word + 1;
                while (word > oldest && starts[place(word)] + delay > moment) word = word - 1;
                passed = (moment - delay - starts[place(word)]) / bit_times[place(word)];
                position = passed < 0.0 ? 0 : passed >= lengths[place(word)] ? {25'd0, lengths[place(word)]} - 1 : $rtoi(passed);
                look;
            end
        end
    endtask

    // Gives the samples of a whole word at once, after `seek`, where they fall on one bit after the other.
    // Also finds the first edge between them. Where the rates differ too much for that, nothing is taken.
    task take(input real first, input real spacing, input integer count, output taken, output [19:0] bits, output real first_edge);
        integer    at, after, rest, run;
        real       bit_time, phase;
        reg [66:0] stream;
        begin
            taken = 1'b0;
            if (next_time != NEVER) begin
                at = place(word);
                after = place(word + 1);
                bit_time = bit_times[at];
                rest = {25'd0, lengths[at]} - position;
                stream = (words[at] >> position) & ~(~67'd0 << rest);
                // Of the last sample, within its bit.
                phase = (first + (count - 1) * spacing - next_time) / bit_time - (count - 2);
                taken = phase > MARGIN_UI && phase < 1.0 - MARGIN_UI && next_time - first < bit_time;
                if (rest < count) begin
                    stream = stream | words[after] << rest;
                    taken = taken && word + 1 < written[sender] && rest + {25'd0, lengths[after]} >= count
                         && near(starts[after], starts[at] + lengths[at] * bit_time, bit_time)
                         && near(bit_times[after] * count, bit_time * count, bit_time);
                end
                bits = (stream[19:0] ^ {20{crossed}}) & ~(~20'd0 << count);
                run = 1;
                while (run < count && bits[run] == bits[0]) run = run + 1;
                first_edge = run == count ? NEVER : next_time + (run - 1) * bit_time;
            end
        end
    endtask

    function near(input real one, input real other, input real bit_time);
        near = one - other < MARGIN_UI / 2.0 * bit_time && other - one < MARGIN_UI / 2.0 * bit_time;
    endfunction

    task step;
        begin
            position = position + 1;
            if (position == {25'd0, lengths[place(word)]}) begin
                word = word + 1;
                position = 0;
            end
            look;
        end
    endtask

    gtsmith_model_breach breach ();

    reg [63:0] last_edge = 64'd0;
    reg [63:0] width;
    integer    quick_edges = 0;

    generate if (SENDS) begin : sending
        initial begin
            if (senders == SENDERS) $fatal(1, "the word form of the model has room for %0d transmitters", SENDERS);
            sender = senders;
            senders = senders + 1;
            written[sender] = 0;
            forever begin
                #(BEACON_FS - $time % BEACON_FS) beacon = 1'b0;
                #(64'd1 + {32'd0, sender} + NUMBERS * ($time / BEACON_FS % COUNTED)) beacon = 1'b1;
            end
        end
    end else begin : reading
        always @(posedge pin or negedge pin) begin
            width = $time - last_edge - 64'd1;
            if (width < NUMBERS * COUNTED && width % NUMBERS < {32'd0, senders}) begin
                sender = {25'd0, width[6:0]};
                crossed = !pin;
                delay = (last_edge - width / NUMBERS * BEACON_FS) % (COUNTED * BEACON_FS);
            end
            quick_edges = width < LONGEST_RUN_FS ? quick_edges + 1 : 0;
            if (quick_edges == SERIAL_EDGES)
                breach.report("serial-bits-not-modelled", "the word form cannot read bits from its RX pins; use the serial form");
            last_edge = $time;
        end
    end endgenerate

endmodule

`default_nettype wire
`timescale 1ns / 1fs
