// The DRP of a channel or a common (UG482 figures 2-23 and 2-24). An answer comes within five cycles. That
// of a read-only register needs RXUSRCLK, and comes within a timeout of time with RXUSERRDY high.
//
// It holds bit 11 of register 0x011, and one bit that the prover picks from that register or one that
// differs between modes. All others read as anything, so what holds for that bit holds for each.

module proof_drp #(parameter CHANNEL = 1, LANE = 0) (
    input  wire        sys_clk, deadline, control_alarm,
    input  wire        site_changing, site_held,    // of the link whose mode decides the watched bit
    input  wire [8:0]  site_watched_address,
    input  wire        site_address_known,      // DRPADDR is one that can be watched
    input  wire [3:0]  watched_bit,
    input  wire        site_bit_known,          // the modes say what it is
    input  wire        site_bit_varies,         // from mode to mode
    input  wire        site_bit_in_mode,        // its value in the mode that the wrapper shows
    input  wire        twenty_bits,
    // The access on the user's port
    input  wire        user_waits, user_writes, l_drp_ready, l_user_stalled,
    input  wire [3:0]  user_lane,
    input  wire [8:0]  user_address,
    input  wire [15:0] user_data, l_drp_read_data,
    input  wire        DRPEN, DRPWE, RXUSRCLK, RXUSERRDY,
    input  wire [8:0]  DRPADDR,
    input  wire [15:0] DRPDI,
    output wire        DRPRDY,
    output reg  [15:0] DRPDO,
    output wire        lane_bit_11,
    output wire [12:0] broken
);
    `include "claims.vh"

    (* anyseq *) wire [15:0] noise;

    wire [8:0] watched_address = site_watched_address;

    wire acts, due;
    reg  busy = 1'b0;
    reg  powered_up = 1'b0;
    reg  writing = 1'b0, reads_status = 1'b0, at_0x011 = 1'b0, at_watched = 1'b0;
    reg  new_bit_11 = 1'b0, new_watched = 1'b0;
    reg  bit_11 = 1'b0, watched = 1'b0;
    reg  users = 1'b0;                          // the user has written the watched bit

    proof_pace pace (.deadline(deadline), .now(acts));
    proof_lasts #(4) latency (.clk(sys_clk), .pulse(1'b1), .level(busy), .lasted(due));

    wire is_bit_11 = CHANNEL && watched_address == 9'h011 && watched_bit == 4'd11;
    wire user_is_here = CHANNEL && user_lane == LANE && user_address == watched_address;
    wire users_write = CHANNEL && user_waits && user_writes && user_lane == LANE && user_address == DRPADDR;
    wire by_user = users_write && DRPDI[watched_bit] == user_data[watched_bit];
    wire changes = DRPEN && DRPWE && DRPADDR == watched_address && DRPDI[watched_bit] != watched;

    assign DRPRDY = busy && (reads_status ? (acts && RXUSRCLK) || (control_alarm && RXUSERRDY) : acts || due);
    assign lane_bit_11 = powered_up ? bit_11 : twenty_bits;

    always @* begin
        DRPDO = noise;
        if (DRPRDY && !writing && at_watched) DRPDO[watched_bit] = watched;
        if (DRPRDY && !writing && at_0x011) DRPDO[11] = bit_11;
    end

    always @(posedge sys_clk) begin
        powered_up <= 1'b1;
        busy <= DRPEN || (busy && !DRPRDY);
        if (DRPEN) begin
            writing <= DRPWE;
            reads_status <= CHANNEL && !DRPWE && DRPADDR[8];
            at_0x011 <= CHANNEL && DRPADDR == 9'h011;
            at_watched <= DRPADDR == watched_address;
            {new_bit_11, new_watched} <= {DRPDI[11], DRPDI[watched_bit]};
        end
        if (changes && by_user) users <= 1'b1;
        if (!powered_up) begin
            {bit_11, watched} <= {twenty_bits, site_bit_known ? site_bit_in_mode : noise[0]};
        end else if (DRPRDY && writing) begin
            if (at_0x011) bit_11 <= new_bit_11;
            if (at_watched) watched <= new_watched;
        end
    end

    wire plain = powered_up && !is_bit_11;
    reg  was_stalled = 1'b0;

    always @(posedge sys_clk) was_stalled <= user_waits && (was_stalled || l_user_stalled);

    wire undoes_user = users && site_bit_known && site_changing;     // a mode writes its fields whole
    wire user_got = user_writes ? user_data[watched_bit] : l_drp_read_data[watched_bit];

    assign broken = claim(ONE_ACCESS, (DRPEN && busy) || (DRPWE && !DRPEN))
                  | claim(OTHER_BITS, DRPWE && !site_address_known && !users_write)
                  | claim(OTHER_BITS, plain && changes && !by_user && !site_bit_varies && !undoes_user)
                  | claim(OTHER_BITS, plain && l_drp_ready && user_is_here && !was_stalled && !l_user_stalled && user_got != watched)
                  | claim(MODE, plain && site_bit_varies && !users && !site_changing && watched != site_bit_in_mode)
                  | claim(MODE, plain && changes && !by_user && !site_held);
endmodule
