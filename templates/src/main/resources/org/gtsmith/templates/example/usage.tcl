#
# Tests a board that runs the example design. Connect each lane's TX to its RX, or to a second such board.
#
#   OpenOCD:  openocd -f ADAPTER.cfg -f cpld/xilinx-xc7.cfg -f @top@.tcl -c "init; gtsmith_bench; shutdown"
#   Vivado:   close_hw_target; open_hw_target -jtag_mode on; source @top@.tcl; gtsmith_bench
#
# The options of gtsmith_bench are near the end of this file. What comes first is the design's driver.
