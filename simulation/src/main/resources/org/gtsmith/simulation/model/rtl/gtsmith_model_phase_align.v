// Phase and delay alignment for a bypassed buffer: manual (UG482 figures 3-12, 3-15 and 4-39) and
// automatic (figures 4-37 and 4-42).

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_phase_align #(
    parameter [31:0] SIDE = "tx"
) (
    input  wire XXDLYSRESET,
    input  wire XXPHDLYRESET,
    input  wire XXPHALIGNEN,
    input  wire XXPHINIT,
    input  wire XXPHALIGN,
    input  wire XXDLYEN,
    input  wire XXPHDLYPD,
    input  wire XXDLYBYPASS,
    input  wire XXDDIEN,
    input  wire XXSYNCMODE,
    input  wire XXSYNCIN,
    input  wire XXSYNCALLIN,
    input  wire XXSYNC_OVRD,
    input  wire XXSYNC_MULTILANE,
    input  wire XXBUF_EN,
    input  wire XX_XCLK_SEL_is_XXUSR,
    input  wire XXUSERRDY,
    input  wire [95:0] xx_mark,
    input  wire [31:0] xx_divider,
    input  wire xx_twenty_bits,
    input  wire xx_ready,
    input  wire xx_settled,
    input  wire xx_pcs_held,
    input  wire xx_phase_slipped,  // the user clock has moved since the alignment
    input  wire xx_clock_true,     // for a receiver: its CDR follows a signal, or is held
    input  wire xx_clock_settling, // for a receiver: it has a signal, and is in its first lock time
    output reg  XXDLYSRESETDONE = 1'b0,
    output reg  XXPHINITDONE = 1'b0,
    output reg  XXPHALIGNDONE = 1'b0,
    output reg  XXSYNCOUT = 1'b0,
    output reg  XXSYNCDONE = 1'b0,
    output reg  xx_phase_aligned = 1'b0
);

    localparam IS_TX = SIDE == "tx";

    // The vendor's logic allows 110,000 cycles of USRCLK for the seven steps of TX, and 5,000 for the four of RX.
    localparam real STEP_WORDS = IS_TX ? 15000.0 : 1100.0;
    localparam real HALF_CYCLES_PER_MARK = 2400.0;
    localparam real LONG_DIP_NS = 100.0;  // for +gtp_lenient: any synchronizer sees it

    localparam [3:0] IDLE = 4'd0, RESETTING = 4'd1, RESET_DONE = 4'd2,
                     MANUAL = 4'd3, INITIALIZING = 4'd4, ALIGNING = 4'd5, DELAYING = 4'd6,
                     FIRST_PASS = 4'd7, GATHERING = 4'd8, BETWEEN_PASSES = 4'd9, SECOND_PASS = 4'd10, FINISHED = 4'd11;

    gtsmith_model_breach #(.SIDE(SIDE)) breach ();

    gtsmith_model_random random ();

    wire expired;
    gtsmith_model_timer timer (.expired(expired));

    wire       start = XXDLYSRESET || XXPHDLYRESET;
    wire [3:0] requests = {XXDLYEN, XXPHALIGN, XXPHINIT, start};
    wire       possible = xx_settled && !xx_pcs_held && !XXPHDLYPD;
    wire       workable = XX_XCLK_SEL_is_XXUSR && !XXDLYBYPASS && (IS_TX || (XXDDIEN && XXSYNC_OVRD == XXPHALIGNEN));
    // Designs in the field align their transmitters without TXSYNC_OVRD, so that is only reported.
    wire       set_up = workable && (!IS_TX || (XXSYNC_OVRD && XXPHALIGNEN));

    reg [3:0] state = IDLE;
    reg [3:0] requests_before = 4'd0;
    reg [3:0] pending = 4'd0;     // requests that rose and have not been served
    reg       sound = 1'b0;       // this run will really align the clocks
    reg       phase_set = 1'b0;
    reg       initialized = 1'b0;
    reg       tried = 1'b0;       // a run has set the phase, soundly or not, and it has not slipped since
    reg       dipped = 1'b0;      // TXPHINITDONE has only dipped, and TXPHINIT is still high
    reg       entered = 1'b0;     // the state's timer is still to start
    integer   dip_ps;
    wire      unused_mark = &xx_mark[63:0];
    reg [1:0] status_before;
    real      started = 0.0;

    wire dip_excused = sees_dip.excused;

    // Goes to a state that takes time.
    task enter(input [3:0] next);
        {state, entered} = {next, 1'b1};
    endtask

    task time_state;
        real word_ns;
        begin
            entered = 1'b0;
            word_ns = 1.0e-6 * xx_mark[95:64] / HALF_CYCLES_PER_MARK * xx_divider * (xx_twenty_bits ? 20.0 : 16.0);
            timer.start_slow(250, 500, $rtoi(STEP_WORDS * word_ns));
        end
    endtask

    task forget;
        begin
            state = IDLE;
            pending = 4'd0;
            {initialized, phase_set, tried, dipped} = 4'd0;
            {XXDLYSRESETDONE, XXPHALIGNDONE, XXSYNCOUT, XXSYNCDONE, xx_phase_aligned} = 5'd0;
        end
    endtask

    task begin_run;
        begin
            forget;
            enter(RESETTING);
            started = $realtime;
            sound = workable;
            if (!XXBUF_EN && !set_up)
                breach.report("phase-alignment-setup",
                    "XCLK_SEL, SYNC_OVRD, PHALIGNEN, DLYBYPASS or RXDDIEN is not as buffer bypass needs it");
            if (!XXBUF_EN && xx_clock_settling)
                breach.report("phase-alignment-before-lock", "alignment began before the CDR had had time to lock");
        end
    endtask

    // A phase that is taken from a clock with no signal to follow is worth nothing.
    task set_phase;
        begin
            {phase_set, tried} = 2'b11;
            sound = sound && xx_clock_true;
        end
    endtask

    task out_of_order;
        begin
            if (!XXBUF_EN)
                breach.report("phase-alignment-order",
                    "a step of manual alignment came before the one that it follows, or was not held until done");
            sound = 1'b0;
        end
    endtask

    task serve_manual_request;
        if (pending[1]) begin
            pending[1] = 1'b0;
            initialized = 1'b0;
            enter(INITIALIZING);
        end else if (pending[2]) begin
            pending[2] = 1'b0;
            if (IS_TX && !initialized) out_of_order;
            XXPHALIGNDONE = 1'b0;
            enter(ALIGNING);
        end else if (pending[3]) begin
            pending[3] = 1'b0;
            if (!phase_set) out_of_order;
            XXPHALIGNDONE = 1'b0;
            enter(DELAYING);
        end
    endtask

    task step;
        case (state)
            RESETTING: if (expired) begin
                if (XXPHALIGNEN && (!start || pending[3:1] != 3'd0)) out_of_order;
                XXDLYSRESETDONE = 1'b1;
                state = RESET_DONE;
                timer.start(100, 200);
            end
            RESET_DONE: if (expired && !start) begin
                XXDLYSRESETDONE = 1'b0;
                enter(XXPHALIGNEN ? MANUAL : FIRST_PASS);
            end
            INITIALIZING: if (expired) begin
                if (!XXPHINIT) out_of_order;
                // It stays high from the first alignment on, and only dips (the vendor's answer record 55009).
                // The record gives no width, so the dip is shorter than any clock's cycle.
                {dipped, XXPHINITDONE} = {XXPHINITDONE, 1'b0};
                random.draw(50, 300, dip_ps);
                #(0.001 * dip_ps) {XXPHINITDONE, initialized} = 2'b11;
                state = MANUAL;
            end
            ALIGNING, DELAYING: if (expired) begin
                if (!(state == ALIGNING ? XXPHALIGN : XXDLYEN)) out_of_order;
                if (state == ALIGNING) set_phase;
                XXPHALIGNDONE = 1'b1;
                state = MANUAL;
            end
            FIRST_PASS: if (expired) begin
                XXPHALIGNDONE = 1'b1;
                enter(XXSYNCMODE && XXSYNC_MULTILANE ? GATHERING : BETWEEN_PASSES);
            end
            // The master pauses once every lane is done, and its call starts them all, so that none can miss it.
            GATHERING: if (XXSYNCALLIN) enter(BETWEEN_PASSES);
            BETWEEN_PASSES: begin
                if (expired) XXSYNCOUT = XXSYNCMODE && XXSYNC_MULTILANE;
                if (XXSYNC_MULTILANE ? XXSYNCIN : expired) begin
                    XXPHALIGNDONE = 1'b0;
                    enter(SECOND_PASS);
                end
            end
            SECOND_PASS: if (expired) begin
                {XXSYNCOUT, XXPHALIGNDONE} = 2'b01;
                set_phase;
                state = FINISHED;
            end
            FINISHED: XXSYNCDONE = XXSYNCDONE || (XXSYNCMODE && XXSYNCALLIN);
            default: ;
        endcase
    endtask

    initial forever begin
        #0.001;  // lets inputs that change together settle
        status_before = {XXPHALIGNDONE, XXSYNCOUT};
        pending = (pending | ~requests_before) & requests;
        if (!IS_TX && requests_before[0] && !start && !XXPHALIGNEN && state != IDLE && $realtime - started > 50.001)
            breach.report("dlysreset-too-long", "automatic alignment wants RXDLYSRESET high for less than 50 ns");
        requests_before = requests;
        if (!possible) begin
            // A request that is still high when the reset ends is served then.
            forget;
            pending[0] = start;
        end else if (pending[0]) begin
            begin_run;
        end else begin
            step;
            dipped = dipped && XXPHINIT && !XXPHALIGN;
            if (dipped && dip_excused) begin
                {dipped, XXPHINITDONE} = 2'b00;
                #(LONG_DIP_NS) XXPHINITDONE = 1'b1;
            end
            if (state == MANUAL) serve_manual_request;
            if (xx_phase_aligned && xx_phase_slipped) {sound, tried, XXPHALIGNDONE} = 3'b000;
            xx_phase_aligned = phase_set && sound;
        end
        if (entered) time_state;
        // These outputs are wired back to its inputs, which may have followed them already.
        // A request may also have changed during a dip.
        if ({XXPHALIGNDONE, XXSYNCOUT} == status_before && requests == requests_before)
            @(requests or possible or expired or XXSYNCIN or XXSYNCALLIN or xx_phase_slipped or dip_excused);  // seldom
    end

    // A receiver's logic must first wait out the CDR's lock time. That is typically 50,000 UI, and logic
    // may wait twice as long, at as little as 500 Mb/s.
    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("phase-alignment-missing"), .GRACE_NS(IS_TX ? 20000.0 : 250000.0),
        .HARDWARE_GRACE_NS(1.0e7),
        .TEXT("the buffer is bypassed, and no phase alignment has followed the last reset or change of clock")
    ) needs_alignment (.broken(!XXBUF_EN && xx_ready && XXUSERRDY && xx_clock_true && !tried));

    // Logic for several lanes holds TXPHINIT until the slowest lane is done.
    gtsmith_model_rule #(
        .SIDE(SIDE), .NAME("phase-alignment-dip-missed"), .HARDWARE_GRACE_NS(1.0e7),
        .TEXT("TXPHINIT stays high, so the logic has missed the short low pulse of TXPHINITDONE")
    ) sees_dip (.broken(dipped));

endmodule

`default_nettype wire
