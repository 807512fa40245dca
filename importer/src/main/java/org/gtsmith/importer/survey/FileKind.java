package org.gtsmith.importer.survey;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Text;

/** The kinds of file that make up a design. */
public enum FileKind {
  VERILOG("v|sv|vh|svh|vg|vm|vlog|veo"),
  VHDL("vhd|vhdl|vho"),
  CONSTRAINTS("xdc|sdc"),
  SETTINGS("xci"),
  PROJECT("xpr"),
  CONTAINER("xcix"),
  /** Only the kinds of its cores are read. Its wiring is in the HDL that Vivado generates. */
  BLOCK_DESIGN("bd"),
  /** Recognised only to tell the user that it is not read. */
  UCF("ucf|ncf"),
  /** Likewise: netlists in EDIF, and in the vendor's closed forms. */
  EDIF("edf|edif|edn"),
  CHECKPOINT("dcp|ngc");

  private static final Pattern VHDL_TEXT =
      Pattern.compile("(?i)\\b(port|generic)\\s+map\\b|\\barchitecture\\s+\\w+\\s+of\\b");

  /** Constraints have names such as BITSTREAM.CONFIG.SPI_BUSWIDTH, which are no core's. */
  private static final Pattern CORE_SETTING = Pattern.compile("(?<![\\w.])CONFIG\\.");

  private final String extensions;

  FileKind(String extensions) {
    this.extensions = "|" + extensions + "|";
  }

  public boolean isHdl() {
    return this == VERILOG || this == VHDL;
  }

  public static Optional<FileKind> ofName(String name) {
    String extension = Text.lower(name.substring(name.lastIndexOf('.') + 1));
    return Arrays.stream(values())
        .filter(kind -> name.contains(".") && kind.extensions.contains("|" + extension + "|"))
        .findFirst();
  }

  /** By its name, or else by its text. */
  static FileKind of(Source source) {
    return ofName(source.name()).orElseGet(() -> ofText(source.text()));
  }

  private static FileKind ofText(String text) {
    String start = text.stripLeading();
    if (start.startsWith("<") || start.startsWith("{") || CORE_SETTING.matcher(text).find()) {
      return SETTINGS;
    }
    return text.contains("set_property") || text.contains("create_clock")
        ? CONSTRAINTS
        : VHDL_TEXT.matcher(text).find() ? VHDL : VERILOG;
  }
}
