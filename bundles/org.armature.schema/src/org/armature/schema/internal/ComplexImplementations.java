package org.armature.schema.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes Java classes for complex instances of generated entities: a {@link DynamicInstance} that
 * implements each entity's interface. A reflection proxy would not do, since EMF would see the
 * object behind it as the container and the notifier.
 */
final class ComplexImplementations {
  private static final Map<EClass, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();
  private static final String BASE = Type.getInternalName(DynamicInstance.class);
  private static final String NAME = "org/armature/complex/Instance";

  private ComplexImplementations() {}

  static EObject create(EClass eClass) {
    try {
      return (EObject)
          CONSTRUCTORS
              .computeIfAbsent(eClass, ComplexImplementations::implement)
              .newInstance(eClass);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make an instance of " + eClass.getName(), e);
    }
  }

  private static Constructor<?> implement(EClass eClass) {
    List<Class<?>> interfaces =
        eClass.getESuperTypes().stream().<Class<?>>map(EClass::getInstanceClass).toList();
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        NAME,
        null,
        BASE,
        interfaces.stream().map(Type::getInternalName).toArray(String[]::new));
    String signature = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(EClass.class));
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", signature, null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", signature, false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    Set<String> written = new HashSet<>();
    for (Class<?> implemented : interfaces) {
      for (Method method : implemented.getMethods()) {
        if (!method.getDeclaringClass().isAssignableFrom(EObject.class)
            && written.add(method.getName() + Type.getMethodDescriptor(method))) {
          writeAccessor(writer, method);
        }
      }
    }
    return new Loader(interfaces.get(0).getClassLoader())
        .define(writer.toByteArray())
        .getConstructors()[0];
  }

  /** Generated accessors take and give objects only, but for the booleans of isSet and has. */
  private static void writeAccessor(ClassWriter writer, Method method) {
    MethodVisitor code =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitLdcInsn(method.getName());
    if (method.getParameterCount() == 0) {
      code.visitInsn(Opcodes.ACONST_NULL);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, 1);
    }
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        BASE,
        "access",
        "(Ljava/lang/String;Ljava/lang/Object;)Ljava/lang/Object;",
        false);
    if (method.getReturnType() == boolean.class) {
      code.visitTypeInsn(Opcodes.CHECKCAST, "java/lang/Boolean");
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, "java/lang/Boolean", "booleanValue", "()Z", false);
    } else if (method.getReturnType() != void.class) {
      code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(method.getReturnType()));
    }
    code.visitInsn(Type.getReturnType(method).getOpcode(Opcodes.IRETURN));
    code.visitMaxs(0, 0);
  }

  /**
   * Its parent is the model's loader, which under OSGi sees the interfaces but not this package.
   */
  private static final class Loader extends ClassLoader {
    Loader(ClassLoader parent) {
      super(parent);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return Class.forName(name);
    }

    Class<?> define(byte[] code) {
      return defineClass(NAME.replace('/', '.'), code, 0, code.length);
    }
  }
}
