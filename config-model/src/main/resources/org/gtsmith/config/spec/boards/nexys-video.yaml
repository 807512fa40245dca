# Sources: litex-hub/litex-boards platforms/digilent_nexys_video.py; Digilent/digilent-xdc (sysclk, FMC clock); hamsternz/DisplayPort_Verilog and FPGA_DisplayPort (DisplayPort).
title: Digilent Nexys Video
device: xc7a200tsbg484-1
system_clock: {frequency: 100 MHz, pin: R4, iostandard: LVCMOS33}
refclks:
  dp: {pin: F6, frequency: 135 MHz}
  fmc_gbtclk0: {pin: F10}
lanes:
  dp_tx0: {tx: B4}
  dp_tx1: {tx: D5}
  fmc_dp0: {tx: D7, rx: D9}
