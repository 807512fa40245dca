package org.gtsmith.api;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gtsmith.compiler.Design;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.templates.example.Example;
import org.gtsmith.templates.project.SourceLists;
import org.gtsmith.templates.project.VhdlPackage;
import org.gtsmith.templates.project.VivadoCheck;
import org.gtsmith.templates.software.SoftwareFiles;

/** The outputs that are written only when asked for. */
final class ExtraOutputs {
  private ExtraOutputs() {}

  /** Their text, by file name. */
  static Map<String, String> of(
      CompiledSpec built, Set<CompileOptions.Extra> extras, Diagnostics diagnostics) {
    Design design = built.design();
    Supplier<SourceLists.View> sources =
        () -> SourceLists.of(design, built.wrapper(), extras.contains(CompileOptions.Extra.VHDL));
    Map<String, String> files = new TreeMap<>();
    for (CompileOptions.Extra extra : extras) {
      files.putAll(
          switch (extra) {
            case FILELIST -> SourceLists.fileList(sources.get());
            case VHDL -> VhdlPackage.files(design, built.wrapper());
            case VIVADO -> forVivado(built, sources.get(), diagnostics);
            case FUSESOC -> SourceLists.fusesoc(sources.get());
            case C -> SoftwareFiles.c(design, built.wrapper().registers());
            case TCL -> SoftwareFiles.tcl(design, built.wrapper().registers());
            case MEM -> SoftwareFiles.memory(design);
            case EXAMPLE ->
                diagnostics.apart(own -> Optional.of(Example.files(design, own))).orElse(Map.of());
          });
    }
    return files;
  }

  private static Map<String, String> forVivado(
      CompiledSpec built, SourceLists.View sources, Diagnostics diagnostics) {
    if (built.design().spec().forNextpnr()) {
      diagnostics.report(
          Problem.CONFLICTING_KEYS,
          built.design().spec().toolchain().span(),
          "the extra output `vivado` was asked for, but with `toolchain` nextpnr the XDC lacks"
              + " constraints that Vivado needs",
          "remove `toolchain`, or leave that output out");
    }
    Map<String, String> scripts = new TreeMap<>(SourceLists.vivado(sources));
    scripts.putAll(VivadoCheck.files(built.design(), built.wrapper()));
    return scripts;
  }
}
