# Sources: litex-hub/litex-boards platforms/fairwaves_xtrx.py.
title: Fairwaves XTRX
device: [xc7a50tcpg236-2, xc7a35tcpg236-3]
system_clock: {frequency: 60 MHz}
refclks:
  pcie: {pin: B8, frequency: 100 MHz, confirmed: false}
lanes:
  pcie0: {tx: B2, rx: B6}
  pcie1: {tx: D2, rx: B4}
notes:
  - Whether the 60 MHz system clock runs freely is unconfirmed.
