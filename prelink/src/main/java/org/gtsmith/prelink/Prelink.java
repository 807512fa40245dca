package org.gtsmith.prelink;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * Does once, in the build, the linking that Java would repeat at every start of the runnable jar.
 * The program behaves the same with and without this step.
 */
public final class Prelink {
  private static final String CLASS = ".class";
  private static final String OURS = "org/gtsmith/";

  private Prelink() {}

  /** The arguments are the jar to read and the jar to write. */
  public static void main(String[] arguments) throws IOException {
    Path input = Path.of(arguments[0]);
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (ZipFile jar = new ZipFile(input.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
    try (URLClassLoader types =
        new URLClassLoader(
            new URL[] {input.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      files.replaceAll(
          (name, bytes) -> name.endsWith(CLASS) ? OldClasses.upgrade(bytes, types) : bytes);
    }
    List<byte[]> ours =
        files.entrySet().stream()
            .filter(file -> file.getKey().startsWith(OURS) && file.getKey().endsWith(CLASS))
            .map(Map.Entry::getValue)
            .toList();
    link(ours).forEach((name, bytes) -> files.put(name + CLASS, bytes));
    write(files, Path.of(arguments[1]));
  }

  /** Gives the rewritten and the new classes, by internal name. Each nest must be there whole. */
  static Map<String, byte[]> link(List<byte[]> classFiles) {
    Map<String, ClassNode> classes = new TreeMap<>();
    for (byte[] bytes : classFiles) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, 0);
      classes.put(type.name, type);
    }
    Map<String, Lambdas> nests = new TreeMap<>();
    for (ClassNode type : classes.values()) {
      RecordMethods.expand(type);
      nests
          .computeIfAbsent(
              Objects.requireNonNullElse(type.nestHostClass, type.name),
              host -> new Lambdas(Objects.requireNonNull(classes.get(host), host)))
          .takeFrom(type);
    }
    nests.values().forEach(nest -> nest.classes().forEach(type -> classes.put(type.name, type)));
    Map<String, byte[]> linked = new TreeMap<>();
    classes.forEach(
        (name, type) -> {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          type.accept(writer);
          linked.put(name, writer.toByteArray());
        });
    return linked;
  }

  /** Tables and templates are read at every start, so they are stored without compression. */
  private static void write(SortedMap<String, byte[]> files, Path jar) throws IOException {
    List<String> names = new ArrayList<>(files.keySet());
    // Tools that stream a jar look for the manifest at its start.
    names.sort(Comparator.comparing(name -> !name.equals(JarFile.MANIFEST_NAME)));
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (String name : names) {
        byte[] bytes = Objects.requireNonNull(files.get(name));
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        if (!name.endsWith(CLASS)) {
          CRC32 sum = new CRC32();
          sum.update(bytes);
          entry.setMethod(ZipEntry.STORED);
          entry.setSize(bytes.length);
          entry.setCrc(sum.getValue());
        }
        out.putNextEntry(entry);
        out.write(bytes);
      }
    }
  }
}
