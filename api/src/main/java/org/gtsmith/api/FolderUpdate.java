package org.gtsmith.api;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Changes folders as a whole or not at all. New files are first staged in a folder inside their
 * own, where a full disk shows; at the end renames put them in place. A failure, or a signal that
 * ends Java, undoes every step.
 */
final class FolderUpdate {
  /** One step of the way back. */
  private interface Undo {
    void run() throws IOException;
  }

  /** Changes that stand or fall together. */
  interface Job {
    void run(FolderUpdate update) throws IOException;
  }

  /**
   * A change that waits for the end of the job. Its number names its files in the staging folder.
   */
  private record Staged(Path folder, String name, boolean removes, Path staging, int number) {
    Path file() {
      return folder.resolve(name);
    }

    Path fresh() {
      return staging.resolve(number + ".new");
    }

    Path old() {
      return staging.resolve(number + ".old");
    }
  }

  private final Deque<Undo> undo = new ArrayDeque<>();
  private final Map<Path, Path> stagingFolders = new HashMap<>();
  private final List<Staged> staged = new ArrayList<>();
  private boolean ended;
  private boolean stopped;

  private FolderUpdate() {}

  /** Runs a job, and then makes its changes, unless it has called {@link #abandon}. */
  static void apply(Job job) throws IOException {
    FolderUpdate update = new FolderUpdate();
    Thread onSignal = new Thread(update::stop, "gtsmith-undo");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      job.run(update);
      update.commit();
    } finally {
      update.abandon();
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException shuttingDown) {
        // The hook finds nothing left to do.
      }
    }
  }

  /** Writes one file, whatever it held. A device or a folder in its place is left alone. */
  void replace(Path file, String text) throws IOException {
    Path whole = file.toAbsolutePath();
    Path folder = whole.getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new FileAlreadyExistsException(file.toString());
    }
    change(
        folder,
        List.of(
            new FolderPlan.Entry(
                whole.getFileName().toString(), Optional.empty(), Optional.of(text))));
  }

  /** Stages the entries that change anything, so that their texts need not stay in memory. */
  synchronized void change(Path folder, List<FolderPlan.Entry> entries) throws IOException {
    Path whole = folder.toAbsolutePath();
    for (FolderPlan.Entry entry : entries) {
      if (!ended && entry.change() != OutputFile.Change.UNCHANGED) {
        Staged change =
            new Staged(
                whole, entry.name(), entry.after().isEmpty(), stagingIn(whole), staged.size());
        staged.add(change);
        if (!change.removes()) {
          undo.push(() -> Files.deleteIfExists(change.fresh()));
          Files.writeString(change.fresh(), entry.after().orElseThrow());
        }
      }
    }
  }

  /**
   * Undoes what has been staged, and ignores what comes later. After the commit it does nothing.
   */
  synchronized void abandon() {
    ended = true;
    while (!undo.isEmpty()) {
      try {
        undo.pop().run();
      } catch (IOException stuck) {
        // The other steps are still worth taking, and the user is told of the first failure.
      }
    }
  }

  private synchronized void stop() {
    stopped = true;
    abandon();
  }

  private synchronized void commit() throws IOException {
    if (stopped) {
      throw new IOException("gtsmith was told to stop");
    }
    if (ended) {
      return;
    }
    List<Staged> replaced = new ArrayList<>();
    for (Staged change : staged) {
      Path file = change.file();
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        move(file, change.old());
        undo.push(() -> move(change.old(), change.file()));
        replaced.add(change);
      }
      if (!change.removes()) {
        createFolder(file.getParent());
        move(change.fresh(), file);
        undo.push(() -> Files.delete(change.file()));
      }
    }
    undo.clear();
    for (Staged change : replaced) {
      Files.delete(change.old());
      if (change.removes() && change.name().contains("/")) {
        removeIfEmpty(Objects.requireNonNull(change.file().getParent()));
      }
    }
    for (Path staging : stagingFolders.values()) {
      Files.delete(staging);
    }
  }

  /** An inner folder goes with its last file. */
  private static void removeIfEmpty(Path inner) throws IOException {
    try {
      if (!Files.isSymbolicLink(inner)) {
        Files.deleteIfExists(inner);
      }
    } catch (DirectoryNotEmptyException inUse) {
      // Other files are still in it.
    }
  }

  /** Numbered, since a random name would cost the start of a secure generator. */
  private Path stagingIn(Path folder) throws IOException {
    if (!stagingFolders.containsKey(folder)) {
      createFolder(folder);
    }
    for (int number = 0; !stagingFolders.containsKey(folder); number++) {
      try {
        Path staging = Files.createDirectory(folder.resolve(".gtsmith-" + number));
        undo.push(() -> Files.delete(staging));
        stagingFolders.put(folder, staging);
      } catch (FileAlreadyExistsException taken) {
        // Another run is at work in this folder, or was killed.
      }
    }
    return Objects.requireNonNull(stagingFolders.get(folder));
  }

  private void createFolder(@Nullable Path folder) throws IOException {
    if (folder == null || Files.isDirectory(folder)) {
      return;
    }
    createFolder(folder.getParent());
    Files.createDirectories(folder);
    undo.push(() -> Files.delete(folder));
  }

  private static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }
}
