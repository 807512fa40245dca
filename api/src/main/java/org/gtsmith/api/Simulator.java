package org.gtsmith.api;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.simulation.model.ModelForm;

/** The simulator of each form of the model, and its commands. */
enum Simulator {
  ICARUS("Icarus Verilog 11 or later", "iverilog", "iverilog vvp"),
  VERILATOR(
      "Verilator 5.006 or later, make and a C++ compiler", "verilator make g++", "verilator make");

  /**
   * The C++ is one file, since the compiler reads Verilator's long headers for each. Most of a run
   * is spent in the scheduler's loops, which -O1 with vectors makes almost as fast as -O3 does.
   */
  private static final String VERILATE =
      "verilator --binary --timing -Wno-fatal -Wno-lint -Wno-style --timescale 1ns/1fs"
          + " --output-split 0 -MAKEFLAGS VM_PARALLEL_BUILDS=0 -MAKEFLAGS OPT_FAST=-O1"
          + " -MAKEFLAGS OPT_GLOBAL=-O2 -CFLAGS -ftree-vectorize -o bench";

  private final String needed;
  private final String packages;
  private final String programs;

  Simulator(String needed, String packages, String programs) {
    this.needed = needed;
    this.packages = packages;
    this.programs = programs;
  }

  static Simulator of(ModelForm form) {
    return switch (form) {
      case SERIAL -> ICARUS;
      case WORD -> VERILATOR;
    };
  }

  String needed() {
    return needed;
  }

  /** Reports it where it is not. */
  boolean installed(Diagnostics diagnostics) {
    Optional<String> missing =
        Text.split(programs, " ").stream().filter(program -> !onPath(program)).findFirst();
    missing.ifPresent(
        program ->
            diagnostics.report(
                Problem.SIMULATOR_MISSING,
                Span.NONE,
                "the bench needs `" + program + "`, which is not on the PATH",
                "install " + needed + ", for example with `apt install " + packages + "`"));
    return missing.isEmpty();
  }

  List<String> build(String top, Collection<String> files, boolean waveform) {
    String start =
        switch (this) {
          case ICARUS -> "iverilog -g2005 -o bench.vvp -s";
          case VERILATOR ->
              VERILATE + (waveform ? " --trace --trace-depth 2" : "") + " --top-module";
        };
    List<String> command = new ArrayList<>(Text.split(start, " "));
    command.add(top);
    command.addAll(files);
    return command;
  }

  List<String> run(ScratchFolder scratch) {
    return switch (this) {
      case ICARUS -> List.of("vvp", "-n", "bench.vvp");
      case VERILATOR -> List.of(scratch.resolve("obj_dir/bench").toString());
    };
  }

  private static boolean onPath(String program) {
    return Text.split(Objects.requireNonNullElse(System.getenv("PATH"), ""), File.pathSeparator)
        .stream()
        .anyMatch(
            folder ->
                new File(folder, program).canExecute()
                    || new File(folder, program + ".exe").canExecute());
  }
}
