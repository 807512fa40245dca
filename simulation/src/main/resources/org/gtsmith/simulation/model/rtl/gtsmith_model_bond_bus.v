// The chain of RXCHBONDO and RXCHBONDI (UG482 figures 4-48 and 4-49).
//
// The guide does not give the bus's codes; these are the model's own. Codes from 8 on are the
// commands of gtsmith_model_rx_buffer, and pass down the chain at once. Between commands each lane
// shows its level, which lets the next one check the wiring.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_bond_bus (
    input  wire       rx_data_clock,
    input  wire [3:0] RXCHBONDI,
    input  wire [2:0] RXCHBONDLEVEL,
    input  wire       RXCHBONDMASTER,
    input  wire       RXCHBONDSLAVE,
    input  wire       RXCHBONDEN,
    input  wire       rx_ready,
    input  wire [3:0] rx_command_given,
    output reg  [3:0] RXCHBONDO = 4'd0,
    output reg  [3:0] rx_command_heard = 4'd0
);

    reg  chained = 1'b0;
    wire slave_clock = rx_data_clock && RXCHBONDSLAVE;  // gated

    always @(posedge slave_clock) if (!RXCHBONDI[3]) chained <= RXCHBONDI == {1'b0, RXCHBONDLEVEL} + 4'd1;

    // A process, so that Verilator sees no loop in a chain that is wired through one vector.
    initial forever begin
        #0.001;  // lets inputs that change together settle
        if (RXCHBONDMASTER) rx_command_heard = RXCHBONDSLAVE ? 4'd0 : rx_command_given;
        else rx_command_heard = RXCHBONDSLAVE && chained && RXCHBONDI[3] ? RXCHBONDI : 4'd0;
        RXCHBONDO = rx_command_heard[3] ? rx_command_heard : {1'b0, RXCHBONDLEVEL};
        @(RXCHBONDI or RXCHBONDLEVEL or RXCHBONDMASTER or RXCHBONDSLAVE or rx_command_given or chained);
    end

    gtsmith_model_rule #(
        .SIDE("rx"), .NAME("bonding-chain"),
        .TEXT("a slave must not be a master too, and its RXCHBONDI must come from a lane one level above it")
    ) wiring (.broken(rx_ready && RXCHBONDEN && RXCHBONDSLAVE && (RXCHBONDMASTER || !chained)));

endmodule

`default_nettype wire
