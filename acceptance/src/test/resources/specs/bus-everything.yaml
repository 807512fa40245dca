# A register block beside the ports that it overrides, with modes, a rate port, a fixed latency and a gearbox.
name: bus_everything
device: xc7a200tffg1156-2
system_clock: 100 MHz
bus: wishbone
refclks:
  r: {frequency: 125 MHz, quad: 213, input: 0}
  s: {frequency: 156.25 MHz, quad: 216, input: 0}
links:
  modes:
    line_rate: 2.5 Gb/s
    encoding: 8b10b
    data_width: 16
    refclk: r
    lanes: [X0Y0, X0Y1]
    rx: {invert: [true, false]}
    ports: [drp, prbs, polarity, driver, lanes_in_use]
    modes:
      slow: {line_rate: 1.25 Gb/s}
      plain: {encoding: none, data_width: 20}
  rates:
    line_rate: 2.5 Gb/s
    rate_port: [1.25 Gb/s]
    encoding: 8b10b
    data_width: 16
    refclk: r
    lanes: [X0Y2]
  timing:
    line_rate: 2.5 Gb/s
    encoding: 8b10b
    data_width: 16
    refclk: r
    lanes: [X0Y3]
    tx: off
    rx: {buffer: false, fixed_latency: true}
  blocks:
    line_rate: 3.125 Gb/s
    encoding: 64b66b
    data_width: 32
    refclk: s
    lanes: [X0Y4]
