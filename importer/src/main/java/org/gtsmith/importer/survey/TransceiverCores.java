package org.gtsmith.importer.survey;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.Gap;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.elaborate.Elaboration;
import org.gtsmith.importer.project.VivadoProject;
import org.gtsmith.importer.text.FileNames;
import org.gtsmith.importer.text.Positions;
import org.gtsmith.importer.wizard.CoreSettings;

/** The settings among a design's files, sorted by what their cores hold. */
final class TransceiverCores {
  private static final Pattern FOR_GTP = Pattern.compile("\\b(PLL[01]|GTP)\\b");

  private static final Pattern MEGAHERTZ =
      Pattern.compile("([1-9]\\d{1,2}(?:\\.\\d{1,6})?)(?:_MHz)?");

  private final DesignInputs inputs;
  private final List<CoreSettings> read = new ArrayList<>();
  private final List<Source> unread = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  TransceiverCores(DesignInputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    for (Source file : inputs.of(FileKind.SETTINGS)) {
      boolean named = inputs.named().contains(file);
      if (!named && !FileHints.mayBeTransceiverCore(file)) {
        unread.add(file);
      } else if (named) {
        read.addAll(CoreSettings.read(file, diagnostics));
      } else if (FileKind.ofName(file.name()).isPresent()) {
        readFound(file, diagnostics);
      } else {
        readScript(file);
      }
    }
  }

  /** A file that does not even give its kind may be any core's, so it does not stop the rest. */
  private void readFound(Source xci, Diagnostics diagnostics) {
    Diagnostics faults = new Diagnostics();
    List<CoreSettings> cores = CoreSettings.read(xci, faults);
    if (FileHints.kind(xci).isEmpty()
        && (faults.hasErrors() || cores.stream().allMatch(core -> core.entries().isEmpty()))) {
      gaps.add(
          Gap.of(
              xci.start(),
              "this file is left out: it holds no settings that can be read",
              "give the .xci as Vivado wrote it; if Git LFS keeps it, run `git lfs pull`"));
    } else {
      faults.all().forEach(diagnostics::add);
      read.addAll(cores);
    }
  }

  /** A script that only lies in a folder may be for any family, so it must show that it is GTP. */
  private void readScript(Source file) {
    Diagnostics faults = new Diagnostics();
    List<CoreSettings> cores = CoreSettings.read(file, faults);
    boolean forGtp = inputs.choices().device().isPresent() || FOR_GTP.matcher(file.text()).find();
    if (faults.hasErrors() || !forGtp) {
      gaps.add(
          Gap.possible(
              file.start(),
              "this script has settings of the wizard, but "
                  + (forGtp ? "cannot be read" : "does not say that they are for GTP"),
              "to check them, name the file"));
    } else {
      read.addAll(cores);
    }
  }

  List<CoreSettings> all() {
    return read;
  }

  /** Those of the wizard for GTP. */
  List<CoreSettings> wizards() {
    return read.stream().filter(CoreSettings::isGtpWizard).toList();
  }

  /** Those of other cores with transceivers, whose settings give no values. */
  List<CoreSettings> others() {
    return read.stream()
        .filter(
            core ->
                !core.isGtpWizard()
                    && core.core().orElse("").matches(FileHints.TRANSCEIVER_CORES)
                    && !usesPlainPins(core))
        .toList();
  }

  /** Of a core of a kind with transceivers: whether its settings leave room for GTP channels. */
  static boolean mayHaveGtp(CoreSettings core) {
    return core.core().orElse("").startsWith("gtwizard")
        ? core.isGtpWizard()
        : !usesPlainPins(core)
            && core.part().map(part -> VivadoProject.mayHaveGtp(part.text())).orElse(true);
  }

  /** An Ethernet core needs no transceiver for a parallel or an LVDS interface. */
  private static boolean usesPlainPins(CoreSettings core) {
    return Stream.of("phy_type", "physical_interface", "enable_lvds")
        .flatMap(name -> core.text(name).stream())
        .anyMatch(value -> value.matches("(?i)(R?G)?MII|TBI|LVDS|true"));
  }

  /** The reference clocks that the settings of PCIe and Aurora cores give, by channel. */
  Map<String, Frequency> refclks(Elaboration found) {
    Map<String, Frequency> refclks = new HashMap<>();
    for (Cell channel : found.circuit().cells()) {
      // Of several copies of a core's settings, the nearest counts.
      others().stream()
          .filter(core -> found.channelsIn(name(core)).contains(channel))
          .filter(core -> refclk(core).isPresent())
          .max(
              Comparator.comparing(
                  core ->
                      FileNames.nearness(
                          core.span().source().name(), channel.span().source().name())))
          .flatMap(TransceiverCores::refclk)
          .ifPresent(frequency -> refclks.put(channel.path(), frequency));
    }
    return refclks;
  }

  private static Optional<Frequency> refclk(CoreSettings core) {
    return core.text("ref_clk_freq")
        .or(() -> core.text("c_refclk_frequency"))
        .map(MEGAHERTZ::matcher)
        .filter(Matcher::matches)
        .map(number -> new BigDecimal(number.group(1)).movePointRight(6).toBigInteger())
        .map(hertz -> new Frequency(BigFraction.of(hertz)));
  }

  /** The modules that these cores are, in lower case. */
  Set<String> names() {
    return Stream.concat(wizards().stream(), others().stream())
        .map(TransceiverCores::name)
        .collect(Collectors.toSet());
  }

  /** In lower case. Vivado names a core's file after it. */
  static String name(CoreSettings core) {
    return Text.lower(
        core.text("component_name").orElseGet(() -> FileNames.stem(core.span().source().name())));
  }

  /** The parts that the cores were made for, those of the cores with transceivers first. */
  Stream<String> parts() {
    return Stream.concat(
            read.stream(),
            unread.stream().flatMap(file -> CoreSettings.read(file, new Diagnostics()).stream()))
        .flatMap(core -> core.part().stream())
        .map(CoreSettings.Entry::text);
  }

  /** Scripts that were passed over, and block designs whose cores were never generated. */
  List<Gap> gaps() {
    List<Gap> all = new ArrayList<>(gaps);
    for (Source design : inputs.of(FileKind.BLOCK_DESIGN)) {
      for (Matcher found = FileHints.KIND.matcher(design.text()); found.find(); ) {
        String kind = found.group(1);
        if (kind.matches(FileHints.TRANSCEIVER_CORES)
            && read.stream().noneMatch(core -> core.core().equals(Optional.of(kind)))) {
          all.add(
              Gap.of(
                  new Positions(design).span(found.start(), found.group().length()),
                  "the block design has a core of the kind "
                      + Text.quote(kind)
                      + ", whose files are missing",
                  "generate the block design's output products in Vivado"));
        }
      }
    }
    return all;
  }
}
