# The launcher compiles this once, to learn which classes to keep in its archive. The more of the
# compiler it reaches, the fewer classes other specs have to load from the jar. So it has modes,
# bonding, an MMCM, a bypassed buffer, a gearbox, an alias, and a note to print.
name: warm_up
description: "Loads classes"
board: ac701
refclks:
  ref0: {frequency: 125 MHz, pin: AA13}
  ref1: {frequency: 156.25 MHz, quad: 216, input: 0}
links:
  eth0: &port
    protocol: 1000base-x
    lanes: [X0Y0]
    modes:
      fast: {protocol: 2500base-x}
  eth1: {<<: *port, lanes: [X0Y1]}
  blocks:
    line_rate: 2.5 Gb/s
    encoding: 64b66b
    data_width: 32
    lanes: [X0Y2]
    tx: {buffer: false, swing: 800 mV}
    rx: {buffer: false}
    ports: [drp, prbs]
    attributes: {RX_CM_TRIM: "4'b1010"}
  xaui: {protocol: xaui, lanes: [X0Y4, X0Y5, X0Y6, X0Y7]}
