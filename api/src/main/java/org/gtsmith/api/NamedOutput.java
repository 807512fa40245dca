package org.gtsmith.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.adapter.Adapter;
import org.gtsmith.inspect.fasm.FasmCorrection;

/**
 * The kinds of single file whose name the user chooses. Such a file replaces only an empty one, or
 * one that starts as gtsmith starts that kind.
 */
enum NamedOutput {
  ADAPTER("adapter", Pattern.quote(Adapter.FIRST_WORDS)),
  EYE_PICTURE("eye picture", "<\\?xml .*\n<svg .* viewBox=\"0 0 760 (540|760)\" .*\n<title>"),
  /** It keeps nextpnr's head, so it is known by the comment on a corrected line. */
  FASM("corrected FASM file", "(?s).*?" + Pattern.quote(FasmCorrection.MARK)),
  /** Icarus writes the head. */
  WAVEFORM("waveform", "(?s)\\$date.{0,99}Icarus Verilog.{0,999}\\$scope module \\w+_bench "),
  /**
   * Ninja allows no banner here. The first targets are a design's DRP file and any FuseSoC core.
   * Unlike a Makefile, it has no tab and no equals sign.
   */
  DEPFILE("depfile", "(?![^\t=]*+[\t=])(.*\\.core \\\\\n )?.*\\.drp \\\\\n");

  private static final int HEAD_BYTES = 1 << 14;

  private final String noun;
  private final String start;

  NamedOutput(String noun, String start) {
    this.noun = noun;
    this.start = start;
  }

  /** Whether a file of this kind may be written there. It reports why not. */
  boolean mayReplace(Path file, Diagnostics diagnostics) {
    try {
      int bytes = this == FASM ? SizeLimit.FASM.bytes() : HEAD_BYTES;
      Path target = FolderPlan.real(file);
      String head = Files.isRegularFile(target) ? Inputs.head(target, bytes) : "";
      if (head.isEmpty() || Pattern.compile(start).matcher(head).lookingAt()) {
        return true;
      }
      diagnostics.report(
          Problem.OUTPUT_CLASH,
          Span.file(file.toString()),
          file + " exists, and gtsmith did not write it as its " + noun,
          "choose another name for the " + noun + ", or remove that file first");
    } catch (IOException e) {
      failed(file, e, diagnostics);
    }
    return false;
  }

  void write(Path file, FolderUpdate.Content content, Diagnostics diagnostics) {
    try {
      if (mayReplace(file, diagnostics)) {
        FolderUpdate.write(file, content);
      }
    } catch (IOException e) {
      failed(file, e, diagnostics);
    }
  }

  private void failed(Path file, IOException cause, Diagnostics diagnostics) {
    diagnostics.report(
        Problem.OUTPUT_FAILED,
        Span.file(file.toString()),
        "cannot write the " + noun + " to " + file + ": " + Inputs.cause(cause),
        "check the path, its permissions and the free space; the file was not changed");
  }
}
