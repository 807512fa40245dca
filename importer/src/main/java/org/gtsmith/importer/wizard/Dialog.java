package org.gtsmith.importer.wizard;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gtsmith.config.quantity.Unit;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Table;
import org.gtsmith.importer.ImportProblem;

/**
 * The wizard's settings as typed values, with the wizard's defaults for those that a list omits.
 */
final class Dialog {
  private static final Map<String, String> DEFAULTS =
      Table.load(Dialog.class, "defaults").stream()
          .collect(Collectors.toMap(row -> row.text("setting"), row -> row.text("default")));

  private final CoreSettings settings;
  private final Diagnostics diagnostics;

  Dialog(CoreSettings settings, Diagnostics diagnostics) {
    this.settings = settings;
    this.diagnostics = diagnostics;
  }

  /** The wizard keeps all lanes' settings under lane 0, and some also for all lanes alike. */
  Optional<CoreSettings.Entry> find(String name) {
    return Stream.of("gt0_val_", "identical_val_", "identical_", "gt_val_", "gt0_", "")
        .flatMap(prefix -> settings.find(prefix + name).stream())
        .findFirst();
  }

  Span span(String name) {
    return find(name).map(CoreSettings.Entry::span).orElse(settings.span());
  }

  String text(String name) {
    return find(name).map(CoreSettings.Entry::text).orElse(DEFAULTS.getOrDefault(name, "false"));
  }

  boolean flag(String name) {
    return choice(name, "false|0", "true|1") == 1;
  }

  /** The index of the pattern that the setting matches, in any letter case. */
  int choice(String name, String... patterns) {
    for (int at = 0; at < patterns.length; at++) {
      if (text(name).matches("(?i)" + patterns[at])) {
        return at;
      }
    }
    refuse(name, "it is none of the wizard's choices");
    return 0;
  }

  /** A number in the given radix, below {@code limit}. */
  int number(String name, int radix, int limit) {
    String text = text(name);
    if (text.matches(radix == 2 ? "[01]{1,16}" : "\\d{1,6}")
        && Integer.parseInt(text, radix) < limit) {
      return Integer.parseInt(text, radix);
    }
    refuse(name, "it is no " + (radix == 2 ? "binary " : "") + "number in range");
    return 0;
  }

  /** A number in the dialog's unit, such as MHz. */
  Optional<BigFraction> quantity(String name, Unit kind, String unit) {
    return kind.parse(text(name) + " " + unit, cause -> refuse(name, "it is no number of " + unit));
  }

  void refuse(String name, String cause) {
    diagnostics.report(
        ImportProblem.SETTINGS_SYNTAX,
        span(name),
        "the wizard's setting `" + name + "` cannot be " + Text.quote(text(name)) + ": " + cause,
        text(name).matches(".*[$\\[].*")
            ? "Tcl is not run: write the value out, or give the .xci"
            : "give the value as the wizard spells it");
  }

  /** Warns that a default stands in for a setting that matters too much for that. */
  void reportIfAbsent(String name, String unit) {
    if (find(name).isEmpty()) {
      diagnostics.report(
          ImportProblem.PLACEHOLDER,
          settings.span(),
          "the settings do not give `"
              + name
              + "`, so the wizard's default of "
              + text(name)
              + " "
              + unit
              + " stands in",
          "add CONFIG.gt0_val_" + name + ", or give the .xci");
    }
  }
}
