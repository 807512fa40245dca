# Sources: ufrisk/pcileech-fpga PCIeSquirrel.
title: LambdaConcept PCIe Squirrel
device: xc7a35tfgg484-2
system_clock: {frequency: 100 MHz, pin: H4, iostandard: LVCMOS33}
refclks:
  pcie: {pin: F6, frequency: 100 MHz}
lanes:
  pcie0: {tx: B6, rx: B10}
