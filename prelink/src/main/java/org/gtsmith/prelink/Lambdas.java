package org.gtsmith.prelink;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces the lambdas and method references of one nest, which is a class with its inner classes.
 * Java would link each one at its first use, and load a class for it. Here all those of one
 * interface share a class.
 */
final class Lambdas {
  private final ClassNode host;
  private final Map<LambdaClass.Signature, LambdaClass> classes = new LinkedHashMap<>();

  Lambdas(ClassNode host) {
    this.host = host;
  }

  /**
   * Leaves the rare kinds to Java: those that are serializable, need bridges or call a super
   * method.
   */
  void takeFrom(ClassNode member) {
    for (MethodNode method : member.methods) {
      for (AbstractInsnNode step : method.instructions.toArray()) {
        if (step instanceof InvokeDynamicInsnNode call
            && call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && call.bsm.getName().equals("metafactory")
            && ((Handle) call.bsmArgs[1]).getTag() != Opcodes.H_INVOKESPECIAL) {
          method.instructions.set(call, classFor(LambdaClass.Signature.of(call)).add(call));
        }
      }
    }
  }

  /**
   * As a member of the nest, the class may call the private methods that hold the lambdas' bodies.
   */
  private LambdaClass classFor(LambdaClass.Signature signature) {
    return classes.computeIfAbsent(
        signature,
        key -> {
          String name = host.name + "$$Lambdas" + classes.size();
          host.visitNestMember(name);
          return new LambdaClass(name, host, signature);
        });
  }

  List<ClassNode> classes() {
    return classes.values().stream().map(LambdaClass::build).toList();
  }
}
