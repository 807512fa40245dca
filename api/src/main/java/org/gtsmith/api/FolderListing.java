package org.gtsmith.api;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.gtsmith.diagnostics.Diagnostics;

/** Lists the files in a folder that may belong to a design. */
final class FolderListing {
  /** Hidden names, such as .Xil and the ._ files of macOS, and the folders of Vivado's copies. */
  private static final Pattern TOOLS_OWN =
      Pattern.compile("(?s)\\..*|.*\\.(cache|hw|ip_user_files|runs|sdk|sim)");

  private FolderListing() {}

  /** Sorted, and spelled as the folder is. */
  static List<Path> of(Path folder, Diagnostics diagnostics) {
    List<Path> files = new ArrayList<>();
    try {
      // A walk does not enter a link, not even the one that it starts at.
      Path real = folder.toRealPath();
      Files.walkFileTree(
          real,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes any) {
              return !inner.equals(real) && isToolsOwn(inner)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes any) {
              if (!isToolsOwn(file) && Files.isRegularFile(file)) {
                files.add(folder.resolve(real.relativize(file)));
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      Inputs.unreadable(folder, Inputs.cause(e), diagnostics);
    }
    Collections.sort(files);
    return files;
  }

  private static boolean isToolsOwn(Path path) {
    return TOOLS_OWN.matcher(String.valueOf(path.getFileName())).matches();
  }
}
