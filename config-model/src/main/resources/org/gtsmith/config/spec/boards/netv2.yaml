# Sources: litex-hub/litex-boards platforms/kosagi_netv2.py.
title: Kosagi NeTV2
device: [xc7a35tfgg484-2, xc7a100tfgg484-2]
system_clock: {frequency: 50 MHz, pin: J19, iostandard: LVCMOS33}
refclks:
  pcie: {pin: F10, frequency: 100 MHz, confirmed: false}
lanes:
  pcie0: {tx: D5, rx: D11}
  pcie1: {tx: B6, rx: B10}
  pcie2: {tx: D7, rx: D9}
  pcie3: {tx: B4, rx: B8}
