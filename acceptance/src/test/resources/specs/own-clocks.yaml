# The user's logic makes the user clocks, and one of the reference clocks.
name: own_clocks
device: xc7a100tfgg484-2
system_clock: 100 MHz
refclks:
  board: {frequency: 125 MHz, pin: F6}
  made: {frequency: 125 MHz, from: fabric}
links:
  wide:
    line_rate: 5G
    encoding: 8b10b
    data_width: 32
    refclk: board
    lanes: [X0Y4]
    ports: [recovered_clock]
    tx: {user_clocks: external, buffer: false}
    rx: {user_clocks: external}
    modes: {narrow: {line_rate: 2.5G, data_width: 16}}
  eth:
    protocol: 1000base-x
    refclk: made
    lanes: [X0Y6]
    tx: {user_clocks: external}
waive: {refclk-from-fabric: the test is of this input}
