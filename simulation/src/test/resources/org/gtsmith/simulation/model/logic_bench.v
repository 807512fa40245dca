// Prints what the logic primitives make of random inputs, so that two libraries can be compared.

`timescale 1ns / 1fs

module logic_bench;
    reg        clock = 0;
    reg [15:0] in = 0;
    integer    seed = 1;

    wire        d = in[0], enable = in[1], force_it = &in[4:2];
    wire [29:0] q;
    wire [3:0]  carries, sums;

    FDRE r (.C(clock), .CE(enable), .D(d), .R(force_it), .Q(q[0]));
    FDSE s (.C(clock), .CE(enable), .D(d), .S(force_it), .Q(q[1]));
    FDCE c (.C(clock), .CE(enable), .D(d), .CLR(force_it), .Q(q[2]));
    FDPE p (.C(clock), .CE(enable), .D(d), .PRE(force_it), .Q(q[3]));
    FDSE #(.INIT(1'b0), .IS_S_INVERTED(1'b1), .IS_D_INVERTED(1'b1)) inverted_s (
        .C(clock), .CE(enable), .D(d), .S(!force_it), .Q(q[4]));
    FDCE #(.INIT(1'b1), .IS_C_INVERTED(1'b1)) inverted_c (.C(!clock), .CE(enable), .D(d), .CLR(force_it), .Q(q[5]));

    // The other library has only the four above, which these are with an input tied off.
`ifdef SHORT_FORMS
    FD  fd  (.C(clock), .D(d), .Q(q[6]));
    FDE fde (.C(clock), .CE(enable), .D(d), .Q(q[7]));
    FDR fdr (.C(clock), .D(d), .R(force_it), .Q(q[8]));
    FDS fds (.C(clock), .D(d), .S(force_it), .Q(q[9]));
    FDC fdc (.C(clock), .D(d), .CLR(force_it), .Q(q[10]));
    FDP fdp (.C(clock), .D(d), .PRE(force_it), .Q(q[11]));
`else
    FDRE fd  (.C(clock), .CE(1'b1), .D(d), .R(1'b0), .Q(q[6]));
    FDRE fde (.C(clock), .CE(enable), .D(d), .R(1'b0), .Q(q[7]));
    FDRE fdr (.C(clock), .CE(1'b1), .D(d), .R(force_it), .Q(q[8]));
    FDSE fds (.C(clock), .CE(1'b1), .D(d), .S(force_it), .Q(q[9]));
    FDCE fdc (.C(clock), .CE(1'b1), .D(d), .CLR(force_it), .Q(q[10]));
    FDPE fdp (.C(clock), .CE(1'b1), .D(d), .PRE(force_it), .Q(q[11]));
`endif

    LUT1 #(.INIT(2'h1)) lut1 (.I0(in[0]), .O(q[12]));
    LUT2 #(.INIT(4'h2)) lut2 (.I0(in[0]), .I1(in[1]), .O(q[13]));
    LUT3 #(.INIT(8'hCA)) lut3 (.I0(in[0]), .I1(in[1]), .I2(in[2]), .O(q[14]));
    LUT4 #(.INIT(16'h1D6B)) lut4 (.I0(in[0]), .I1(in[1]), .I2(in[2]), .I3(in[3]), .O(q[15]));
    LUT5 #(.INIT(32'h93C71D6B)) lut5 (.I0(in[0]), .I1(in[1]), .I2(in[2]), .I3(in[3]), .I4(in[4]), .O(q[16]));
    LUT6 #(.INIT(64'h5E20F48A93C71D6B)) lut6 (
        .I0(in[0]), .I1(in[1]), .I2(in[2]), .I3(in[3]), .I4(in[4]), .I5(in[5]), .O(q[17]));
    MUXF7 f7 (.I0(in[0]), .I1(in[1]), .S(in[2]), .O(q[18]));
    MUXF8 f8 (.I0(in[0]), .I1(in[1]), .S(in[3]), .O(q[19]));
    CARRY4 carry (.CI(in[8]), .CYINIT(in[9]), .DI(in[3:0]), .S(in[7:4]), .CO(carries), .O(sums));
    INV inverter (.I(d), .O(q[20]));
    GND low (.G(q[21]));
    VCC high (.P(q[22]));

    SRL16 #(.INIT(16'hA5C3)) srl (.CLK(clock), .D(d), .A0(in[8]), .A1(in[9]), .A2(in[10]), .A3(in[11]), .Q(q[23]));
    SRL16E srle (.CLK(clock), .CE(enable), .D(d), .A0(in[8]), .A1(in[9]), .A2(in[10]), .A3(in[11]), .Q(q[24]));
    SRLC16E srlc (
        .CLK(clock), .CE(enable), .D(d), .A0(in[8]), .A1(in[9]), .A2(in[10]), .A3(in[11]), .Q(q[25]), .Q15(q[26]));
    SRLC32E #(.INIT(32'hFFFF0001)) srl32 (.CLK(clock), .CE(enable), .D(d), .A(in[12:8]), .Q(q[27]), .Q31(q[28]));
    OBUF pad (.I(d), .O(q[29]));

    initial repeat (500) begin
        #1 $display("OUT %b", {q, carries, sums});
        #1 in = $random(seed);
        #1 $display("OUT %b", {q, carries, sums});
        #1 clock = 1;
        #1 clock = 0;
    end
endmodule
