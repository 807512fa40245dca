package org.gtsmith.importer;

import static org.gtsmith.diagnostics.Severity.ERROR;
import static org.gtsmith.diagnostics.Severity.NOTE;
import static org.gtsmith.diagnostics.Severity.WARNING;

import org.gtsmith.diagnostics.EnumCode;
import org.gtsmith.diagnostics.Severity;

/** The codes of {@code lint} and {@code import}, besides those of the hardware rules. */
public enum ImportProblem implements EnumCode {
  // Reading
  HDL_SYNTAX(
      ERROR, "An instance of a transceiver primitive cannot be read, or gives a name twice."),
  NO_INSTANCE(ERROR, "The files hold no GTPE2_CHANNEL or GTPE2_COMMON."),
  NO_CHANNEL(WARNING, "No channel was checked; the message says why."),
  UNKNOWN_TOP(ERROR, "The `top` option names a module that the files do not define."),
  PROJECT_SYNTAX(ERROR, "A Vivado project or a core's container cannot be read."),
  INSTANCE_NOT_BUILT(NOTE, "The design's parameters, or its top module, leave an instance out."),
  INCLUDE_MISSING(NOTE, "An included file was not found, so what it defines is unknown."),
  UNKNOWN_PORT(ERROR, "An instance connects a port that the primitive does not have."),
  VALUE_CUT(WARNING, "A value has more bits than its attribute."),
  SIMULATION_VALUE(
      WARNING, "An attribute that only simulations read has a value that they do not accept."),
  VALUE_UNKNOWN(
      WARNING, "An attribute or an instance cannot be evaluated, so its rules were not checked."),
  CHECK_SKIPPED(NOTE, "Some text was not read, or the inputs do not give all that a check needs."),
  SETTINGS_SYNTAX(ERROR, "A file of wizard settings is malformed, or lacks a setting."),
  OTHER_CORE(ERROR, "The settings are those of a core other than the wizard for GTP."),
  SETTING_REPEATED(WARNING, "A setting or a clock has two values, and one of them is ignored."),
  TCL_NOT_RUN(
      WARNING, "A line of Tcl or XDC is ignored: it is malformed, or only Vivado can evaluate it."),
  READER_LIMIT(ERROR, "A file of Tcl, XDC or wizard settings exceeds a limit on size or nesting."),

  // Lint
  ATTRIBUTE_LEFT_OUT(WARNING, "An attribute is left out whose default is not the vendor's value."),
  INPUT_LEFT_OPEN(WARNING, "An input is left open, so it is low, but a rule needs another level."),
  PLL_WIRING(ERROR, "A channel's PLL inputs do not come from the matching outputs of one common."),
  REFCLK_WIRING(ERROR, "A reference clock does not come from output O of an IBUFDS_GTE2."),
  REFCLK_DISAGREES(
      WARNING, "The `refclk` option and the constraints give different reference clocks."),
  WRONG_PIN(ERROR, "A transceiver's pad is constrained to a pin of another kind."),

  // Import
  PLACEHOLDER(WARNING, "The files do not give a value, so the spec holds a marked placeholder."),
  NOT_CARRIED(WARNING, "The spec does not reproduce a value or port of the original."),
  IMPORT_WAIVED(WARNING, "The spec waives a warning that the original's values raise."),
  ORIGINAL_FAULTY(WARNING, "The original has an error that lint reports."),
  IMPORT_FAILED(ERROR, "No spec that compiles describes the design."),
  NO_ADAPTER(ERROR, "The files do not hold a wizard core that an adapter can replace."),
  ADAPTER_PORT(WARNING, "A port of the old core has no exact counterpart in the wrapper.");

  private final Severity severity;
  private final String summary;

  ImportProblem(Severity severity, String summary) {
    this.severity = severity;
    this.summary = summary;
  }

  @Override
  public Meaning meaning() {
    return new Meaning(severity, summary);
  }
}
