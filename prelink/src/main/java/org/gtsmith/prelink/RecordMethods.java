package org.gtsmith.prelink;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes out the {@code equals} and {@code hashCode} that javac leaves Java to make for a record.
 */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private RecordMethods() {}

  static void expand(ClassNode type) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode step : method.instructions.toArray()) {
        if (step instanceof InvokeDynamicInsnNode call
            && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
            && !call.name.equals("toString")) {
          // The class and the components' names come first, then a getter for each component.
          List<Handle> fields =
              Arrays.stream(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
          method.instructions.clear();
          method.localVariables = null;
          GeneratorAdapter out =
              new GeneratorAdapter(method, method.access, method.name, method.desc);
          if (call.name.equals("equals")) {
            writeEquals(Type.getObjectType(type.name), fields, out);
          } else {
            writeHashCode(fields, out);
          }
        }
      }
    }
  }

  private static void writeEquals(Type record, List<Handle> fields, GeneratorAdapter out) {
    Label differs = new Label();
    out.loadArg(0);
    out.instanceOf(record);
    out.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      out.loadThis();
      out.getField(record, field.getName(), type);
      out.loadArg(0);
      out.checkCast(record);
      out.getField(record, field.getName(), type);
      if (Boxing.isPrimitive(type)) {
        out.invokeStatic(
            Boxing.boxOf(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
        out.ifZCmp(GeneratorAdapter.NE, differs);
      } else {
        out.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        out.ifZCmp(GeneratorAdapter.EQ, differs);
      }
    }
    out.push(true);
    out.returnValue();
    out.mark(differs);
    out.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    out.push(false);
    out.returnValue();
  }

  /** The same number as Java's own, so that hash tables keep their order. */
  private static void writeHashCode(List<Handle> fields, GeneratorAdapter out) {
    out.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      out.push(31);
      out.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      out.loadThis();
      out.getField(Type.getObjectType(field.getOwner()), field.getName(), type);
      if (Boxing.isPrimitive(type)) {
        out.invokeStatic(
            Boxing.boxOf(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
      } else {
        out.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      }
      out.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    out.returnValue();
  }
}
