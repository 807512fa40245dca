# Sources: litex-hub/litex-boards platforms/numato_aller.py.
title: Numato Aller
device: xc7a200tfbg484-2
system_clock: {frequency: 100 MHz, pin: W19, iostandard: LVCMOS33}
refclks:
  pcie: {pin: F6, frequency: 100 MHz, confirmed: false}
lanes:
  pcie0: {tx: B4, rx: B8}
  pcie1: {tx: D5, rx: D11}
  pcie2: {tx: B6, rx: B10}
  pcie3: {tx: D7, rx: D9}
