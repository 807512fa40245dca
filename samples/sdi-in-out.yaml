# SDI out and SDI in on one channel. Each changes its rate without disturbing the other.
# The receiver's CDR follows both 2.97 and 2.97/1.001 Gb/s from one clock, so only TX needs the second.
name: sdi_in_out
device: xc7a200tfbg484-2
system_clock: 100 MHz
refclks:
  whole: {frequency: 148.5 MHz, pin: F6}
  fractional: {frequency: 148.5/1.001 MHz, pin: F10}
links:
  video_out:
    protocol: sdi
    line_rate: 2.97 Gb/s
    lanes: [X0Y4]
    rx: off
    modes:
      g3_ntsc: {line_rate: 2.97/1.001 Gb/s}
      hd: {line_rate: 1.485 Gb/s}
      hd_ntsc: {line_rate: 1.485/1.001 Gb/s}
  video_in:
    protocol: sdi
    line_rate: 2.97 Gb/s
    lanes: [X0Y4]
    tx: off
    modes:
      hd: {line_rate: 1.485 Gb/s}
      sd: {protocol: sd-sdi}
