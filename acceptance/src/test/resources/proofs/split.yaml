# One link receives and another sends on the same channel. The modes of both write register 0x088, and
# those of the receiver move bit 11. They share a PLL.
name: t
device: xc7a100tfgg484-2
system_clock: 25 MHz
refclks: {r: {frequency: 125 MHz, pin: F6}}
reset_logic: {refclk_in_fabric: false}
links:
  l:
    line_rate: 2.5 Gb/s
    encoding: none
    data_width: 20
    lanes: [X0Y4]
    tx: off
    ports: [drp]
    modes:
      narrow: {line_rate: 1.25 Gb/s, data_width: 16}
  o:
    line_rate: 2.5 Gb/s
    encoding: none
    data_width: 20
    lanes: [X0Y4]
    rx: off
    modes:
      slow: {line_rate: 1.25 Gb/s, tx: {swing: 850 mV}}
