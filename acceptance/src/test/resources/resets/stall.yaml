# A sender and a receiver on one channel, each with a DRP port.
name: stall
device: xc7a100tfgg484-2
system_clock: 50 MHz
refclks: {r: {frequency: 125 MHz, pin: F6}}
links:
  out:
    {lanes: [X0Y4], line_rate: 625M, encoding: 8b10b, data_width: 16, rx: off, ports: [drp], modes: {fast: {line_rate: 1.25G}}}
  in:
    {lanes: [X0Y4], line_rate: 625M, encoding: 8b10b, data_width: 16, tx: off, ports: [drp], rx: {watchdog: false}}
