package org.gtsmith.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsmith.importer.survey.DesignChoices;

/**
 * What is known of an existing design besides its files. Each value beats what the files say. It is
 * immutable: each change gives a copy.
 */
public final class DesignOptions {
  private final DesignChoices choices;
  private final List<String> waivers;

  private DesignOptions(DesignChoices choices, List<String> waivers) {
    this.choices = choices;
    this.waivers = waivers;
  }

  public static DesignOptions defaults() {
    return of(Optional.empty(), Optional.empty());
  }

  static DesignOptions of(Optional<String> refclk, Optional<String> device) {
    return new DesignOptions(
        new DesignChoices(refclk, device, Optional.empty(), Map.of()), List.of());
  }

  /** The reference clock, with its unit. */
  public DesignOptions withRefclk(String frequency) {
    return with(
        new DesignChoices(
            Optional.of(frequency), choices.device(), choices.top(), choices.macros()));
  }

  public DesignOptions withDevice(String part) {
    return with(
        new DesignChoices(choices.refclk(), Optional.of(part), choices.top(), choices.macros()));
  }

  /** The top module or entity. */
  public DesignOptions withTop(String module) {
    return with(
        new DesignChoices(
            choices.refclk(), choices.device(), Optional.of(module.strip()), choices.macros()));
  }

  /** A Verilog macro, which is defined before the first file is read. */
  public DesignOptions withMacro(String name, String text) {
    Map<String, String> macros = new LinkedHashMap<>(choices.macros());
    macros.put(name, text);
    return with(new DesignChoices(choices.refclk(), choices.device(), choices.top(), macros));
  }

  /** For {@code lint}: accepts every finding with this code. */
  public DesignOptions withWaiver(String code) {
    List<String> more = new ArrayList<>(waivers);
    more.add(code.strip());
    return new DesignOptions(choices, more);
  }

  private DesignOptions with(DesignChoices changed) {
    return new DesignOptions(changed, waivers);
  }

  DesignChoices choices() {
    return choices;
  }

  List<String> waivers() {
    return waivers;
  }
}
