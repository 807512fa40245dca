# One lane with a fixed latency, for latency_bench.v.
name: latency
device: xc7a100tfgg484-2
system_clock: 50 MHz
refclks:
  ref: {frequency: 125 MHz, pin: F6}
links:
  l:
    lanes: [X0Y4]
    line_rate: 2.5 Gb/s
    encoding: 8b10b
    data_width: 16
    tx: {buffer: false}
    rx: {buffer: false, fixed_latency: true, ppm: 0}
