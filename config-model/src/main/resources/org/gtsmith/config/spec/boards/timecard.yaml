# Sources: litex-hub/litex-boards platforms/ocp_tap_timecard.py.
title: OCP TAP Time Card
device: xc7a100tfgg484-2
system_clock: {frequency: 200 MHz, pin: R4, n_pin: T4, iostandard: DIFF_SSTL15}
refclks:
  clk125: {pin: F6, frequency: 125 MHz, confirmed: false}
  pcie: {pin: F10, frequency: 100 MHz, confirmed: false}
lanes:
  pcie0: {tx: D5, rx: D11}
