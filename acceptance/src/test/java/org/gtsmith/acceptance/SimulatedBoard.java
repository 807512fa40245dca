package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.testing.Disk;
import org.gtsmith.testing.Tool;

/** A compiled design on the model, in one of the benches of the folder {@code registers}. */
record SimulatedBoard(Path folder) {
  static final Path FILES = Path.of("src/test/resources/registers").toAbsolutePath();

  /** The compiler that the C drivers must pass. */
  static final List<String> STRICT_C =
      List.of("gcc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror");

  private static final Pattern PORT =
      Pattern.compile("(?m)^    (input|output) +wire (\\[\\d+:0])? *(\\w+)");

  /** The folder has the design's files. */
  static SimulatedBoard build(Path folder, String top, String bench, String macro) {
    Disk.write(folder.resolve("design.vh"), instance(top, Disk.read(folder.resolve(top + ".v"))));
    VerilogBench.build(folder, FILES.resolve(bench + ".v"), "-D" + macro, "-I", FILES);
    return new SimulatedBoard(folder);
  }

  private static String instance(String top, String verilog) {
    StringBuilder wires = new StringBuilder();
    List<String> ports = new ArrayList<>();
    for (MatchResult port : PORT.matcher(verilog).results().toList()) {
      String name = port.group(3);
      String range = Objects.toString(port.group(2), "");
      if (port.group(1).equals("output")) {
        wires.append("wire " + range + " " + name + ";\n");
      }
      ports.add(
          "."
              + name
              + "("
              + (port.group(1).equals("output") ? name : source(name, range, wires.toString()))
              + ")");
    }
    return wires + top + " dut (" + String.join(",\n", ports) + ");\n";
  }

  /** The pads of a link's RX come after those of its TX, or after those of link {@code out}. */
  private static String source(String input, String range, String outputs) {
    if (input.matches(".*_rx[pn]")) {
      String own = input.replaceFirst("rx(.)$", "tx$1");
      String sent = outputs.contains(" " + own + ";") ? own : own.replace("_in_", "_out_");
      return "pulled ? 1'b0 : swapped ? ~" + sent + " : " + sent;
    }
    if (input.matches("(s_axi|wb)_.*|sys_clk")) {
      return input + range;
    }
    if (input.matches(".*_tx_(data|charisk)")) {
      return "sent_" + input.replaceFirst(".*_", "") + (range.isEmpty() ? "[0]" : range);
    }
    if (input.matches(".*_[pn]")) {
      return (input.endsWith("n") ? "!" : "")
          + (input.startsWith("board_clk") ? "board_clk" : "refclk");
    }
    return "{" + range.replaceAll("\\[(\\d+):0]", "$1 + ") + "1{1'b0}}";
  }

  /**
   * Runs software.c's steps against bus_bench.v, and gives its lines. The model must see no breach.
   */
  List<String> runSoftware(int timeoutUs, List<String> plusargs, String... steps) {
    Tool.succeeds(
        folder,
        STRICT_C,
        "-fsanitize=undefined",
        "-DTIMEOUT_US=" + timeoutUs,
        "-I.",
        "-o",
        "software",
        FILES.resolve("software.c"),
        "t_drp.c");
    return runOverBus(plusargs, "./software \"$@\" 3>down 4<up", steps);
  }

  /** The same for calls of the Tcl driver. */
  List<String> runTcl(List<String> plusargs, String... calls) {
    return runOverBus(plusargs, "tclsh '" + FILES.resolve("software.tcl") + "' \"$@\"", calls);
  }

  private List<String> runOverBus(List<String> plusargs, String program, String... steps) {
    String script =
        "rm -f down up; mkfifo down up; vvp -n bench.vvp "
            + String.join(" ", plusargs)
            + " <down 2>up >model.log & "
            + program
            + "; wait";
    String output = Tool.succeeds(folder, "sh", "-c", script, "sh", List.of(steps));
    assertThat(Disk.read(folder.resolve("model.log"))).doesNotContain("GTP-BREACH");
    return output.lines().toList();
  }

  /** Runs a program against jtag_bench.v. {@code command} gets the cable's port on this machine. */
  Tool runOverJtag(List<String> plusargs, IntFunction<List<Object>> command) {
    return Disk.unchecked(
        () -> {
          Path log = folder.resolve("model.log");
          Process model =
              new ProcessBuilder(
                      Stream.concat(Stream.of("vvp", "-n", "bench.vvp"), plusargs.stream())
                          .toList())
                  .directory(folder.toFile())
                  .redirectOutput(log.toFile())
                  .start();
          try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            inBackground(() -> relay(server.accept(), model));
            Tool result = Tool.run(folder, command.apply(server.getLocalPort()));
            assertThat(model.waitFor(1, TimeUnit.MINUTES)).as(result.output()).isTrue();
            assertThat(Disk.read(log)).as(result.output()).doesNotContain("GTP-BREACH");
            return result;
          } finally {
            model.destroyForcibly();
          }
        });
  }

  private static Void relay(Socket socket, Process model) throws IOException {
    socket.setTcpNoDelay(true);
    inBackground(() -> model.getErrorStream().transferTo(socket.getOutputStream()));
    try (socket;
        OutputStream commands = model.getOutputStream()) {
      byte[] chunk = new byte[4096];
      for (int count; (count = socket.getInputStream().read(chunk)) > 0; commands.flush()) {
        commands.write(chunk, 0, count);
      }
    }
    return null;
  }

  /** A failure here shows in the program at the other end of the cable. */
  private static void inBackground(Callable<?> work) {
    Thread thread = new Thread(new FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
  }
}
