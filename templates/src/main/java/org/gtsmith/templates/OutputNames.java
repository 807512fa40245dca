package org.gtsmith.templates;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.wrapper.RtlModule;

/**
 * Tells a design's outputs from the user's copies of them, which have the banner too but another
 * name.
 */
public final class OutputNames {
  private static final String MODULES =
      Arrays.stream(RtlModule.values())
          .map(module -> Text.lower(module.name()))
          .collect(Collectors.joining("|"));

  /** What follows the design's name, in the outputs that not every design has. */
  private static final Pattern OPTIONAL =
      Pattern.compile(
          String.join(
              "|",
              "(_example_gt)?_(" + MODULES + ")\\.v",
              "_example(\\.v|\\.xdc|\\.tcl|_gt\\.v|_gt_board\\.v|_gt_tally\\.v)",
              "_drp\\.(c|h|tcl|mem|vh)|_regs\\.h|\\.rdl",
              "\\.f|\\.core|_pkg\\.vhd|_(vivado|check)\\.tcl"));

  private static final Pattern PROGRAM = Pattern.compile("\\.([^.]+)\\.([^.]+)-to-([^.]+)\\.drp");

  private OutputNames() {}

  /** Whether a file has a name that gtsmith gives. A program's {@code head} tells its true name. */
  public static boolean fits(String design, String file, String head) {
    String ending = file.substring(design.length());
    Matcher program = PROGRAM.matcher(ending);
    return program.matches()
        ? head.contains(DrpFiles.purpose(program.group(1), program.group(2), program.group(3)))
        : OPTIONAL.matcher(ending).matches();
  }
}
