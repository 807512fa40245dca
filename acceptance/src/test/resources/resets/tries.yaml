# One lane with a fixed latency.
name: tries
device: xc7a100tfgg484-2
system_clock: 50 MHz
refclks: {r: {frequency: 125 MHz, pin: F6}}
links:
  a:
    line_rate: 625 Mb/s
    encoding: 8b10b
    data_width: 16
    lanes: [X0Y4]
    rx: {buffer: false, fixed_latency: true}
    ports: [latency_tries]
