// The other end of one lane's cable. It shares no clock and no datapath with the model.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_bench_far_end (
    input  wire [1:0]      send_code,
    input  wire [63:0]     send_bit_as,     // in attoseconds; 0 while it is silent
    input  wire [1:0]      take_code,
    input  wire [9*48-1:0] head,
    input  wire [31:0]     head_length,
    input  wire [8:0]      mark,
    input  wire            restart,         // on each change, the bit time is found anew
    input  wire            slip,            // on each rise, the stream gets a bit later
    input  wire [63:0]     skew_as,         // by which the stream is late
    output reg             sent = 1'b0,
    input  wire            taken
);

    real       last_edge = 0.0;
    real       shortest = 1.0e9;
    reg [63:0] bits_taken = 64'd0;          // up to the last edge
    reg        level = 1'b0;
    reg        restarted = 1'b0;
    integer    slips_asked = 0;

    gtsmith_bench_source source (.code(send_code), .head(head), .head_length(head_length), .mark(mark));
    gtsmith_bench_checker check (.code(take_code), .head_length(head_length), .mark(mark));

    always @(posedge slip) slips_asked <= slips_asked + 1;

`ifdef GTSMITH_WORD
    localparam real AHEAD_NS = 200.0;       // longer than a tick

    wire beacon;
    gtsmith_model_line #(.SENDS(1'b1)) out (.pin(1'b0), .beacon(beacon));
    gtsmith_model_line in (.pin(taken), .beacon());
    always @* sent = beacon;

    real    due = 0.0;
    real    taken_until = 0.0;
    integer slips = 0;

    // All lanes start and stop together, so they stay in step.
    always @(tick) begin : send
        reg [66:0] bits, group;
        integer    count, length;
        if (due < $realtime) due = $realtime;
        while (send_bit_as != 64'd0 && due < $realtime + AHEAD_NS) begin
            {bits, count} = 0;
            while (count < 40) begin
                source.next_bits(group, length);
                bits = bits | group << count;
                count = count + length;
            end
            out.send(1.0e6 * due + 1.0e-3 * skew_as, 1.0e-3 * send_bit_as, bits, count[6:0]);
            due = due + (count + slips_asked - slips) * 1.0e-9 * send_bit_as;
            slips = slips_asked;
        end
    end

    always @(tick) begin : take
        in.seek(taken_until);
        taken_until = 1.0e6 * ($realtime - 1.0);
        while (in.next_time <= taken_until) begin
            last_edge = 1.0e-6 * in.next_time;
            in.step;
            bits_taken = bits_taken + 64'd1;
            check.take_bit(in.level);
        end
    end
`else
    reg bit_sent = 1'b0;
    always @(bit_sent) sent <= #(0.001 + 1.0e-9 * skew_as) bit_sent;

    // All lanes start and stop together, so they stay in step. The end of each group of bits is worked
    // out anew, so rounding to femtoseconds never adds up.
    initial begin : send
        reg [66:0] bits;
        integer    count, slips;
        real       bit_ns, due;
        slips = 0;
        due = 0.0;
        // The settings are unknown at time 0.
        #0.001 forever begin
            if (send_bit_as == 64'd0) begin
                @(send_bit_as);
                due = $realtime;
            end else begin
                source.next_bits(bits, count);
                bit_ns = send_bit_as * 1.0e-9;
                due = due + (count + slips_asked - slips) * bit_ns;
                slips = slips_asked;
                repeat (count - 1) begin
                    {bits[65:0], bit_sent} = bits;
                    #(bit_ns);
                end
                bit_sent = bits[0];
                #(due - $realtime);
            end
        end
    end

    // Every stream has single bits, so the shortest time between edges is that of a bit.
    initial begin : take
        real    span;
        integer count;
        forever begin
            @(taken);
            span = $realtime - last_edge;
            if (restarted != restart) shortest = 1.0e9;
            else if (span > 0.01 && span < shortest) shortest = span;
            restarted = restart;
            count = span > 200.0 * shortest ? 200 : $rtoi(span / shortest + 0.5);
            bits_taken = bits_taken + {32'd0, count};
            repeat (count) check.take_bit(level);
            last_edge = $realtime;
            level = taken;
        end
    end
`endif

endmodule

`default_nettype wire
