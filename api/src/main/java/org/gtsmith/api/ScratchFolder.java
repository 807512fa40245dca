package org.gtsmith.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A temporary folder to run programs in. Neither it nor they outlive a JVM that is stopped. */
final class ScratchFolder implements AutoCloseable {
  /** How a program ended, and all that it printed. */
  record Ending(int status, List<String> lines) {}

  private static final int WATCH_SECONDS = 10;

  private final Path folder;
  private final List<Process> started = new CopyOnWriteArrayList<>();
  private final Thread atExit = new Thread(this::abandon);

  ScratchFolder() throws IOException {
    folder = Files.createTempDirectory("gtsmith-");
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.writeString(resolve(name), text);
  }

  /** Every ten seconds until it ends, the watcher gets what it has printed. */
  Ending run(List<String> command, Consumer<List<String>> watcher) throws IOException {
    Path output = resolve("output.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    started.add(process);
    int status;
    try {
      while (!process.waitFor(WATCH_SECONDS, TimeUnit.SECONDS)) {
        watcher.accept(Files.readAllLines(output, StandardCharsets.ISO_8859_1));
      }
      status = process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      status = -1;
    }
    return new Ending(status, Files.readAllLines(output, StandardCharsets.ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException alreadyExiting) {
      return;
    }
    clear();
  }

  private void abandon() {
    try {
      clear();
    } catch (IOException e) {
      // Nobody is left to tell.
    }
  }

  private void clear() throws IOException {
    for (Process process : started) {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
      }
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
