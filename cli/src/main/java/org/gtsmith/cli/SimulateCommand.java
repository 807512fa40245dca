package org.gtsmith.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gtsmith.api.Result;
import org.gtsmith.api.Simulation;
import org.gtsmith.templates.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code gtsmith simulate}. */
final class SimulateCommand implements Command {
  @Override
  public String name() {
    return "simulate";
  }

  @Override
  public void describe(CommandSpec spec) {
    Options.about(
        spec,
        "Bring the links up on the open model, in every mode, and check their data.",
        "simulate samples/ac701-sfp.yaml",
        "simulate samples/four-lane.yaml --timing hardware",
        "simulate samples/ac701-sfp.yaml --model word --faults 1000",
        "simulate ours.yaml --peer theirs.yaml",
        "simulate sfp.yaml --dir rtl/gtp --faults 20 --seed 7 --wave sfp.vcd");
    spec.addPositional(Options.spec())
        .addOption(
            Options.valued(
                    "--peer", "OTHER", Path.class, "Join the links to those of the far end's spec.")
                .build())
        .addOption(
            Options.valued("--dir", "DIR", Path.class, "Use the Verilog in DIR, not fresh output.")
                .build())
        .addOption(
            Options.valued("--wave", "FILE", Path.class, "Write the wrapper's nets to a VCD file.")
                .build())
        .addOption(
            Options.valued("--faults", "N", Integer.class, "Inject N faults at random times first.")
                .build())
        .addOption(
            Options.valued(
                    "--seed",
                    "N",
                    Integer.class,
                    "The seed of the faults, lock times and bit offsets.")
                .build())
        .addOption(
            Options.choice(
                    "--timing",
                    "TIMING",
                    List.of(Simulation.Timing.values()),
                    "How long resets and locks take: %s, which is as long as silicon may take.")
                .type(Simulation.Timing.class)
                .build())
        .addOption(modelOption());
  }

  static OptionSpec modelOption() {
    return Options.choice(
            "--model",
            "FORM",
            List.of(Simulation.Model.values()),
            "The form of the model: %s, which is for long runs in Verilator.")
        .type(Simulation.Model.class)
        .build();
  }

  static Simulation.Model model(Options options) {
    return options.value("--model", Simulation.Model.class).orElse(Simulation.Model.SERIAL);
  }

  @Override
  public Outcome run(Options options) {
    int faults = options.value("--faults", Integer.class).orElse(0);
    int seed = options.value("--seed", Integer.class).orElse(1);
    if (faults < 0 || seed < 0) {
      throw options.wrongUsage("--faults and --seed cannot be negative");
    }
    Simulation simulation =
        Simulation.of(options.positional(0, Path.class).orElseThrow()).faults(faults).seed(seed);
    simulation = options.value("--peer", Path.class).map(simulation::peer).orElse(simulation);
    simulation = options.value("--dir", Path.class).map(simulation::sources).orElse(simulation);
    simulation = options.value("--wave", Path.class).map(simulation::waveform).orElse(simulation);
    simulation =
        options
            .value("--timing", Simulation.Timing.class)
            .map(simulation::timing)
            .orElse(simulation);
    Result<List<Simulation.Run>> result =
        simulation.model(model(options)).progress(now -> options.tell(line(now, faults))).run();
    return new Outcome(
        result,
        Outcome.lines(result.value(), SimulateCommand::line),
        Json.object(
            "runs",
            result.value().stream().map(SimulateCommand::json).toList(),
            "simulated_ns",
            result.value().stream().mapToLong(Simulation.Run::endNanoseconds).max().orElse(0)));
  }

  private static String line(Simulation.Progress now, int faults) {
    return String.format(Locale.ROOT, "simulated %.1f ms", now.simulatedNanoseconds() / 1e6)
        + (faults == 0 ? "" : ", " + now.faultsInjected() + " of " + faults + " faults");
  }

  private static String line(Simulation.Run run) {
    return (run.ofPeer() ? "the peer's " : "")
        + run.link()
        + ", mode "
        + run.mode()
        + " at "
        + run.lineRate()
        + ": "
        + (run.measuredBitsPerSecond() == 0
            ? "no data"
            : String.format(
                Locale.ROOT,
                "ready after %.1f us, measured %.5f Gb/s, %d words sent, %d received, %d errors",
                run.readyNanoseconds() / 1e3,
                run.measuredBitsPerSecond() / 1e9,
                run.wordsSent(),
                run.wordsReceived(),
                run.errors()));
  }

  private static Map<String, Object> json(Simulation.Run run) {
    return Json.object(
        "link",
        run.link(),
        "mode",
        run.mode(),
        "line_rate",
        run.lineRate(),
        "ready_ns",
        run.readyNanoseconds(),
        "measured_bps",
        run.measuredBitsPerSecond(),
        "words",
        run.wordsReceived() == 0 ? run.wordsSent() : run.wordsReceived(),
        "words_sent",
        run.wordsSent(),
        "words_received",
        run.wordsReceived(),
        "errors",
        run.errors(),
        "of_peer",
        run.ofPeer());
  }
}
