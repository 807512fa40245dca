package org.gtsmith.diagnostics;

import static org.gtsmith.diagnostics.Severity.ERROR;
import static org.gtsmith.diagnostics.Severity.NOTE;
import static org.gtsmith.diagnostics.Severity.WARNING;

/**
 * The codes of the compiler, except those of the hardware rules, which are defined with their
 * checks.
 */
public enum Problem implements EnumCode {
  // Files
  FILE_UNREADABLE(ERROR, "An input file is missing, is not text, or cannot be read."),
  FILE_TOO_LARGE(ERROR, "An input exceeds a limit on size, nesting, aliases or modes."),
  OUTPUT_FAILED(ERROR, "An output could not be written; the folder was left as it was."),
  OUTPUT_CLASH(
      ERROR, "An output would replace an input, or a file that this design did not write."),
  OUTPUT_STALE(ERROR, "A file in the output folder is not what the spec compiles to."),
  WARNINGS_DENIED(ERROR, "There is a warning, and the run was told to fail on warnings."),
  NOT_COMPARED(NOTE, "A manifest of an earlier release lacks settings that `diff` compares."),
  TOO_MANY_ERRORS(NOTE, "Further diagnostics were left out."),
  INTERNAL_ERROR(ERROR, "A fault in gtsmith itself, not in the input."),

  // Reading a spec
  YAML_SYNTAX(ERROR, "The spec is not well-formed YAML, or uses tags or several documents."),
  DUPLICATE_KEY(ERROR, "A key appears twice in one mapping."),
  UNKNOWN_KEY(ERROR, "A key that the spec format does not have at that place."),
  MISSING_KEY(ERROR, "A key that is needed is absent."),
  BAD_VALUE(ERROR, "A value is of the wrong kind, lacks its unit, or is out of range."),
  CONFLICTING_KEYS(ERROR, "Two settings contradict each other."),
  UNSUPPORTED_FORMAT(ERROR, "The spec is written in a format that this release does not know."),
  BAD_NAME(ERROR, "A name cannot be used in Verilog or in a file name."),
  NAME_CLASH(ERROR, "Two names lead to the same Verilog identifier or file name."),
  UNKNOWN_NAME(ERROR, "A link, mode or topic that does not exist was asked for."),
  UNKNOWN_DEVICE(ERROR, "The part is unknown, or has no GTP transceivers."),
  UNKNOWN_BOARD(ERROR, "The board is unknown."),
  UNKNOWN_PROTOCOL(ERROR, "No preset has that name."),
  UNKNOWN_ATTRIBUTE(ERROR, "A raw override names no attribute of that primitive."),
  PROTOCOL_RATE(ERROR, "The protocol does not run at that line rate."),
  PROTOCOL_LANES(WARNING, "The protocol does not have that number of lanes."),
  IDLE_KEY(WARNING, "A key or a group of ports has no effect in any mode."),
  ASSUMED_CLOCK(
      WARNING, "A new spec assumes a reference clock that the board is not known to have."),
  BAD_WAIVER(ERROR, "A waiver names something other than the code of a warning."),
  UNUSED_WAIVER(WARNING, "A waiver names a warning that the design does not raise."),

  // Placing
  UNKNOWN_LANE(ERROR, "A lane is not a channel site, transceiver pin or board lane of this part."),
  LANE_MISMATCH(ERROR, "The site and pins given for one lane belong to different channels."),
  LANE_IN_USE(ERROR, "Two lanes use the same direction of a channel."),
  SHARED_LANE_CONFLICT(
      ERROR, "A link asks for something that would disturb the link that shares its lane."),
  LANE_NOT_WIRED(WARNING, "The board does not wire a direction that the link uses."),
  BOARD_PART(WARNING, "The board is not known to come with that part."),
  UNKNOWN_QUAD(ERROR, "The part has no such quad, or no lane uses it."),
  UNKNOWN_REFCLK(ERROR, "A reference clock is not declared, or its pin is not an MGTREFCLK input."),
  REFCLK_IN_USE(ERROR, "Two reference clocks use the same input."),
  REFCLK_UNREACHABLE(ERROR, "The device has no route from a reference clock to a lane's quad."),
  REFCLK_UNUSED(WARNING, "A declared reference clock feeds no PLL."),

