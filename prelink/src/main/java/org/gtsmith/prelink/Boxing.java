package org.gtsmith.prelink;

import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** The conversions that a lambda makes between its interface's types and those of its body. */
final class Boxing {
  static final Type OBJECT = Type.getType(Object.class);

  private static final Map<Type, Type> BOXES =
      Map.of(
          Type.BOOLEAN_TYPE, Type.getType(Boolean.class),
          Type.BYTE_TYPE, Type.getType(Byte.class),
          Type.CHAR_TYPE, Type.getType(Character.class),
          Type.SHORT_TYPE, Type.getType(Short.class),
          Type.INT_TYPE, Type.getType(Integer.class),
          Type.LONG_TYPE, Type.getType(Long.class),
          Type.FLOAT_TYPE, Type.getType(Float.class),
          Type.DOUBLE_TYPE, Type.getType(Double.class));

  private Boxing() {}

  static boolean isPrimitive(Type type) {
    return BOXES.containsKey(type);
  }

  static Type boxOf(Type primitive) {
    return Objects.requireNonNull(BOXES.get(primitive));
  }

  /** Converts the value on top of the stack. */
  static void convert(Type from, Type to, GeneratorAdapter out) {
    if (from.equals(to) || to.equals(Type.VOID_TYPE)) {
      // A return leaves any value that is not wanted on the stack.
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      out.cast(from, to);
    } else if (isPrimitive(from)) {
      out.valueOf(from);
    } else if (isPrimitive(to)) {
      Type unboxed =
          BOXES.keySet().stream().filter(type -> boxOf(type).equals(from)).findFirst().orElse(to);
      out.unbox(unboxed);
      out.cast(unboxed, to);
    } else {
      out.checkCast(to);
    }
  }
}
