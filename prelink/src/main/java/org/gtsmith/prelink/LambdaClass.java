package org.gtsmith.prelink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A class that stands for several lambdas of one interface. For two functions it is:
 *
 * <pre>{@code
 * final class Host$$Lambdas0 implements Function {
 *   private final int which;
 *   private final Object captured0;
 *
 *   static Function make0() { return new Host$$Lambdas0(0, null); }
 *   static Function make1(Link link) { return new Host$$Lambdas0(1, link); }
 *
 *   public Object apply(Object value) {
 *     switch (which) {
 *       default: return ((Mode) value).name();
 *       case 1: return Host.lambda$describe$0((Link) captured0, (Mode) value);
 *     }
 *   }
 * }
 * }</pre>
 */
final class LambdaClass {
  private static final String WHICH = "which";
  private static final String CAPTURED = "captured";

  /** An interface with its one abstract method. */
  record Signature(Type type, Method method) {
    static Signature of(InvokeDynamicInsnNode call) {
      return new Signature(
          Type.getReturnType(call.desc),
          new Method(call.name, ((Type) call.bsmArgs[0]).getDescriptor()));
    }
  }

  /**
   * One lambda.
   *
   * @param factory takes the values that it captures
   * @param body takes those, and then the arguments
   * @param arguments their types, as the source has them before erasure
   */
  private record Lambda(Method factory, Handle body, List<Type> arguments) {
    List<Type> captured() {
      return List.of(factory.getArgumentTypes());
    }
  }

  private final Type self;
  private final Signature signature;
  private final ClassNode type = new ClassNode();
  private final List<Lambda> lambdas = new ArrayList<>();

  LambdaClass(String name, ClassNode host, Signature signature) {
    this.self = Type.getObjectType(name);
    this.signature = signature;
    type.visit(
        host.version,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        Boxing.OBJECT.getInternalName(),
        new String[] {signature.type().getInternalName()});
    type.visitNestHost(host.name);
  }

  /** Takes a lambda in, and gives the instruction that makes an instance of it. */
  MethodInsnNode add(InvokeDynamicInsnNode call) {
    Method factory = new Method("make" + lambdas.size(), call.desc);
    lambdas.add(
        new Lambda(
            factory,
            (Handle) call.bsmArgs[1],
            List.of(((Type) call.bsmArgs[2]).getArgumentTypes())));
    return new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, factory.getName(), call.desc);
  }

  ClassNode build() {
    int slots = lambdas.stream().mapToInt(lambda -> lambda.captured().size()).max().orElseThrow();
    Method constructor = writeConstructor(slots);
    for (int which = 0; which < lambdas.size(); which++) {
      writeFactory(which, constructor, slots);
    }
    writeSwitch();
    return type;
  }

  private Method writeConstructor(int slots) {
    Type[] fields = new Type[1 + slots];
    Arrays.fill(fields, Boxing.OBJECT);
    fields[0] = Type.INT_TYPE;
    Method constructor = new Method("<init>", Type.VOID_TYPE, fields);
    GeneratorAdapter out = method(Opcodes.ACC_PRIVATE, constructor);
    out.loadThis();
    out.invokeConstructor(Boxing.OBJECT, Method.getMethod("void <init>()"));
    for (int index = 0; index < fields.length; index++) {
      String name = index == 0 ? WHICH : CAPTURED + (index - 1);
      type.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, name, fields[index].getDescriptor(), null, null);
      out.loadThis();
      out.loadArg(index);
      out.putField(self, name, fields[index]);
    }
    out.returnValue();
    return constructor;
  }

  private void writeFactory(int which, Method constructor, int slots) {
    List<Type> captured = lambdas.get(which).captured();
    GeneratorAdapter out = method(Opcodes.ACC_STATIC, lambdas.get(which).factory());
    out.newInstance(self);
    out.dup();
    out.push(which);
    for (int slot = 0; slot < slots; slot++) {
      if (slot < captured.size()) {
        out.loadArg(slot);
        Boxing.convert(captured.get(slot), Boxing.OBJECT, out);
      } else {
        out.visitInsn(Opcodes.ACONST_NULL);
      }
    }
    out.invokeConstructor(self, constructor);
    out.returnValue();
  }

  private void writeSwitch() {
    GeneratorAdapter out = method(Opcodes.ACC_PUBLIC, signature.method());
    Label[] cases = Stream.generate(Label::new).limit(lambdas.size()).toArray(Label[]::new);
    out.loadThis();
    out.getField(self, WHICH, Type.INT_TYPE);
    out.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
    for (int which = 0; which < cases.length; which++) {
      out.mark(cases[which]);
      out.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
      writeCall(lambdas.get(which), out);
    }
  }

  private void writeCall(Lambda lambda, GeneratorAdapter out) {
    Handle body = lambda.body();
    Type owner = Type.getObjectType(body.getOwner());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    if (constructs) {
      out.newInstance(owner);
      out.dup();
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    List<Type> captured = lambda.captured();
    for (int slot = 0; slot < captured.size(); slot++) {
      out.loadThis();
      out.getField(self, CAPTURED + slot, Boxing.OBJECT);
      Boxing.convert(Boxing.OBJECT, captured.get(slot), out);
    }
    for (int index = 0; index < lambda.arguments().size(); index++) {
      Type argument = lambda.arguments().get(index);
      Type parameter = parameters.get(captured.size() + index);
      out.loadArg(index);
      Boxing.convert(signature.method().getArgumentTypes()[index], argument, out);
      if (Boxing.isPrimitive(argument) || Boxing.isPrimitive(parameter)) {
        Boxing.convert(argument, parameter, out);
      }
    }
    out.visitMethodInsn(
        opcode(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    Boxing.convert(
        constructs ? owner : Type.getReturnType(body.getDesc()),
        signature.method().getReturnType(),
        out);
    out.returnValue();
  }

  private static int opcode(Handle body) {
    return switch (body.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> throw new IllegalArgumentException("no lambda can call " + body);
    };
  }

  private GeneratorAdapter method(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, type);
  }
}
