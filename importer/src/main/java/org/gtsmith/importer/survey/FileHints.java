package org.gtsmith.importer.survey;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.importer.wizard.CoreSettings;

/** Tells from a quick look at a file's text whether it is worth reading. */
public final class FileHints {
  /** The vendor's cores that can have transceivers inside. */
  static final String TRANSCEIVER_CORES =
      "gtwizard\\w*|ibert_\\w+|pcie\\w*|axi_pcie\\w*|xdma|aurora_\\w+|gig_ethernet_pcs_pma"
          + "|axi_ethernet|quadsgmii|r?xaui|jesd204\\w*|srio_gen2|cpri|displayport"
          + "|vid_phy_controller";

  /** How an {@code .xci} or a block design gives the kind of a core, in XML or in JSON. */
  static final Pattern KIND =
      Pattern.compile(
          "(?:componentRef[^>]{0,200}name=\"|\"(?:component_reference|vlnv)\":"
              + " *\"[\\w.]+:ip:)(\\w+)");

  private static final Pattern WIZARD_SETTING =
      Pattern.compile("(?i)CONFIG\\.(gt\\d*|identical)_val");
  private static final Pattern CHANNEL_IN_CODE =
      Pattern.compile("(?im)^[\\w \\t:.]{0,200}\\bGTPE2_CHANNEL\\b");
  private static final int HEADER = 4000;

  private FileHints() {}

  /** False for the {@code .xci} of a core that is known to have no transceivers. */
  public static boolean mayBeTransceiverCore(Source xci) {
    return kind(xci).map(kind -> kind.matches(TRANSCEIVER_CORES)).orElse(true);
  }

  static Optional<String> kind(Source xci) {
    Matcher found = KIND.matcher(xci.text()).region(0, Math.min(HEADER, xci.text().length()));
    return found.find() ? Optional.of(found.group(1)) : Optional.empty();
  }

  public static boolean hasWizardSettings(Source script) {
    return FileKind.of(script) == FileKind.SETTINGS && WIZARD_SETTING.matcher(script.text()).find();
  }

  public static boolean namesChannel(String text) {
    return names(text, "GTPE", "CHANNEL");
  }

  /** Whether it is HDL with a channel, or the settings of a core with GTP channels. */
  public static boolean hasChannels(Source file) {
    FileKind kind = FileKind.of(file);
    return kind.isHdl()
        ? namesChannel(file.text()) && CHANNEL_IN_CODE.matcher(file.text()).find()
        : kind == FileKind.SETTINGS
            && kind(file).filter(core -> core.matches(TRANSCEIVER_CORES)).isPresent()
            && CoreSettings.read(file, new Diagnostics()).stream()
                .anyMatch(TransceiverCores::mayHaveGtp);
  }

  /** Whether it names a GTP primitive, or a core that may have one. */
  public static boolean hasTransceivers(Source file) {
    return switch (FileKind.of(file)) {
      case VERILOG, VHDL -> names(file.text(), "GTPE", "") || names(file.text(), "GTE", "");
      case SETTINGS -> mayBeTransceiverCore(file);
      case BLOCK_DESIGN ->
          KIND.matcher(file.text())
              .results()
              .anyMatch(found -> found.group(1).matches(TRANSCEIVER_CORES));
      default -> false;
    };
  }

  /** Looks for {@code before}, a 2 and {@code after}, in any letter case. */
  private static boolean names(String text, String before, String after) {
    String name = before + "2" + (after.isEmpty() ? "" : "_" + after);
    for (int at = text.indexOf('2'); at >= 0; at = text.indexOf('2', at + 1)) {
      if (text.regionMatches(true, at - before.length(), name, 0, name.length())) {
        return true;
      }
    }
    return false;
  }
}
