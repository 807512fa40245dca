// A user register of the JTAG port, with the test access port of IEEE 1149.1 in front of it. The pins are no
// ports of the primitive, so a bench sets `tck`, `tms` and `tdi` here, and reads `tdo`. With several
// instances, give all the same inputs, and read the `tdo` of the one whose SEL is high, or else of any.

`timescale 1ns / 1fs
`default_nettype none

/* verilator lint_off UNUSED */
module BSCANE2 #(
    parameter integer JTAG_CHAIN = 1,
    parameter         DISABLE_JTAG = "FALSE"
) (
    output reg  CAPTURE = 1'b0,
    output wire DRCK,
    output reg  RESET = 1'b1,
    output reg  RUNTEST = 1'b0,
    output wire SEL,
    output reg  SHIFT = 1'b0,
    output wire TCK,
    output wire TDI,
    output wire TMS,
    output reg  UPDATE = 1'b0,
    input  wire TDO
);
    localparam [3:0] LOGIC_RESET = 4'd0, IDLE = 4'd1,
                     SELECT_DR = 4'd2, CAPTURE_DR = 4'd3, SHIFT_DR = 4'd4, EXIT1_DR = 4'd5,
                     PAUSE_DR = 4'd6, EXIT2_DR = 4'd7, UPDATE_DR = 4'd8,
                     SELECT_IR = 4'd9, CAPTURE_IR = 4'd10, SHIFT_IR = 4'd11, EXIT1_IR = 4'd12,
                     PAUSE_IR = 4'd13, EXIT2_IR = 4'd14, UPDATE_IR = 4'd15;

    // The instructions of the 7 series.
    localparam [5:0] IDCODE = 6'h09,
                     USER = JTAG_CHAIN == 1 ? 6'h02 : JTAG_CHAIN == 2 ? 6'h03 : JTAG_CHAIN == 3 ? 6'h22 : 6'h23;

    reg        tck = 1'b0, tms = 1'b1, tdi = 1'b0, tdo = 1'b0;
    reg [31:0] idcode = 32'h03636093;       // an XC7A200T

    reg [3:0]  state = LOGIC_RESET;
    reg [5:0]  instruction = IDCODE;
    reg [5:0]  shifted_instruction = 6'd0;
    reg [31:0] data = 32'd0;                // the IDCODE, or in bit 0 the bypass register

    assign {TCK, TMS, TDI} = {tck, tms, tdi};
    assign SEL = instruction == USER;
    assign DRCK = SEL && (CAPTURE || SHIFT) ? tck : SEL;

    always @(posedge tck) begin
        case (state)
            LOGIC_RESET:          state <= tms ? LOGIC_RESET : IDLE;
            SELECT_DR:            state <= tms ? SELECT_IR : CAPTURE_DR;
            CAPTURE_DR, SHIFT_DR: state <= tms ? EXIT1_DR : SHIFT_DR;
            EXIT1_DR:             state <= tms ? UPDATE_DR : PAUSE_DR;
            PAUSE_DR:             state <= tms ? EXIT2_DR : PAUSE_DR;
            EXIT2_DR:             state <= tms ? UPDATE_DR : SHIFT_DR;
            SELECT_IR:            state <= tms ? LOGIC_RESET : CAPTURE_IR;
            CAPTURE_IR, SHIFT_IR: state <= tms ? EXIT1_IR : SHIFT_IR;
            EXIT1_IR:             state <= tms ? UPDATE_IR : PAUSE_IR;
            PAUSE_IR:             state <= tms ? EXIT2_IR : PAUSE_IR;
            EXIT2_IR:             state <= tms ? UPDATE_IR : SHIFT_IR;
            default:              state <= tms ? SELECT_DR : IDLE;      // IDLE and the two updates
        endcase

        if (state == CAPTURE_IR) shifted_instruction <= 6'b110101;
        if (state == SHIFT_IR) shifted_instruction <= {tdi, shifted_instruction[5:1]};
        if (state == CAPTURE_DR) data <= instruction == IDCODE ? idcode : 32'd0;
        if (state == SHIFT_DR) data <= instruction == IDCODE ? {tdi, data[31:1]} : {31'd0, tdi};
    end

    always @(negedge tck) begin
        {RESET, RUNTEST} <= {state == LOGIC_RESET, state == IDLE};
        {CAPTURE, SHIFT, UPDATE} <= {state == CAPTURE_DR, state == SHIFT_DR, state == UPDATE_DR};
        if (state == LOGIC_RESET) instruction <= IDCODE;
        if (state == UPDATE_IR) instruction <= shifted_instruction;
        tdo <= state == SHIFT_IR ? shifted_instruction[0] : SEL ? TDO : data[0];
    end
endmodule
/* verilator lint_on UNUSED */

`default_nettype wire
