// The reset and rate change of the receiver's PMA, with the steps on bit 11 of register 0x011
// (UG482 figures 2-18 to 2-21 and 4-19). That bit is set for widths of 20 and 40.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_rx_reset (
    input  wire       GTRXRESET,
    input  wire       GTRESETSEL,
    input  wire       RXPMARESET,
    input  wire       RXLPMRESET,
    input  wire       EYESCANRESET,
    input  wire       RXPCSRESET,
    input  wire       RXBUFRESET,
    input  wire [2:0] RXRATE,
    input  wire       RXRATEMODE,
    input  wire       SIM_RESET_SPEEDUP,
    input  wire       rx_started,
    input  wire       rx_twenty_bits,
    input  wire       rx_resting,
    output reg        RXPMARESETDONE = 1'b0,
    output wire       RXOSINTDONE,
    output wire       rx_component_reset,
    output wire       rx_restart,          // RESETDONE must fall
    output wire       rx_clear_pcs,
    output wire       rx_clear_buffer,
    output wire       rx_pma_ready,        // the serial and parallel clocks run
    output wire       rx_free_running,     // before that, the parallel clock alone
    output wire       rx_settled,
    output reg        rx_changing_rate = 1'b0,
    output reg        rx_rate_changed = 1'b0,  // toggles
    output wire       rx_steps_broken
);

    localparam integer SHORTEST_LOW_NS = 660;
    localparam integer LONGEST_RESET_NS = 2950000;  // with the PCS, the 3 ms that the vendor's logic allows
    localparam real    LATEST_NS = 5000.0;  // after this, to set the bit is to change the width

    localparam [2:0] HELD = 3'd0,         // by GTRXRESET, or by a PLL that is down
                     CALIBRATING = 3'd1,  // RXPMARESETDONE is still low
                     HIGH = 3'd2,         // its first pulse, or the time until it falls
                     PMA_HELD = 3'd3,     // by RXPMARESET
                     LOW = 3'd4,          // bit 11 must be restored now
                     READY = 3'd5;

    gtsmith_model_breach #(.SIDE("rx")) breach ();
    gtsmith_model_random random ();

    wire expired;
    gtsmith_model_timer timer (.expired(expired));

    reg [2:0] state = HELD;
    reg [2:0] rate = 3'd0;
    reg       bit_was_set = 1'b0;
    reg       restore_owed = 1'b0;  // the bit was cleared, and has not been set since
    reg       steps_broken = 1'b0;
    reg       deadline_passed = 1'b0;
    real      deadline = 0.0;
    integer   choice;

    wire steps_apply = !SIM_RESET_SPEEDUP;
    wire upstream_reset = RXPMARESET || RXLPMRESET || EYESCANRESET;

    assign rx_pma_ready = state == READY;
    assign rx_free_running = state == HIGH || (state == CALIBRATING && !rx_resting);
    assign rx_steps_broken = steps_broken && !breach.lenient;
    assign rx_settled = rx_pma_ready;
    assign RXOSINTDONE = state != HELD && state != CALIBRATING;
    assign rx_component_reset = upstream_reset || RXPCSRESET || RXBUFRESET;
    assign rx_restart = GTRXRESET || rx_component_reset;
    assign rx_clear_pcs = GTRXRESET || RXPCSRESET || (upstream_reset && !GTRESETSEL);
    assign rx_clear_buffer = GTRXRESET || RXBUFRESET || (rx_component_reset && !GTRESETSEL);

    task begin_steps;
        begin
            deadline_passed = 1'b0;
            steps_broken = steps_apply && rx_twenty_bits;
            if (steps_broken)
                breach.report("reset-steps-skipped", "bit 11 of 0x011 was not cleared before the reset or rate change");
        end
    endtask

    task go_low;
        begin
            state = LOW;
            RXPMARESETDONE = 1'b0;
            random.draw(0, 2, choice);
            timer.start(SHORTEST_LOW_NS, SHORTEST_LOW_NS + (choice == 0 ? 10 : 900));
        end
    endtask

    task check_restoring;
        begin
            if (!steps_broken && (state == CALIBRATING || state == HIGH)) begin
                breach.report("reset-steps-early", "bit 11 of 0x011 was restored before RXPMARESETDONE fell");
                steps_broken = 1'b1;
            end else if (restore_owed && deadline_passed && state != HELD && $realtime - deadline < LATEST_NS) begin
                breach.report("reset-steps-late",
                    "bit 11 of 0x011 was restored after RXPMARESETDONE rose or RXPMARESET was released");
                steps_broken = 1'b1;
            end
        end
    endtask

    task advance;
        case (state)
            CALIBRATING: begin
                state = HIGH;
                RXPMARESETDONE = 1'b1;
                timer.start(300, 700);
            end
            HIGH: go_low;
            LOW: begin
                state = READY;
                RXPMARESETDONE = 1'b1;
                deadline_passed = 1'b1;
                deadline = $realtime;
                if (rx_changing_rate) rx_rate_changed = !rx_rate_changed;
                rx_changing_rate = 1'b0;
            end
            default: ;
        endcase
    endtask

    initial forever begin
        #0.001;  // lets inputs that change together settle
        if (rx_twenty_bits && !bit_was_set && steps_apply && rx_started && !GTRXRESET) check_restoring;
        if (rx_twenty_bits != bit_was_set) {restore_owed, deadline_passed} = {bit_was_set, 1'b0};
        bit_was_set = rx_twenty_bits;
        if (!rx_started) begin
            state = HELD;
            RXPMARESETDONE = 1'b0;
            rx_changing_rate = 1'b0;
        end else if (state == HELD) begin
            begin_steps;
            state = steps_apply ? CALIBRATING : LOW;
            timer.start_slow(400, steps_apply ? 1400 : 700, LONGEST_RESET_NS);
        end else if (RXPMARESET) begin
            if (state != PMA_HELD) begin_steps;
            state = PMA_HELD;
            RXPMARESETDONE = 1'b0;
        end else if (state == PMA_HELD) begin
            deadline_passed = 1'b1;
            deadline = $realtime;
            go_low;
        end else if (RXRATE != rate && !RXRATEMODE && state == READY) begin
            begin_steps;
            rx_changing_rate = 1'b1;
            state = HIGH;
            timer.start(200, 600);
        end else if (expired) begin
            advance;
        end
        rate = RXRATE;
        @(rx_started or RXPMARESET or RXRATE or rx_twenty_bits or expired);
    end

endmodule

`default_nettype wire
