// Prints a breach of the guide's rules, with the path of the primitive that holds this instance.

`timescale 1ns / 1fs
`default_nettype none

// Wide vectors of text would make the C++ of a verilated model many times larger.
`ifdef VERILATOR
`define GTSMITH_MODEL_TEXT(characters) string
`else
`define GTSMITH_MODEL_TEXT(characters) reg [8*characters-1:0]
`endif

module gtsmith_model_breach #(
    parameter [31:0] SIDE = 0  // the first word of each name, such as "tx"
);

    localparam integer MOST_REPORTS = 3;  // of one name

    // Whether to run on after the breaches that +gtp_lenient relaxes.
    /* verilator lint_off UNUSEDSIGNAL */  // only some owners read it
    reg lenient;
    /* verilator lint_on UNUSEDSIGNAL */

    initial lenient = $test$plusargs("gtp_lenient") && !$test$plusargs("gtp_lenient=0");

    task automatic print(input `GTSMITH_MODEL_TEXT(1000) path, input `GTSMITH_MODEL_TEXT(32) name, input `GTSMITH_MODEL_TEXT(112) text);
        reg [39:0] prefix;
        begin
            prefix = {SIDE, "-"};
            if (SIDE == 0) $display("GTP-BREACH %0s %0s at %0.3f ns: %0s", name, path, $realtime, text);
            else $display("GTP-BREACH %0s%0s %0s at %0.3f ns: %0s", prefix, name, path, $realtime, text);
        end
    endtask

    // Each `report` counts the name, and finds the primitive: every instance directly inside one is named
    // model_SOMETHING.
    /* verilator lint_off BLKSEQ */  // state that only its own process reads
`ifdef VERILATOR
    string scope = $sformatf("%m.");
    string told = "";  // the name of each report so far, between spaces

    task report(input string name, input string text);
        tell(told, scope, name, text, told);
    endtask

    task automatic tell(input string names, input string path, input string name, input string text, output string more);
        /* verilator no_inline_task */  // a copy for each rule would make the C++ much larger
        integer place;
        integer reports;
        begin
            reports = 0;
            for (place = 0; place < names.len(); place = place + 1)
                if (names.substr(place, place + name.len() + 1) == {" ", name, " "}) reports = reports + 1;
            more = names;
            if (reports < MOST_REPORTS) begin
                more = {names, " ", name, " "};
                place = path.len() - 7;
                while (place > 0 && path.substr(place, place + 6) != ".model_") place = place - 1;
                // The root "TOP." is no part of the design.
                print(path.substr(path.substr(0, 3) == "TOP." ? 4 : 0, place - 1), name, text);
            end
        end
    endtask
`else
    localparam integer MOST_NAMES = 8;

    reg [8*32-1:0] names [0:MOST_NAMES-1];
    integer        reports [0:MOST_NAMES-1];
    integer        known = 0;

    task report(input [8*32-1:0] name, input [8*112-1:0] text);
        reg [8*1000-1:0] path;
        integer          place;
        begin
            place = 0;
            while (place < known && names[place] != name) place = place + 1;
            if (place == known) begin
                names[place] = name;
                reports[place] = 0;
                known = known + 1;
            end
            reports[place] = reports[place] + 1;
            if (reports[place] <= MOST_REPORTS) begin
                $sformat(path, "%m");
                while (path != 0 && path[55:0] != ".model_") path = path >> 8;
                print(path >> 56, name, text);
            end
        end
    endtask
`endif
    /* verilator lint_on BLKSEQ */

endmodule

`undef GTSMITH_MODEL_TEXT

`default_nettype wire
