package org.gtsmith.prelink;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Gives classes for Java 5, as picocli's are, the stack maps of Java 6. A class archive cannot hold
 * the older ones as verified, so Java would verify them at every start.
 */
final class OldClasses {
  private static final int VERSION_OFFSET = 6;

  private OldClasses() {}

  /** {@code types} loads the classes that this one uses. */
  static byte[] upgrade(byte[] classFile, ClassLoader types) {
    ClassReader reader = new ClassReader(classFile);
    if (reader.readUnsignedShort(VERSION_OFFSET) != Opcodes.V1_5) {
      return classFile;
    }
    ClassNode type = new ClassNode();
    reader.accept(type, 0);
    type.version = Opcodes.V1_6;
    ClassWriter writer =
        new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
          @Override
          protected ClassLoader getClassLoader() {
            return types;
          }
        };
    type.accept(writer);
    return writer.toByteArray();
  }
}
