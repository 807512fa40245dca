# Every optional port, in a quad whose GTPE2_COMMON is another core's.
name: every_port
device: xc7z015clg485-2
system_clock: 400 MHz
refclks:
  r: {frequency: 125 MHz, pin: U5}
quads:
  112: {share: {pll: pll0, common: theirs}}
links:
  l:
    protocol: aurora-8b10b
    line_rate: 625 Mb/s
    lanes: [X0Y1, X0Y0]
    oob: true
    rx: {slide: pcs, invert: [true, false]}
    ports: [align_enable, bond_enable, cdr_hold, component_resets, disparity, driver, drp, electrical_idle, equalizer,
            inhibit, loopback, monitor, oob_bursts, phase_interpolator, pipe, polarity, power_down, prbs, recovered_clock,
            encoder_bypass, eye_trigger, main_cursor, offset_hold, oob_reset, sync_resets]
