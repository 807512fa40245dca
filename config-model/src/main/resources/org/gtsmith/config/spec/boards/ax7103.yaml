# Sources: alinxalinx/AX7103 XDC and Vivado io report (RX pins; TX follows from the channel).
title: Alinx AX7103
device: xc7a100tfgg484-2
system_clock: {frequency: 200 MHz}
refclks:
  pcie: {pin: F10, frequency: 100 MHz}
lanes:
  pcie0: {tx: D5, rx: D11}
  pcie1: {tx: B4, rx: B8}
  pcie2: {tx: B6, rx: B10}
  pcie3: {tx: D7, rx: D9}
