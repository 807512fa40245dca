// The clock primitives and the flip-flop.

`timescale 1ns / 1fs

module fabric_bench;
    parameter integer DIVIDER = 4;

    `include "bench.vh"

    reg  source = 0, source_on = 1, other = 0, other_on = 1, reset = 0, second = 0, ignore = 0, disabled = 0;
    real half_period = 3.367003;

    always #(half_period) source = source_on && !source;
    always #11 other = other_on ? !other : 1'b1;

    wire input_clock, reference, halved, feedback, fast, slow, late, fast_copy, locked, chosen_clock, q_fast, q_slow;

    IBUFDS      pad (.I(source), .IB(!source), .O(input_clock));
    IBUFDS_GTE2 buffer (.I(source), .IB(!source), .CEB(disabled), .O(reference), .ODIV2(halved));

    MMCME2_BASE #(
        .CLKFBOUT_MULT_F(13.5), .DIVCLK_DIVIDE(2), .CLKOUT0_DIVIDE_F(9.0), .CLKOUT1_DIVIDE(18),
        .CLKOUT2_DIVIDE(18), .CLKOUT2_PHASE(90.0)
    ) mmcm (
        .CLKIN1(input_clock), .CLKFBIN(feedback), .CLKFBOUT(feedback), .RST(reset),
        .CLKOUT0(fast), .CLKOUT1(slow), .CLKOUT2(late), .LOCKED(locked)
    );

    BUFG copy (.I(fast), .O(fast_copy));
    BUFGCTRL #(.PRESELECT_I0("TRUE")) multiplexer (
        .I0(source), .I1(other), .S0(!second), .S1(second), .CE0(1'b1), .CE1(1'b1),
        .IGNORE0(ignore), .IGNORE1(ignore), .O(chosen_clock)
    );

    // A race between the clocks would let the second take the first one's new value.
    FDRE #(.INIT(1'b1)) toggling (.C(slow), .CE(1'b1), .R(reset), .D(!q_slow), .Q(q_slow));
    FDRE following (.C(fast_copy), .CE(1'b1), .R(1'b0), .D(q_slow), .Q(q_fast));

    // A channel with nothing connected must rest quietly.
    wire done;
    GTPE2_CHANNEL #(.TXOUT_DIV(DIVIDER), .IS_DRPCLK_INVERTED(1'b1)) bare (.TXRESETDONE(done));

    real    source_edge, fast_edge, began, changed = 0, narrowest = 1e9;
    integer edges = 0, halves = 0;

    always @(posedge source) source_edge = $realtime;
    always @(posedge fast) fast_edge = $realtime;
    always @(posedge chosen_clock) edges = edges + 1;
    always @(posedge halved) halves = halves + 1;
    always @(chosen_clock) if ($realtime > 10) begin
        if ($realtime - changed < narrowest) narrowest = $realtime - changed;
        changed = $realtime;
    end

    task count_edges;
        begin
            #100 {edges, halves} = 0;
            #1100;
        end
    endtask

    task reset_mmcm;
        begin
            reset = 1;
            #20 reset = 0;
            pause(5);
        end
    endtask

    initial begin
        choose;
        case (chosen)
            "mmcm": begin
                #1 check(q_slow === 1'b1 && !locked && done === 1'b0, "everything starts from its initial value");
                wait (locked) began = 0;
                while (!near(began, source_edge, 1e-5)) @(posedge slow) #0.001 began = $realtime - 0.001;
                repeat (3000) @(posedge slow) #0.001 check(near(fast_edge, $realtime - 0.001, 1e-7) && q_fast != q_slow,
                    "the outputs rise in the same instant, without a race");
                check(near($realtime - 0.001, source_edge, 1e-5), "and with the input");
                check(near($realtime - 0.001 - began, 8000 * 2 * half_period, 1e-5), "three times in eight cycles");
                began = $realtime - 0.001;
                @(posedge late) check(near($realtime - began, 4 * half_period / 3, 1e-4), "a phase of 90 degrees");
                half_period = 3.37;
                pause(2);
                check(locked, "it follows a small offset");
                half_period = 4.0;
                pause(6);
                check(!locked, "a new frequency ends the lock");
                check($realtime - fast_edge < 10, "but the outputs run on");
                reset_mmcm;
                check(locked, "until a reset");
                source_on = 0;
                pause(1);
                check(!locked && $realtime - fast_edge > 700, "a stopped input ends it too");
                source_on = 1;
                pause(5);
                check(!locked, "for good");
            end
            "mmcm-out-of-range": begin
                half_period = 8.0;
                reset_mmcm;
                check(!locked, "it does not lock");
            end
            "mmcm-not-reset": begin
                wait (locked) source_on = 0;
                pause(1);
                source_on = 1;
                pause($test$plusargs("gtp_lenient") ? 15 : 52);
                check(locked == $test$plusargs("gtp_lenient"), "only a lenient model locks again");
            end
            "buffers": begin
                count_edges;
                check(near(edges, 163, 1) && near(halves, 82, 1), "the first input passes, and ODIV2 is half of it");
                repeat (41) #97.3 second = !second;
                disabled = 1;
                count_edges;
                check(edges == 50 && narrowest > 3.36, "the second passes, and no switch made a glitch");
                check(halves == 0 && !reference, "CEB stops the reference clock");
                other_on = 0;
                #50 second = 0;
                count_edges;
                check(edges == 0, "a clock that stopped high blocks the switch");
                ignore = 1;
                count_edges;
                check(near(edges, 163, 1), "unless it is ignored");
            end
            default: check(0, "the case exists");
        endcase
        finish;
    end
endmodule
