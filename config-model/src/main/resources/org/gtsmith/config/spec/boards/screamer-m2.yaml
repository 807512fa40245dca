# Sources: litex-hub/litex-boards platforms/lambdaconcept_pcie_screamer_m2.py; ufrisk/pcileech-fpga ScreamerM2.
title: LambdaConcept Screamer M.2
device: xc7a35tcsg325-2
system_clock: {frequency: 100 MHz, pin: R2, iostandard: LVCMOS33}
refclks:
  pcie: {pin: D6, frequency: 100 MHz}
lanes:
  pcie0: {tx: H2, rx: E4}
  pcie1: {tx: F2, rx: A4}
  pcie2: {tx: D2, rx: C4}
  pcie3: {tx: B2, rx: G4}
