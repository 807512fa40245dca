# Sources: enjoy-digital/litex_m2sdr.
title: LiteX M2SDR
device: xc7a200tsbg484-3
system_clock: {frequency: 100 MHz, pin: C18, iostandard: LVCMOS33}
refclks:
  pcie: {pin: F6, frequency: 100 MHz, confirmed: false}
lanes:
  pcie0: {tx: D7, rx: D9, invert: [tx, rx]}
  pcie1: {tx: D5, rx: D11, invert: [tx, rx]}
  pcie2: {tx: B6, rx: B10, invert: [tx, rx]}
  pcie3: {tx: B4, rx: B8, invert: [tx, rx]}
