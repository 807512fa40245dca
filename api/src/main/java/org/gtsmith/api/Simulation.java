package org.gtsmith.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.simulation.bench.BenchLog;
import org.gtsmith.simulation.bench.BenchProgress;
import org.gtsmith.simulation.bench.LinkRun;
import org.gtsmith.simulation.model.ModelForm;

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

    /** The simulated time at which its last visit ended; 0 where that is not known. */
    default long endNanoseconds() {
      return 0;
    }

    /** Whether the link is one of the peer's design. */
    default boolean ofPeer() {
      return false;
    }
  }

  /** How long the model's resets and locks take. */
  public enum Timing {
    /** Microseconds, so that a run is quick. */
    SHORT,
    /** Up to as long as silicon may take. */
    HARDWARE
  }

  /** How the model's lines carry data. */
  public enum Model {
    /** As bits on the pins. A run uses Icarus Verilog. */
    SERIAL,
    /** As whole words. A run uses Verilator, which takes time to build and is then much faster. */
    WORD
  }

  /** How far a run has come. */
  public interface Progress {
    long simulatedNanoseconds();

    int faultsInjected();
  }

  private record Reached(long simulatedNanoseconds, int faultsInjected) implements Progress {}

  private record Measured(
      boolean ofPeer,
      String link,
      String mode,
      String lineRate,
      long readyNanoseconds,
      long measuredBitsPerSecond,
      long wordsSent,
      long wordsReceived,
      long errors,
      long endNanoseconds)
      implements Run {
    static Measured of(LinkRun run) {
      return new Measured(
          run.ofPeer(),
          run.link(),
          run.mode(),
          run.lineRate(),
          run.readyNanoseconds(),
          run.measuredBitsPerSecond(),
          run.wordsSent(),
          run.wordsReceived(),
          run.errors(),
          run.endNanoseconds());
    }
  }

  private final Path spec;
  private final Optional<Path> peer;
  private final Optional<Path> sources;
  private final Optional<Path> waveform;
  private final int faults;
  private final int seed;
  private final Timing timing;
  private final Model model;
  private final Consumer<Progress> listener;

  private Simulation(
      Path spec,
      Optional<Path> peer,
      Optional<Path> sources,
      Optional<Path> waveform,
      int faults,
      int seed,
      Timing timing,
      Model model,
      Consumer<Progress> listener) {
    this.spec = spec;
    this.peer = peer;
    this.sources = sources;
    this.waveform = waveform;
    this.faults = faults;
    this.seed = seed;
    this.timing = timing;
    this.model = model;
    this.listener = listener;
  }

  /** A run on fresh output, without faults. It is immutable: each change gives a copy. */
  public static Simulation of(Path spec) {
    return new Simulation(
        spec,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        0,
        1,
        Timing.SHORT,
        Model.SERIAL,
        progress -> {});
  }

  /** With the design of another spec at the far end of the links. */
  public Simulation peer(Path other) {
    return new Simulation(
        spec, Optional.of(other), sources, waveform, faults, seed, timing, model, listener);
  }

  /** On the Verilog in a folder. */
  public Simulation sources(Path folder) {
    return new Simulation(
        spec, peer, Optional.of(folder), waveform, faults, seed, timing, model, listener);
  }

  /** With the wrapper's nets written to a VCD file. */
  public Simulation waveform(Path file) {
    return new Simulation(
        spec, peer, sources, Optional.of(file), faults, seed, timing, model, listener);
  }

  /** With so many faults at random times before the links are tested. */
  public Simulation faults(int count) {
    return new Simulation(spec, peer, sources, waveform, count, seed, timing, model, listener);
  }

  /** The seed of the faults, and of the model's lock times and bit offsets. */
  public Simulation seed(int value) {
    return new Simulation(spec, peer, sources, waveform, faults, value, timing, model, listener);
  }

  /** {@link Timing#SHORT} unless this says otherwise. */
  public Simulation timing(Timing value) {
    return new Simulation(spec, peer, sources, waveform, faults, seed, value, model, listener);
  }

  /** {@link Model#SERIAL} unless this says otherwise. */
  public Simulation model(Model value) {
    return new Simulation(spec, peer, sources, waveform, faults, seed, timing, value, listener);
  }

  /** With a listener that the calling thread tells about every ten seconds how far the run is. */
  public Simulation progress(Consumer<Progress> value) {
    return new Simulation(spec, peer, sources, waveform, faults, seed, timing, model, value);
  }

  public Result<List<Run>> run() {
    return Gtsmith.run(
        List.of(),
        diagnostics ->
            CompiledSpec.from(spec, diagnostics)
                .flatMap(built -> run(built, diagnostics))
                .map(runs -> runs.stream().<Run>map(Measured::of).toList())
                .orElse(List.of()));
  }

  /** Writes the model alone. Gives the names of its files. */
  public static Result<List<String>> writeModel(Path folder) {
    return writeModel(folder, Model.SERIAL);
  }

  /** The same, in a form of your choice. */
  public static Result<List<String>> writeModel(Path folder, Model model) {
    return Gtsmith.run(
        List.of(), diagnostics -> ModelOutput.write(folder, form(model), diagnostics));
  }

  private Optional<List<LinkRun>> run(CompiledSpec built, Diagnostics diagnostics) {
    ModelForm form = form(model);
    List<String> plusargs =
        List.of(
            "+faults=" + faults, "+gtp_seed=" + seed, "+gtp_timing=" + Text.lower(timing.name()));
    Optional<Bench> made =
        peer.isPresent()
            ? Bench.withPeer(built, peer.get(), form, diagnostics)
            : Bench.alone(built, form, diagnostics);
    return made.flatMap(
        bench ->
            new BenchRun(built, form, sources, waveform, diagnostics)
                .run(bench, plusargs, this::tell)
                .map(log -> new BenchLog(bench.ends(), diagnostics).read(log)));
  }

  private void tell(List<String> log) {
    BenchProgress.latest(log)
        .ifPresent(now -> listener.accept(new Reached(now.nanoseconds(), now.faults())));
  }

  private static ModelForm form(Model model) {
    return switch (model) {
      case SERIAL -> ModelForm.SERIAL;
      case WORD -> ModelForm.WORD;
    };
  }
}
