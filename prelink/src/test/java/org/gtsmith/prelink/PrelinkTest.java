package org.gtsmith.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Java's own linking of the same classes is the oracle. */
class PrelinkTest {
  private static final String SPECIMEN = Specimen.class.getName();

  @Test
  void linkedClassesGiveWhatJavaGives() throws Exception {
    Class<?> linked = new Linked(Prelink.link(specimen())).loadClass(SPECIMEN);
    assertThat(linked).isNotSameAs(Specimen.class);
    List<String> results =
        ((Supplier<?>) linked.getConstructor().newInstance()).get() instanceof List<?> list
            ? list.stream().map(String::valueOf).toList()
            : List.of();
    assertThat(results)
        .hasSizeGreaterThan(30)
        .isEqualTo(new Specimen().get().stream().map(String::valueOf).toList());
  }

  @Test
  void onlyTheRareKindsAreLeftToJava() throws Exception {
    List<String> left = new ArrayList<>();
    for (byte[] bytes : Prelink.link(specimen()).values()) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, 0);
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode step : method.instructions) {
          if (step instanceof InvokeDynamicInsnNode call) {
            left.add(call.bsm.getName() + " " + call.name);
          }
        }
      }
    }
    assertThat(left).containsOnly("altMetafactory get", "bootstrap toString");
  }

  @Test
  void anOldClassGetsStackMapsThatVerify() throws Exception {
    ClassNode type = new ClassNode();
    new ClassReader(read(Plain.class)).accept(type, ClassReader.SKIP_FRAMES);
    type.version = Opcodes.V1_5;
    ClassWriter old = new ClassWriter(0);
    type.accept(old);

    byte[] upgraded = OldClasses.upgrade(old.toByteArray(), getClass().getClassLoader());
    assertThat(upgraded[7]).isEqualTo((byte) Opcodes.V1_6);
    // From Java 7 on, a class with wrong stack maps is refused.
    upgraded[7] = Opcodes.V1_7;
    Class<?> loaded = new Linked(Map.of(type.name, upgraded)).loadClass(Plain.class.getName());
    assertThat(loaded.getMethod("size", boolean.class).invoke(null, true)).isEqualTo(0);
  }

  /** Two classes meet where its branches join. */
  public static final class Plain {
    public static int size(boolean list) {
      Collection<String> items = list ? new ArrayList<>() : new HashSet<>();
      return items.size();
    }

    private Plain() {}
  }

  private static List<byte[]> specimen() throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (Class<?> member : Specimen.class.getNestMembers()) {
      files.add(read(member));
    }
    return files;
  }

  private static byte[] read(Class<?> type) throws IOException {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in.readAllBytes();
    }
  }

  private static final class Linked extends ClassLoader {
    private final Map<String, byte[]> classes;

    Linked(Map<String, byte[]> classes) {
      super(ClassLoader.getPlatformClassLoader());
      this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.get(name.replace('.', '/'));
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
