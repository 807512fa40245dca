create_clock -period 8.000 [get_ports ref_p]
create_clock -period 10.000 [get_ports board_clk]
