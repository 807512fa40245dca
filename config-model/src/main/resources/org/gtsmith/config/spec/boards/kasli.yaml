# Sources: m-labs/migen platforms/sinara/kasli.py.
title: Sinara Kasli v1.x (-2) / v2.0 (-3)
device: [xc7a100tfgg484-2, xc7a100tfgg484-3]
refclks:
  jitter_cleaner: {pin: F6}
  clk125_gtp: {pin: F10, frequency: 125 MHz, confirmed: false}
lanes:
  sfp0: {tx: B4, rx: B8}
  sfp1: {tx: D5, rx: D11}
  sfp2: {tx: B6, rx: B10}
  sfp3: {tx: D7, rx: D9}
notes:
  - sfp3 is a SATA connector before version 2.0.
  - The board has no free-running fabric clock after version 1.0.
