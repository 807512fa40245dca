package org.gtsmith.importer.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.SizeLimit;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.importer.ImportProblem;

/** Unpacks an {@code .xcix}, which is a zip archive of one core's folder, into memory. */
public final class CoreContainer {
  private static final int MOST_ENTRIES = 10_000;

  private static final int LONGEST_END = 22 + 65_535;

  private CoreContainer() {}

  /**
   * The entries that are wanted, by their paths. It is empty after an error. All entries together
   * may be as large as one file of a design.
   */
  public static Map<String, byte[]> unpack(
      String file, byte[] archive, Predicate<String> wanted, Diagnostics diagnostics) {
    Map<String, byte[]> entries = new TreeMap<>();
    int room = SizeLimit.DESIGN.bytes();
    int count = 0;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] bytes = zip.readNBytes(room + 1);
        room -= bytes.length;
        if (room < 0 || ++count > MOST_ENTRIES) {
          diagnostics.report(
              Problem.FILE_TOO_LARGE,
              Span.file(file),
              "the container is past the limit of 10,000 files, or of 256 MiB when unpacked",
              "unpack it, and give the core's sources");
          return Map.of();
        }
        String name = entry.getName().replace('\\', '/');
        if (wanted.test(name)) {
          entries.put(name, bytes);
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      return refuse(file, "it is damaged or cut short", diagnostics);
    }
    if (count == 0) {
      return refuse(file, "it is not a zip archive", diagnostics);
    }
    return hasEnd(archive) ? entries : refuse(file, "it is damaged or cut short", diagnostics);
  }

  /**
   * The stream takes a cut between two entries for the end, so the closing record is looked for.
   */
  private static boolean hasEnd(byte[] archive) {
    int length = Math.min(archive.length, LONGEST_END);
    return new String(archive, archive.length - length, length, StandardCharsets.ISO_8859_1)
        .contains("PK\5\6");
  }

  private static Map<String, byte[]> refuse(String file, String cause, Diagnostics diagnostics) {
    diagnostics.report(
        ImportProblem.PROJECT_SYNTAX,
        Span.file(file),
        "the core's container cannot be read: " + cause,
        "give the .xcix as Vivado wrote it; if Git LFS keeps it, run `git lfs pull`");
    return Map.of();
  }
}
