package org.gtsmith.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The simulation model, and runs of a design's test bench on it. */
public final class Simulation {
  /** What a link did in one mode at one rate, over all visits. */
  public interface Run {
    String link();

    String mode();

    /** The rate that the spec asks for, as it spells it. */
    String lineRate();

    /** From power-up, or from the request for the mode, on the first visit. */
    long readyNanoseconds();

    /** On the TX pins, or by the RX user clock where TX is off. */
    long measuredBitsPerSecond();

    /** As the far end checked them, over all lanes. */
    long wordsSent();

    long wordsReceived();

    long errors();
  }

  private final Path spec;
  private final Optional<Path> sources;
  private final Optional<Path> waveform;
  private final int faults;
  private final int seed;

  private Simulation(
      Path spec, Optional<Path> sources, Optional<Path> waveform, int faults, int seed) {
    this.spec = spec;
    this.sources = sources;
    this.waveform = waveform;
    this.faults = faults;
    this.seed = seed;
  }

  /** A run on fresh output, without faults. It is immutable: each change gives a copy. */
  public static Simulation of(Path spec) {
    return new Simulation(spec, Optional.empty(), Optional.empty(), 0, 1);
  }

  /** On the Verilog in a folder. */
  public Simulation sources(Path folder) {
    return new Simulation(spec, Optional.of(folder), waveform, faults, seed);
  }

  /** With the wrapper's nets written to a VCD file. */
  public Simulation waveform(Path file) {
    return new Simulation(spec, sources, Optional.of(file), faults, seed);
  }

  /** With so many faults at random times before the links are tested. */
  public Simulation faults(int count) {
    return new Simulation(spec, sources, waveform, count, seed);
  }

  /** The seed of the faults, and of the model's lock times and bit offsets. */
  public Simulation seed(int value) {
    return new Simulation(spec, sources, waveform, faults, value);
  }

  public Result<List<Run>> run() {
    return Gtsmith.run(
        List.of(),
        diagnostics ->
            Built.from(spec, diagnostics)
                .flatMap(
                    built ->
                        new BenchRun(built, sources, waveform, diagnostics)
                            .run(List.of("+faults=" + faults, "+gtp_seed=" + seed))
                            .map(log -> new BenchLog(built.design(), diagnostics).read(log)))
                .orElse(List.of()));
  }

  /** Writes the model alone. Gives the names of its files. */
  public static Result<List<String>> writeModel(Path folder) {
    return Gtsmith.run(List.of(), diagnostics -> ModelOutput.write(folder, diagnostics));
  }
}
