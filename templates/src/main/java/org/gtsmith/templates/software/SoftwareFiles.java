package org.gtsmith.templates.software;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gtsmith.compiler.Design;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * A design's DRP programs and link diagnostics for software, by file name. See docs/software.md.
 */
public final class SoftwareFiles {
  private SoftwareFiles() {}

  /** A header and a freestanding driver. */
  public static SortedMap<String, String> c(Design design, Optional<RegisterMap> registers) {
    CDriver driver = new CDriver(Routines.of(design), registers);
    SortedMap<String, String> files =
        files(design, Map.of("h", driver.header(), "c", driver.source()));
    driver.map().ifPresent(map -> files.put(design.name() + "_regs.h", map));
    return files;
  }

  /** A script for a JTAG-to-AXI console. */
  public static SortedMap<String, String> tcl(Design design, Optional<RegisterMap> registers) {
    return files(design, Map.of("tcl", TclScript.text(Routines.of(design), registers)));
  }

  /** An image for {@code $readmemh}, and the numbers in it as Verilog parameters. */
  public static SortedMap<String, String> memory(Design design) {
    MemoryImage image = new MemoryImage(Routines.of(design));
    return files(design, Map.of("mem", image.words(), "vh", image.parameters()));
  }

  private static SortedMap<String, String> files(Design design, Map<String, String> byExtension) {
    SortedMap<String, String> files = new TreeMap<>();
    byExtension.forEach((extension, text) -> files.put(design.name() + "_drp." + extension, text));
    return files;
  }
}
