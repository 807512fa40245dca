package org.gtsmith.simulation.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Table;

/** Runs the benches beside this class on the model, in a folder of their own. */
final class Benches {
  private static final int TIME_LIMIT_MINUTES = 10;

  private final Path folder;
  private final ModelForm form;
  private final List<String> model = new ArrayList<>();
  private final Map<String, String> compiled = new HashMap<>();

  /** What a run printed. */
  record Run(List<String> lines) {
    List<String> breaches() {
      return after("GTP-BREACH").stream().map(words -> words.get(0)).distinct().toList();
    }

    /** The other words of each line that starts with this one. */
    List<List<String>> after(String first) {
      return lines.stream()
          .filter(line -> line.startsWith(first + " "))
          .map(line -> Text.split(line.substring(first.length() + 1), " "))
          .toList();
    }

    Run passes(String... breaches) {
      assertThat(lines).contains("PASS");
      assertThat(breaches()).as("%s", lines).containsExactlyInAnyOrder(breaches);
      return this;
    }
  }

  Benches(Path folder) {
    this(folder, ModelForm.SERIAL);
  }

  Benches(Path folder, ModelForm form) {
    this.folder = folder;
    this.form = form;
    ModelFiles.withLibrary(form).forEach(this::write);
    model.addAll(ModelFiles.all(form).keySet());
    model.addAll(List.of("-y", ModelFiles.LIBRARY));
    copy("bench.vh");
    copy("lane.v");
  }

  /** {@code parameters} are NAME=VALUE, between spaces. */
  Run simulate(String bench, String parameters, String chosen, String... plusargs) {
    return switch (form) {
      case SERIAL -> icarus(bench, parameters, chosen, plusargs);
      case WORD -> verilator(bench, parameters, chosen, plusargs);
    };
  }

  private Run icarus(String bench, String parameters, String chosen, String... plusargs) {
    String program =
        compiled.computeIfAbsent(bench + parameters, key -> compile(bench, parameters));
    List<String> command = new ArrayList<>(List.of("vvp", "-n", program, "+case=" + chosen));
    command.addAll(List.of(plusargs));
    return run(command);
  }

  /** The same in Verilator, whatever the form. */
  Run verilator(String bench, String parameters, String chosen, String... plusargs) {
    String program =
        compiled.computeIfAbsent(
            "verilator " + bench + parameters, key -> verilate(bench, parameters));
    List<String> command = new ArrayList<>(List.of(program, "+case=" + chosen));
    command.addAll(List.of(plusargs));
    return run(command);
  }

  /** Gives the program's path. The builds share a folder, and so Verilator's own objects. */
  private String verilate(String bench, String parameters) {
    String program = bench + compiled.size();
    String top = bench + "_bench";
    List<String> command =
        words("verilator --binary --timing -Wno-lint -Wno-fatal --output-split 0 -o " + program);
    command.addAll(
        List.of(
            "-MAKEFLAGS", "VM_PARALLEL_BUILDS=0 OPT_FAST=-O0 OPT_GLOBAL=-O0", "--top-module", top));
    words(parameters).forEach(parameter -> command.add("-G" + parameter));
    command.addAll(List.of(copy(top + ".v"), "lane.v"));
    withModel(command);
    return folder.resolve("obj_dir").resolve(program).toString();
  }

  /** Runs a tool on every file of the model, with its library. */
  Run withModel(List<String> command) {
    List<String> whole = new ArrayList<>(command);
    whole.addAll(model);
    return run(whole);
  }

  Run run(List<String> command) {
    try {
      Path log = folder.resolve("log");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError(command.get(0) + " did not end");
      }
      List<String> lines = Files.readAllLines(log);
      assertThat(process.exitValue()).as("%s: %s", command.get(0), lines).isZero();
      return new Run(lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  static List<String> words(String text) {
    return new ArrayList<>(text.isBlank() ? List.of() : Text.split(text, " "));
  }

  private String compile(String bench, String parameters) {
    String top = bench + "_bench";
    String program = top + compiled.size() + ".vvp";
    List<String> command = words("iverilog -g2005 -I. -s " + top + " -o " + program);
    words(parameters).forEach(parameter -> command.add("-P" + top + "." + parameter));
    command.addAll(List.of(copy(top + ".v"), "lane.v"));
    assertThat(withModel(command).lines()).as("the compiler's messages").isEmpty();
    return program;
  }

  String copy(String resource) {
    return write(resource, Table.resource(Benches.class, resource));
  }

  String write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
      return name;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
