# Sources: litex-hub/litex-boards platforms/numato_tagus.py.
title: Numato Tagus
device: xc7a200tfbg484-2
system_clock: {frequency: 100 MHz, pin: W19, iostandard: LVCMOS33}
refclks:
  pcie: {pin: F6, frequency: 100 MHz, confirmed: false}
  fmc_gbtclk0: {pin: F10}
lanes:
  pcie0: {tx: B4, rx: B8}
  fmc_dp0: {tx: D5, rx: D11}
  sfp0: {tx: B6, rx: B10}
  sfp1: {tx: D7, rx: D9}
notes:
  - Pins V22 and P15 switch the SFP transmitters. The pin file does not say which level enables them.