  // Clocks
  PLL_NO_SOLUTION(ERROR, "No divider setting gives the line rate from the reference clock."),
  FORCED_DIVIDERS(ERROR, "Forced dividers miss the line rate, or put the PLL out of range."),
  PLL_CONFLICT(ERROR, "The links of a quad need more than its two PLLs."),
  PLL_SETTINGS_UNCONFIRMED(WARNING, "A link shares a PLL that has another protocol's PLLx_CFG."),
  DEVICE_LIMIT(ERROR, "A rate or frequency is outside a confirmed limit of the part."),
  DEVICE_LIMIT_UNCONFIRMED(
      WARNING, "A rate or frequency is outside a limit that is not confirmed."),
  USER_CLOCK(ERROR, "The user clocks cannot be made from the chosen source."),
  CDR_NO_VALUE(ERROR, "UG482 gives no CDR setting for that divider, offset and spread spectrum."),
  OVERRIDE_CONFLICT(ERROR, "A raw override contradicts what the spec's keys ask for."),
  MODE_WIDTH_UNCONFIRMED(WARNING, "A mode changes between 16/32-bit and 20/40-bit widths."),
  TOOLCHAIN_LIMIT(ERROR, "The chosen toolchain cannot build this design."),
  TOOLCHAIN_ROUTING(WARNING, "The chosen toolchain may not be able to route this design."),
  TOOLCHAIN_LOSES_BITS(WARNING, "The chosen toolchain drops a value that the design needs."),
  TIMEOUT_TOO_SHORT(WARNING, "The reset logic's timeout is shorter than the hardware may need."),
  UNCONFIRMED_VALUE(NOTE, "No reliable source confirms a value that the design uses."),

  // Two ends
  PEER_MISMATCH(ERROR, "A link and its peer differ in a way that keeps them from talking."),
  PEER_DIFFERS(WARNING, "A link and its peer differ, and talk only if your logic makes up for it."),
  PEER_UNMATCHED(NOTE, "A link or a mode has no counterpart at the peer."),

  // Simulation
  SIMULATOR_MISSING(ERROR, "The simulator is not installed."),
  SIMULATOR_FAILED(ERROR, "The simulator could not build or finish the test bench."),
  SIMULATION_FAILED(ERROR, "A link does not come up, or does not carry data at its rate."),
  SIMULATION_BREACH(ERROR, "The model saw the design break a rule of UG482."),

  // DRP programs
  DRP_SYNTAX(ERROR, "A line of a DRP program is not a valid step."),
  DRP_WRONG_SITE(ERROR, "A step touches a site that the link does not use."),
  DRP_UNKNOWN_PORT(ERROR, "A `set` step names no input, or a `wait` step names no output."),
  DRP_NO_REGISTER(ERROR, "A write goes to an address that the map does not list."),
  DRP_READ_ONLY(ERROR, "A write goes to a read-only register."),
  DRP_UNLISTED_BITS(ERROR, "A write's mask covers bits that the map does not list."),
  DRP_WRONG_ADDRESS(ERROR, "A write lands in a register that should not change."),
  DRP_WRONG_VALUE(ERROR, "A field or input ends with a value other than the target's."),
  DRP_WRONG_MASK(ERROR, "A write's mask leaves out part of a field that must change."),
  DRP_MISSING_WRITE(ERROR, "A field or input that must change is never written."),
  DRP_CLOBBERED_FIELD(ERROR, "A write also changes another field of the same register."),
  DRP_SHARED_PLL(ERROR, "A step disturbs a PLL that another link or core runs on."),
  DRP_SHARED_LANE(ERROR, "A step disturbs the direction of a channel that another link uses."),
  DRP_WAIT_FOREVER(ERROR, "A step waits for a value that cannot come."),
  DRP_NOT_PROVEN(WARNING, "A step depends on timing or wiring that the model cannot check."),
  RESET_MISSING(ERROR, "A change is not followed by the reset or alignment that UG482 asks for."),
  RESET_ORDER(ERROR, "A reset is released too early, left asserted, or comes before its change."),
  RESET_RX_STEPS(ERROR, "The steps on bit 11 of register 0x011 around an RX reset are wrong.");

  private final Severity severity;
  private final String summary;

  Problem(Severity severity, String summary) {
    this.severity = severity;
    this.summary = summary;
  }

  @Override
  public Meaning meaning() {
    return new Meaning(severity, summary);
  }
}
