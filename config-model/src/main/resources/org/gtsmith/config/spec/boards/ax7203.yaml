# Sources: litex-hub/litex-boards platforms/alinx_ax7203.py.
title: Alinx AX7203
device: xc7a200tfbg484-2
system_clock: {frequency: 200 MHz, pin: R4, n_pin: T4, iostandard: DIFF_SSTL15}
refclks:
  clk148p5: {pin: F6, frequency: 148.5 MHz, confirmed: false}
  pcie: {pin: F10, frequency: 100 MHz, confirmed: false}
lanes:
  pcie0: {tx: D5, rx: D11}
  pcie1: {tx: B4, rx: B8}
  pcie2: {tx: B6, rx: B10}
  pcie3: {tx: D7, rx: D9}
