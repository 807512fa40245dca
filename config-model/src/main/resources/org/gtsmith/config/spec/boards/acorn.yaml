# Sources: litex-hub/litex-boards platforms/sqrl_acorn.py.
title: SQRL Acorn CLE-215 / CLE-215+ / CLE-101
device: [xc7a200tfbg484-2, xc7a200tfbg484-3, xc7a100tfgg484-2]
system_clock: {frequency: 200 MHz, pin: J19, n_pin: H19, iostandard: DIFF_SSTL15}
refclks:
  pcie: {pin: F6, frequency: 100 MHz, confirmed: false}
lanes:
  pcie0: {tx: B6, rx: B10}
  pcie1: {tx: B4, rx: B8}
  pcie2: {tx: D5, rx: D11}
  pcie3: {tx: D7, rx: D9}
notes:
  - LiteX treats the pairs of the Acorn as swapped, but no source says which PCIe lanes.
