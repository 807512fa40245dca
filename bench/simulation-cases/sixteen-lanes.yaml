# Sixteen lanes, as four bonded links.
name: sixteen_lanes
device: xc7a200tffg1156-2
system_clock: 100 MHz
refclks:
  south: {frequency: 156.25 MHz, quad: 213, input: 0}
  north: {frequency: 156.25 MHz, quad: 116, input: 1}
links:
  a: &link {protocol: aurora-8b10b, line_rate: 3.125 Gb/s, lanes: [X0Y0, X0Y1, X0Y2, X0Y3]}
  b: {<<: *link, lanes: [X1Y0, X1Y1, X1Y2, X1Y3]}
  c: {<<: *link, lanes: [X0Y4, X0Y5, X0Y6, X0Y7]}
  d: {<<: *link, lanes: [X1Y4, X1Y5, X1Y6, X1Y7]}
