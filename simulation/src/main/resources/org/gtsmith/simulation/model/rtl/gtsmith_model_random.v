// Random numbers that follow from the plusarg +gtp_seed=N and the path of this instance, and times that
// also follow +gtp_timing=short or +gtp_timing=hardware.

`timescale 1ns / 1fs
`default_nettype none

module gtsmith_model_random;

    reg [31:0] state;
    reg        hardware;

    task mix(input [7:0] character);
        state = (state ^ (state >> 15) ^ {24'd0, character}) * 32'h2C1B3C6D;
    endtask

`ifdef VERILATOR
    string  path;
    integer root;
`else
    reg [8*1000-1:0] path;
`endif

    initial begin
        hardware = $test$plusargs("gtp_timing=hardware") != 0;
        if (!$value$plusargs("gtp_seed=%d", state)) state = 32'd1;
        $sformat(path, "%m");
`ifdef VERILATOR
        // The root "TOP." is no part of the design.
        root = path.substr(0, 3) == "TOP." ? 4 : 0;
        for (integer at = path.len() - 1; at >= root; at = at - 1) mix(path[at]);
`else
        while (path != 0) begin
            mix(path[7:0]);
            path = path >> 8;
        end
`endif
    end

    function automatic integer pick(input [31:0] seed, input integer least, input integer most);
        /* verilator no_inline_task */  // a copy for each call would make the C++ much larger
        reg [31:0] mixed;
        begin
            mixed = (seed ^ (seed >> 16)) * 32'h85EBCA6B;
            mixed = (mixed ^ (mixed >> 13)) * 32'hC2B2AE35;
            pick = least + (mixed >> 4) % (most - least + 1);
        end
    endfunction

    task draw(input integer least, input integer most, output integer number);
        begin
            state = state + 32'h9E3779B9;
            number = pick(state, least, most);
        end
    endtask

    // A short time between the first two. With the hardware's timing it is one in the upper two thirds of
    // the longest, and every fourth is the longest itself.
    task draw_time(input integer least, input integer most, input integer longest, output integer length);
        if (longest > most && hardware) begin
            draw(0, 3, length);
            draw(length == 0 ? longest : longest / 3, longest, length);
        end else begin
            draw(least, most, length);
        end
    endtask

endmodule

`default_nettype wire
