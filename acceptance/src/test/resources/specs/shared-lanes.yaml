# One link sends on four lanes. Two others receive on three of them, in an order of their own.
name: shared_lanes
device: xc7a200tfbg484-2
system_clock: 100 MHz
bus: axi4-lite
refclks: {r: {frequency: 125 MHz, pin: F6}}
links:
  pair:
    line_rate: 2.5 Gb/s
    encoding: 8b10b
    data_width: 16
    lanes: [X0Y5, X0Y4]
    tx: off
    ports: [drp]
    modes: {narrow: {line_rate: 1.25 Gb/s, encoding: none}}
  out:
    line_rate: 2.5 Gb/s
    encoding: 8b10b
    data_width: 32
    lanes: [X0Y4, X0Y5, X0Y6, X0Y7]
    rx: off
    tx: {invert: [true, false, false, true]}
    ports: [drp]
    modes: {fast: {line_rate: 3.125 Gb/s}}
  single: {line_rate: 1.25 Gb/s, encoding: none, data_width: 16, lanes: [X0Y6], tx: off}
waive:
  mode-width-unconfirmed: the change moves bit 11 of register 0x011, which the sender must not touch
