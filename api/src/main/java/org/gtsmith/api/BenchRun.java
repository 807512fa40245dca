package org.gtsmith.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.simulation.bench.TestBench;
import org.gtsmith.simulation.model.ModelFiles;
import org.gtsmith.simulation.model.ModelForm;
import org.gtsmith.templates.Outputs;

/** Builds a design's bench in a temporary folder, and runs it. */
final class BenchRun {
  private static final int LINES_SHOWN = 8;

  private final CompiledSpec built;
  private final ModelForm form;
  private final Simulator simulator;
  private final Optional<Path> sources;
  private final Optional<Path> waveform;
  private final Diagnostics diagnostics;
  private final Span at;

  BenchRun(
      CompiledSpec built,
      ModelForm form,
      Optional<Path> sources,
      Optional<Path> waveform,
      Diagnostics diagnostics) {
    this.built = built;
    this.form = form;
    this.simulator = Simulator.of(form);
    this.sources = sources;
    this.waveform = waveform;
    this.diagnostics = diagnostics;
    this.at = built.design().spec().source().start();
  }

  /** What the bench printed; empty where it could not run. The watcher gets it as it grows. */
  Optional<List<String>> run(Bench bench, List<String> plusargs, Consumer<List<String>> watcher) {
    if (!simulator.installed(diagnostics)) {
      return Optional.empty();
    }
    if (waveform.isPresent() && !NamedOutput.WAVEFORM.mayReplace(waveform.get(), diagnostics)) {
      return Optional.empty();
    }
    Map<String, String> files = new TreeMap<>(ModelFiles.all(form));
    files.putAll(bench.files());
    Optional<Map<String, String>> wrapper = wrapper();
    if (wrapper.isEmpty()) {
      return Optional.empty();
    }
    files.putAll(wrapper.get());
    try (ScratchFolder scratch = new ScratchFolder()) {
      return runIn(scratch, files, plusargs, watcher);
    } catch (IOException e) {
      diagnostics.report(
          Problem.OUTPUT_FAILED,
          at,
          "the simulation cannot read or write " + e.getMessage() + ": " + Inputs.cause(e),
          "check the paths, their permissions and the free space");
      return Optional.empty();
    }
  }

  /** The wrapper's files: fresh ones, or those of the same names in the user's folder. */
  private Optional<Map<String, String>> wrapper() {
    if (sources.isEmpty()) {
      return Optional.of(Outputs.verilog(built.design(), built.wrapper()));
    }
    Map<String, String> files = new TreeMap<>();
    for (String name : Outputs.verilogNames(built.design(), built.wrapper())) {
      Optional<Source> file =
          Inputs.read(sources.get().resolve(name), SizeLimit.GENERATED, diagnostics);
      if (file.isEmpty()) {
        return Optional.empty();
      }
      files.put(name, file.get().text());
    }
    return Optional.of(files);
  }

  private Optional<List<String>> runIn(
      ScratchFolder scratch,
      Map<String, String> files,
      List<String> plusargs,
      Consumer<List<String>> watcher)
      throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      scratch.write(file.getKey(), file.getValue());
    }
    List<String> build =
        simulator.build(TestBench.top(built.design()), files.keySet(), waveform.isPresent());
    List<String> run = new ArrayList<>(simulator.run(scratch));
    run.addAll(plusargs);
    waveform.ifPresent(file -> run.add("+wave"));
    Optional<List<String>> log =
        execute(scratch, build, watcher).isPresent()
            ? execute(scratch, run, watcher)
            : Optional.empty();
    if (log.isPresent() && waveform.isPresent()) {
      NamedOutput.WAVEFORM.write(
          waveform.get(), out -> Files.copy(scratch.resolve("wave.vcd"), out), diagnostics);
    }
    return log;
  }

  private Optional<List<String>> execute(
      ScratchFolder scratch, List<String> command, Consumer<List<String>> watcher)
      throws IOException {
    ScratchFolder.Ending ending = scratch.run(command, watcher);
    if (ending.status() == 0) {
      return Optional.of(ending.lines());
    }
    diagnostics.report(
        Problem.SIMULATOR_FAILED,
        at,
        command.get(0) + " ended with status " + ending.status(),
        "check that you have " + simulator.needed() + ", and any Verilog that you have edited",
        ending.lines().stream().limit(LINES_SHOWN).toArray(String[]::new));
    return Optional.empty();
  }
}
