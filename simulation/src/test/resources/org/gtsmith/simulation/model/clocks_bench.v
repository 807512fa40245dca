// The clock primitives of the library, on 100 MHz and 125 MHz.

`timescale 1ns / 1fs

module clocks_bench;
    `include "bench.vh"

    reg first = 0, second = 0, second_on = 1, use_first = 1, reset = 0, enable = 1, access = 0;

    always #5 first = !first;
    always #4 second = second_on && !second;

    wire [11:0] clocks;
    wire [2:0]  locked, feedback;
    wire        input_stopped, ready;

    MMCME2_ADV #(.CLKFBOUT_MULT_F(8.0), .CLKOUT0_DIVIDE_F(2.5), .CLKOUT6_DIVIDE(20)) mmcm (
        .CLKIN1(first), .CLKIN2(second), .CLKINSEL(use_first), .RST(reset), .CLKFBIN(feedback[0]), .CLKFBOUT(feedback[0]),
        .CLKOUT0(clocks[0]), .CLKOUT6(clocks[1]), .LOCKED(locked[0]), .CLKINSTOPPED(input_stopped),
        .DCLK(first), .DEN(access), .DRDY(ready)
    );
    // 1800 MHz is in a PLL's range and above an MMCM's; 700 MHz is in an MMCM's and below a PLL's.
    PLLE2_ADV #(.CLKFBOUT_MULT(18), .CLKOUT5_DIVIDE(9), .IS_RST_INVERTED(1'b1)) pll (
        .CLKIN1(first), .CLKINSEL(1'b1), .RST(1'b1), .CLKFBIN(feedback[1]), .CLKFBOUT(feedback[1]),
        .CLKOUT5(clocks[2]), .LOCKED(locked[1])
    );
    PLLE2_BASE #(.CLKFBOUT_MULT(7), .CLKOUT0_DIVIDE(7)) slow_pll (
        .CLKIN1(chosen == "too-slow" ? first : second), .CLKFBIN(feedback[2]), .CLKFBOUT(feedback[2]),
        .CLKOUT0(clocks[3]), .LOCKED(locked[2])
    );
    BUFH horizontal (.I(first), .O(clocks[4]));
    BUFGCE gate (.I(first), .CE(enable), .O(clocks[5]));
    BUFGMUX_CTRL multiplexer (.I0(first), .I1(second), .S(!enable), .O(clocks[6]));
    BUFR #(.BUFR_DIVIDE("5")) by_five (.I(first), .CE(1'b1), .CLR(1'b0), .O(clocks[7]));
    BUFR #(.BUFR_DIVIDE("1")) by_one (.I(first), .CE(1'b1), .CLR(!enable), .O(clocks[8]));
    BUFR bypassed (.I(first), .CE(1'b0), .CLR(1'b1), .O(clocks[9]));
    IBUFGDS in_pair (.I(first), .IB(!first), .O(clocks[10]));
    OBUFDS out_pair (.I(second), .OB(clocks[11]));

    integer edges [0:11];
    integer at;
    real    rose = 0;

    genvar index;
    for (index = 0; index < 12; index = index + 1) always @(posedge clocks[index]) edges[index] = edges[index] + 1;

    always @(posedge clocks[5]) rose = $realtime;
    always @(negedge clocks[5]) if (rose > 0) check(near($realtime - rose, 5, 0.001), "the gate cuts no pulse");

    // Each clock's edges in a microsecond, with clock 0 on the left.
    task expect_megahertz(input [12*12-1:0] wanted);
        begin
            for (at = 0; at < 12; at = at + 1) edges[at] = 0;
            #1000;
            for (at = 0; at < 12; at = at + 1) check(near(edges[at], wanted[12 * (11 - at) +: 12], 1), "a frequency");
        end
    endtask

    initial begin
        choose;
        pause(5);
        case (chosen)
            "frequencies": begin
                check(locked === 3'b111 && !input_stopped, "all lock");
                expect_megahertz({12'd320, 12'd40, 12'd200, 12'd125, {3{12'd100}}, 12'd20, {3{12'd100}}, 12'd125});
                repeat (21) #33.3 enable = !enable;
                {reset, use_first} = 2'b10;
                #20 reset = 0;
                pause(5);
                expect_megahertz({12'd400, 12'd50, 12'd200, 12'd125, 12'd100, 12'd0, 12'd125, 12'd20, 12'd0, {2{12'd100}}, 12'd125});
                second_on = 0;
                #300 check(input_stopped && !locked[0], "a stopped input shows");
            end
            "too-slow": check(locked === 3'b011, "the PLL does not lock");
            "drp": begin
                @(negedge first) access = 1;
                repeat (50) @(negedge first) begin access = 0; check(!ready, "no answer is made up"); end
            end
            default: check(0, "the case exists");
        endcase
        finish;
    end
endmodule
