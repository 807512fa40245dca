# The options between the transceiver and the user's logic.
name: last_stage
device: xc7a200tfbg484-2
system_clock: 100 MHz
refclks:
  r: {frequency: 125 MHz, pin: F6}
links:
  bytes: {protocol: 1000base-x, lanes: [X0Y4], byte_interface: true, ports: [sync_resets, disparity]}
  words:
    line_rate: 2.5 Gb/s
    encoding: 8b10b
    data_width: 32
    lanes: [X0Y5]
    rx: {comma: {boundary: 4}}
    modes: {raw: {encoding: none, data_width: 40, rx: {comma: off}}}
  timing:
    line_rate: 2.5 Gb/s
    encoding: 8b10b
    data_width: 16
    lanes: [X0Y6]
    tx: off
    rx: {buffer: false, fixed_latency: true}
    ports: [latency_tries]
  blocks: {line_rate: 2.5 Gb/s, encoding: 64b66b, data_width: 16, lanes: [X0Y7], tx: off, ports: [gearbox_slip]}
