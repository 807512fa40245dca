# Sources: litex-hub/litex-boards platforms/xilinx_ac701.py and targets/xilinx_ac701.py (levels); Xilinx/XilinxBoardStore ac701/1.4 (sysclk, mgt clocks, sfp, sma).
title: Xilinx AC701
device: xc7a200tfbg676-2
system_clock: {frequency: 200 MHz, pin: R3, n_pin: P3, iostandard: DIFF_SSTL15}
refclks:
  mgt_clk0: {pin: AA13, frequency: 125 MHz}
  mgt_clk1: {pin: AA11, frequency: 125 MHz}
  pcie: {pin: F11, frequency: 100 MHz, confirmed: false}
lanes:
  sfp: {tx: AC10, rx: AC12}
  fmc_dp0: {tx: AE9, rx: AE13}
  fmc_dp1: {tx: AC8, rx: AC14}
  sma: {tx: AE7, rx: AE11}
  pcie0: {tx: D10, rx: D12}
  pcie1: {tx: B9, rx: B13}
  pcie2: {tx: D8, rx: D14}
  pcie3: {tx: B7, rx: B11}
static_pins:
  mgt_clk_sel0: {pin: B26, level: 0, iostandard: LVCMOS25, description: Selects 125 MHz for mgt_clk0}
  mgt_clk_sel1: {pin: C24, level: 0, iostandard: LVCMOS25, description: Selects 125 MHz for mgt_clk0}
  sfp_tx_disable: {pin: R18, level: 0, iostandard: LVCMOS33, description: Enables the SFP transmitter, confirmed: false}
