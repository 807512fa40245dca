# One lane that software controls through AXI4-Lite, on the SFP cage of an AC701.
gtsmith: 1
name: managed
board: ac701
bus: axi4-lite
links:
  eth:
    protocol: 1000base-x
    refclk: mgt_clk0
    lanes: [sfp]
