# Sources: litex-hub/litex-boards platforms/sqrl_acorn.py; targets/litex_acorn_baseboard_mini.py.
title: Acorn on LiteX Acorn Baseboard Mini
device: [xc7a200tfbg484-2, xc7a200tfbg484-3, xc7a100tfgg484-2]
system_clock: {frequency: 200 MHz, pin: J19, n_pin: H19, iostandard: DIFF_SSTL15}
refclks:
  pcie: {pin: F6, frequency: 100 MHz, confirmed: false}
lanes:
  pcie0: {tx: D7, rx: D9}
  sfp0: {tx: D5, rx: D11, invert: [rx]}
  sfp1: {tx: B4, rx: B8}
  sata: {tx: B6, rx: B10, invert: [tx, rx]}
notes:
  - The only reference clock is that of the PCIe slot.
  - The polarity of sfp1 is unknown, and that of sata is known only on the Acorn itself.
