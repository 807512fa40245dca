# Two links on one lane, whose resets and modes are left to software.
name: shared_raw
device: xc7a200tfbg484-2
system_clock: 100 MHz
reset_logic: off
bus: wishbone
refclks: {r: {frequency: 125 MHz, pin: F6}}
links:
  out: {protocol: 1000base-x, lanes: [X0Y4], rx: off, modes: {fast: {protocol: 2500base-x}}}
  in: {line_rate: 2.5 Gb/s, encoding: 8b10b, data_width: 16, lanes: [X0Y4], tx: off, modes: {slow: {line_rate: 1.25 Gb/s}}}
