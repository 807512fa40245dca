# A register block in place of the reset logic.
name: bus_raw
device: xc7a100tfgg484-2
system_clock: 100 MHz
bus: axi4-lite
reset_logic: off
refclks:
  r: {frequency: 125 MHz, pin: F6}
links:
  l:
    line_rate: 2.5 Gb/s
    encoding: 8b10b
    data_width: 16
    lanes: [X0Y4, X0Y5]
    modes:
      direct: {line_rate: 1.25 Gb/s, tx: {buffer: false}, rx: {buffer: false}}
