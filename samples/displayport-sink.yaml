# A DisplayPort sink. The source chooses the rate, and one, two or four lanes.
gtsmith: 1
name: dp_sink
device: xc7a200tfbg484-2
system_clock: 100 MHz
refclks:
  clk: {frequency: 135 MHz, pin: F6}
links:
  video:
    protocol: displayport
    line_rate: 1.62 Gb/s
    lanes: [X0Y4, X0Y5, X0Y6, X0Y7]
    tx: off
    ports: [lanes_in_use, sync_resets]
    modes:
      hbr: {line_rate: 2.7 Gb/s}
