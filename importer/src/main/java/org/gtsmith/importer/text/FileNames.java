package org.gtsmith.importer.text;

/** Takes apart the names of sources, which have the slashes of either system. */
public final class FileNames {
  private FileNames() {}

  /** With its last slash; empty for a name that has none. */
  public static String folder(String name) {
    String slashed = name.replace('\\', '/');
    return slashed.substring(0, slashed.lastIndexOf('/') + 1);
  }

  /** Without the folder and the extension. */
  public static String stem(String name) {
    String last = name.substring(folder(name).length());
    return last.contains(".") ? last.substring(0, last.lastIndexOf('.')) : last;
  }

  /** The length of the innermost folder that holds both files. The greater, the nearer they are. */
  public static int nearness(String first, String second) {
    String shared = folder(first);
    while (!folder(second).startsWith(shared)) {
      shared = folder(shared.substring(0, shared.length() - 1));
    }
    return shared.length();
  }
}
