// The elastic buffer, with clock correction and channel bonding, or its bypass (UG482, "RX Elastic
// Buffer" to "RX Channel Bonding").
//
// Both move the read pointer, on a command. A lane on its own gives itself its commands. A master
// gives them half a cycle early, so that every lane of its group obeys on the same edge.
//
// In bypass the same memory stands for the aligned registers: its level is fixed by the alignment,
// and a user clock that gains or loses cycles afterwards shows as a level out of place.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_rx_buffer (
    input  wire        rx_data_clock,
    input  wire        RXBUF_EN,
    input  wire        RXBUF_THRESH_OVRD,
    input  wire [31:0] RXBUF_THRESH_OVFLW,
    input  wire [31:0] RXBUF_THRESH_UNDFLW,
    input  wire        CLK_CORRECT_USE,
    input  wire        CLK_COR_KEEP_IDLE,
    input  wire        CLK_COR_PRECEDENCE,
    input  wire [31:0] CLK_COR_MIN_LAT,
    input  wire [31:0] CLK_COR_MAX_LAT,
    input  wire [31:0] CLK_COR_REPEAT_WAIT,
    input  wire [31:0] CLK_COR_SEQ_LEN,
    input  wire [31:0] CHAN_BOND_MAX_SKEW,
    input  wire        RXCHBONDEN,
    input  wire        RXCHBONDMASTER,
    input  wire        RXCHBONDSLAVE,
    input  wire        rx_word_clock,
    input  wire [27:0] rx_marked,
    input  wire        rx_four_bytes,
    input  wire        rx_flush,
    input  wire        rx_phase_aligned,
    input  wire [3:0]  rx_command_heard,
    output reg  [3:0]  rx_command_given = 4'd0,
    output reg  [55:0] rx_symbols = 56'd0,  // four marked symbols, the first one low
    output reg  [2:0]  RXBUFSTATUS = 3'b000,
    output reg  [1:0]  RXCLKCORCNT = 2'b00,
    output reg         RXCHANISALIGNED = 1'b0,
    output reg         RXCHANREALIGN = 1'b0,
    output reg         rx_phase_slipped = 1'b0
);

    localparam [3:0] NONE = 4'd0, BOND = 4'd8, SKIP = 4'd12, REPEAT = 4'd13;  // BOND + the byte's place
    localparam [3:0] CORRECTION = 4'd12, BONDING = 4'd13;                     // the marks of a symbol
    localparam integer CAPACITY = 61;
    // The word clocks of two lanes differ in phase at each end, which adds to the wires' skew.
    localparam integer INNER_SKEW = 4;

    reg [13:0] memory [0:127];
    integer    written = 128;  // in bytes, as is each level and place
    integer    read = 0;
    integer    level;
    integer    pause = 0;      // RXUSRCLK cycles until the next correction may come
    integer    place;
    reg [3:0]  command;
    reg [55:0] symbols;
    reg [31:0] noise = 32'd1;

    initial for (place = 0; place < 128; place = place + 1) memory[place] = 14'd0;

    // On the falling edge, so that a user clock made from the recovered clock never races it.
    always @(negedge rx_word_clock) begin
        memory[written[6:0]] <= rx_marked[13:0];
        memory[{written[6:1], 1'b1}] <= rx_marked[27:14];
        written <= written + 2;
    end

    wire signed [31:0] bytes = rx_four_bytes ? 4 : 2;
    wire signed [31:0] length = CLK_COR_SEQ_LEN;
    wire signed [31:0] least = CLK_COR_MIN_LAT;
    wire signed [31:0] most = CLK_COR_MAX_LAT;
    // An even level keeps the commas in their bytes.
    wire signed [31:0] first_level = RXBUF_EN ? (least + 1) & ~1 : bytes + 2;
    wire signed [31:0] underflow = RXBUF_THRESH_OVRD && RXBUF_THRESH_UNDFLW >= bytes ? RXBUF_THRESH_UNDFLW : bytes - 1;
    wire signed [31:0] overflow = RXBUF_THRESH_OVRD ? RXBUF_THRESH_OVFLW : CAPACITY + 1;
    wire               held = rx_flush || (!RXBUF_EN && !rx_phase_aligned);
    wire               grouped = RXCHBONDMASTER || RXCHBONDSLAVE;

    function marked(input integer at, input [3:0] mark);
        marked = written - at > 0 && memory[at & 127][mark];
    endfunction

    // The first byte of the next word before which a correction can be made, or -1.
    function integer place_for(input [3:0] correction);
        integer at;
        begin
            place_for = -1;
            for (at = read + bytes - 1; at - read >= 0; at = at - 1)
                if (correction == REPEAT ? marked(at - length, CORRECTION)
                        : marked(at, CORRECTION) && (!CLK_COR_KEEP_IDLE || marked(at + length, CORRECTION)))
                    place_for = at - read;
        end
    endfunction

    function [3:0] correction_for(input integer fill);
        begin
            correction_for = NONE;
            if (CLK_CORRECT_USE && pause <= 0 && (fill > most || fill < least)) begin
                correction_for = fill > most ? SKIP : REPEAT;
                if (place_for(correction_for) < 0) correction_for = NONE;
            end
        end
    endfunction

    function [3:0] command_for(input integer fill);
        integer at;
        begin
            command_for = correction_for(fill);
            if (RXCHBONDEN && (command_for == NONE || !CLK_COR_PRECEDENCE))
                for (at = bytes - 1; at >= 0; at = at - 1)
                    if (marked(read + at, BONDING)) command_for = BOND | {2'b00, at[1:0]};
        end
    endfunction

    wire master_clock = rx_data_clock && RXCHBONDMASTER;  // gated

    // It goes by the level of the last rising edge, as a lane on its own would.
    always @(negedge master_clock) rx_command_given <= held || !RXBUF_EN ? NONE : command_for(level);

    /* verilator lint_off BLKSEQ */  // state that only its own process reads
    // A slave moves its pointer to its nearest sequence, to give it in the same byte as the master.
    task bond(input integer at);
        integer distance;
        integer move;
        reg     found;
        begin
            found = 1'b0;
            move = 0;
            for (distance = CHAN_BOND_MAX_SKEW + INNER_SKEW; distance >= 0; distance = distance - 1) begin
                if (marked(at - distance, BONDING) && level + distance <= CAPACITY) {found, move} = {1'b1, -distance};
                if (marked(at + distance, BONDING) && level - distance >= bytes) {found, move} = {1'b1, distance};
            end
            read = read + move;
            RXCHANREALIGN <= move != 0;
            RXCHANISALIGNED <= found && move == 0;
        end
    endtask

    // A slave that has no sequence where its master has one loses or repeats data instead.
    task correct;
        integer at;
        begin
            place = place_for(command);
            for (at = 0; at < bytes; at = at + 1) begin
                if (at == (place < 0 ? 0 : place)) read = command == SKIP ? read + length : read - length;
                symbols[14 * at +: 14] = memory[read[6:0]];
                read = read + 1;
            end
            level = command == SKIP ? level - length : level + length;
            pause = CLK_COR_REPEAT_WAIT;
            RXCLKCORCNT <= command == SKIP ? 2'b01 : 2'b11;
        end
    endtask

    task fail(input [2:0] status);
        begin
            if (!RXBUF_EN) rx_phase_slipped <= 1'b1;
            else if (!RXBUFSTATUS[2]) RXBUFSTATUS <= status;
            RXCHANISALIGNED <= 1'b0;
            noise = noise * 32'd1664525 + 32'd1013904223;
            symbols = {2{2'b00, noise[31:20], 2'b00, noise[19:8]}};
        end
    endtask

    always @(posedge rx_data_clock) begin
        level = written - read;
        symbols = 56'd0;
        RXCLKCORCNT <= 2'b00;
        if (held) begin
            level = first_level;
            read = written - first_level + bytes;
            pause = 0;
            {RXBUFSTATUS, RXCHANISALIGNED, RXCHANREALIGN, rx_phase_slipped} <= 6'd0;
            // Out of reset and not aligned, a bypassed buffer gives symbols that are in no table.
            if (!rx_flush) begin
                noise = noise * 32'd1664525 + 32'd1013904223;
                symbols = {2{4'b0010, noise[31:22], 4'b0010, noise[21:12]}};
            end
        end else if (RXBUFSTATUS[2] || (RXBUF_EN ? level <= underflow || level >= overflow
                                                 : level < bytes || level > bytes + 4)) begin
            fail(level <= underflow ? 3'b101 : 3'b110);
        end else begin
            command = NONE;
            if (RXBUF_EN) begin
                RXBUFSTATUS <= {1'b0, level > most, level < least};
                if (pause > 0) pause = pause - bytes / 2;
                if (grouped) begin
                    command = rx_command_heard;
                    RXCHANREALIGN <= 1'b0;
                    if (RXCHANREALIGN) RXCHANISALIGNED <= 1'b1;
                    if (command[3:2] == BOND[3:2] && RXCHBONDEN) bond(read + {30'd0, command[1:0]});
                end else if (level > most || level < least) begin
                    command = correction_for(level);
                end
            end
            if (command >= SKIP) begin
                correct;
            end else begin
                symbols[27:0] = {memory[(read + 1) & 127], memory[read[6:0]]};
                if (rx_four_bytes) symbols[55:28] = {memory[(read + 3) & 127], memory[(read + 2) & 127]};
                read = read + bytes;
            end
        end
        rx_symbols <= symbols;
    end
    /* verilator lint_on BLKSEQ */

endmodule

`default_nettype wire
