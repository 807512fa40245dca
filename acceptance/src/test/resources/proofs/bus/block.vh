// The block, with the nets that join it to a bus's slave.
wire        request, write, done, failed, site_answers, overlap;
wire [12:2] address;
wire [15:0] write_data;
wire [1:0]  write_bytes;
wire [31:0] read_data;

block block (.*);
