import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Replaces {@code invokedynamic} in our own classes by plain code: for lambdas, for joining
 * strings, and for the {@code equals} and {@code hashCode} of records. Java links each such call on
 * its first use, which would be a quarter of the time that the command line takes for a small file.
 * A call of an unusual form stays as it is.
 */
public final class LinkAhead extends ClassVisitor implements Opcodes {
  private static final String OURS = "/org/armature/";
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String BUILDER = "java/lang/StringBuilder";

  /** By {@link Type#getSort}. */
  private static final List<String> WRAPPERS =
      List.of(
          "Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

  private final Map<String, byte[]> lambdaClasses = new HashMap<>();
  private final List<Runnable> helpers = new ArrayList<>();
  private String owner = "";
  private boolean inInterface;

  private LinkAhead(ClassWriter writer) {
    super(ASM9, writer);
  }

  /** Takes the folder of the jars. */
  public static void main(String[] arguments) throws IOException {
    for (Path jar : filesBelow(Path.of(arguments[0]), ".jar")) {
      try (FileSystem content = FileSystems.newFileSystem(jar)) {
        for (Path file : filesBelow(content.getPath(OURS), ".class")) {
          rewrite(file, content.getPath("/"));
        }
      }
    }
  }

  private static List<Path> filesBelow(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  private static void rewrite(Path file, Path root) throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    LinkAhead linker = new LinkAhead(writer);
    new ClassReader(Files.readAllBytes(file)).accept(linker, 0);
    if (!linker.helpers.isEmpty()) {
      Files.write(file, writer.toByteArray());
    }
    for (Map.Entry<String, byte[]> made : linker.lambdaClasses.entrySet()) {
      Files.write(root.resolve(made.getKey() + ".class"), made.getValue());
    }
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    owner = name;
    inInterface = (access & ACC_INTERFACE) != 0;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String type, String signature, String[] exceptions) {
    return new MethodVisitor(ASM9, super.visitMethod(access, method, type, signature, exceptions)) {
      @Override
      public void visitInvokeDynamicInsn(
          String name, String site, Handle bootstrap, Object... constants) {
        String kind = bootstrap.getName();
        if (kind.equals("metafactory") && isAdaptable(site, constants)) {
          visitMethodInsn(INVOKESTATIC, lambda(name, site, constants), "of", site, false);
        } else if (kind.equals("makeConcatWithConstants") && constants.length == 1) {
          call(this, helper(site, code -> join(code, site, (String) constants[0])), site);
        } else if (bootstrap.getOwner().endsWith("/ObjectMethods") && !name.equals("toString")) {
          List<Handle> fields = Stream.of(constants).skip(2).map(Handle.class::cast).toList();
          call(
              this,
              helper(
                  site,
                  name.equals("equals")
                      ? code -> compare(code, fields)
                      : code -> hash(code, fields)),
              site);
        } else {
          super.visitInvokeDynamicInsn(name, site, bootstrap, constants);
        }
      }
    };
  }

  @Override
  public void visitEnd() {
    helpers.forEach(Runnable::run);
    super.visitEnd();
  }

  /** Adds a static method to the class, which can reach all that the call could. */
  private String helper(String type, Consumer<MethodVisitor> body) {
    String name = "linked$" + helpers.size();
    helpers.add(() -> method(cv, ACC_STATIC | (inInterface ? ACC_PUBLIC : 0), name, type, body));
    return name;
  }

  private void call(MethodVisitor code, String helper, String type) {
    code.visitMethodInsn(INVOKESTATIC, owner, helper, type, inInterface);
  }

  /** The body leaves the result on the stack. */
  private static void method(
      ClassVisitor target, int access, String name, String type, Consumer<MethodVisitor> body) {
    MethodVisitor code = target.visitMethod(access | ACC_SYNTHETIC, name, type, null, null);
    code.visitCode();
    body.accept(code);
    code.visitInsn(Type.getReturnType(type).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  /** Gives the slot after the loaded variable. */
  private static int load(MethodVisitor code, Type type, int slot) {
    code.visitVarInsn(type.getOpcode(ILOAD), slot);
    return slot + type.getSize();
  }

  private static void join(MethodVisitor code, String site, String recipe) {
    code.visitTypeInsn(NEW, BUILDER);
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKESPECIAL, BUILDER, "<init>", "()V", false);
    String[] texts = recipe.split("\1", -1);
    Type[] arguments = Type.getArgumentTypes(site);
    for (int i = 0, slot = 0; i < texts.length; i++) {
      if (!texts[i].isEmpty()) {
        code.visitLdcInsn(texts[i]);
        append(code, Type.getType(String.class));
      }
      if (i < arguments.length) {
        slot = load(code, arguments[i], slot);
        append(code, arguments[i]);
      }
    }
    code.visitMethodInsn(INVOKEVIRTUAL, BUILDER, "toString", "()Ljava/lang/String;", false);
  }

  private static void append(MethodVisitor code, Type type) {
    boolean narrow = type.equals(Type.BYTE_TYPE) || type.equals(Type.SHORT_TYPE);
    boolean exact = isPrimitive(type) || type.equals(Type.getType(String.class));
    Type taken = narrow ? Type.INT_TYPE : exact ? type : OBJECT;
    code.visitMethodInsn(
        INVOKEVIRTUAL, BUILDER, "append", "(" + taken + ")L" + BUILDER + ";", false);
  }

  private void hash(MethodVisitor code, List<Handle> fields) {
    code.visitInsn(ICONST_0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.visitIntInsn(BIPUSH, 31);
      code.visitInsn(IMUL);
      read(code, 0, field);
      code.visitMethodInsn(
          INVOKESTATIC,
          isPrimitive(type) ? wrapper(type) : "java/util/Objects",
          "hashCode",
          "(" + (isPrimitive(type) ? type : OBJECT) + ")I",
          false);
      code.visitInsn(IADD);
    }
  }

  private void compare(MethodVisitor code, List<Handle> fields) {
    Label different = new Label();
    code.visitVarInsn(ALOAD, 1);
    code.visitTypeInsn(INSTANCEOF, owner);
    code.visitJumpInsn(IFEQ, different);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      read(code, 0, field);
      read(code, 1, field);
      if (isPrimitive(type)) {
        code.visitMethodInsn(
            INVOKESTATIC, wrapper(type), "compare", "(" + type + type + ")I", false);
      } else {
        code.visitMethodInsn(
            INVOKESTATIC, "java/util/Objects", "equals", "(" + OBJECT + OBJECT + ")Z", false);
      }
      code.visitJumpInsn(isPrimitive(type) ? IFNE : IFEQ, different);
    }
    code.visitInsn(ICONST_1);
    code.visitInsn(IRETURN);
    code.visitLabel(different);
    code.visitFrame(F_SAME, 0, null, 0, null);
    code.visitInsn(ICONST_0);
  }

  private void read(MethodVisitor code, int slot, Handle field) {
    code.visitVarInsn(ALOAD, slot);
    code.visitTypeInsn(CHECKCAST, owner);
    code.visitFieldInsn(GETFIELD, owner, field.getName(), field.getDesc());
  }

  /**
   * Makes a class with the method of the interface, and a static {@code of} in place of the call.
   */
  private String lambda(String method, String site, Object[] constants) {
    Type declared = (Type) constants[0];
    Type[] captured = Type.getArgumentTypes(site);
    String bridgeType =
        Type.getMethodDescriptor(declared.getReturnType(), withCaptured(site, declared));
    String bridge = helper(bridgeType, code -> invoke(code, site, constants));
    String name = owner + "$$" + bridge;
    ClassWriter made = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {Type.getReturnType(site).getInternalName()};
    made.visit(V17, ACC_FINAL | ACC_SYNTHETIC, name, null, OBJECT.getInternalName(), interfaces);
    String constructor = Type.getMethodDescriptor(Type.VOID_TYPE, captured);
    method(
        made,
        ACC_PRIVATE,
        "<init>",
        constructor,
        code -> {
          code.visitVarInsn(ALOAD, 0);
          code.visitMethodInsn(INVOKESPECIAL, OBJECT.getInternalName(), "<init>", "()V", false);
          for (int i = 0, slot = 1; i < captured.length; i++) {
            made.visitField(
                ACC_PRIVATE | ACC_FINAL, "held" + i, captured[i].toString(), null, null);
            code.visitVarInsn(ALOAD, 0);
            slot = load(code, captured[i], slot);
            code.visitFieldInsn(PUTFIELD, name, "held" + i, captured[i].toString());
          }
        });
    addFactory(made, name, site, constructor);
    method(
        made,
        ACC_PUBLIC,
        method,
        declared.getDescriptor(),
        code -> {
          for (int i = 0; i < captured.length; i++) {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, name, "held" + i, captured[i].toString());
          }
          loadAll(code, declared.getArgumentTypes(), 1);
          call(code, bridge, bridgeType);
        });
    lambdaClasses.put(name, made.toByteArray());
    return name;
  }

  /** As in Java's own linking, a lambda that captures nothing is one object. */
  private static void addFactory(ClassWriter made, String name, String site, String constructor) {
    Type[] captured = Type.getArgumentTypes(site);
    Consumer<MethodVisitor> create =
        code -> {
          code.visitTypeInsn(NEW, name);
          code.visitInsn(DUP);
          loadAll(code, captured, 0);
          code.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructor, false);
        };
    if (captured.length > 0) {
      method(made, ACC_STATIC, "of", site, create);
    } else {
      String type = Type.getReturnType(site).getDescriptor();
      made.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONLY", type, null, null);
      method(
          made,
          ACC_STATIC,
          "<clinit>",
          "()V",
          create.andThen(code -> code.visitFieldInsn(PUTSTATIC, name, "ONLY", type)));
      method(
          made, ACC_STATIC, "of", site, code -> code.visitFieldInsn(GETSTATIC, name, "ONLY", type));
    }
  }

  private static void loadAll(MethodVisitor code, Type[] types, int firstSlot) {
    int slot = firstSlot;
    for (Type type : types) {
      slot = load(code, type, slot);
    }
  }

  /**
   * The constants are the interface's method type, the target, and that type with its generics
   * filled in.
   */
  private void invoke(MethodVisitor code, String site, Object[] constants) {
    Handle target = (Handle) constants[1];
    Type[] given = withCaptured(site, (Type) constants[0]);
    Type[] exact = withCaptured(site, (Type) constants[2]);
    Type[] taken = parameters(target);
    if (target.getTag() == H_NEWINVOKESPECIAL) {
      code.visitTypeInsn(NEW, target.getOwner());
      code.visitInsn(DUP);
    }
    for (int i = 0, slot = 0; i < given.length; i++) {
      slot = load(code, given[i], slot);
      convert(code, given[i], exact[i]);
      // A cast to a supertype would forbid the call of a protected method.
      if (isPrimitive(exact[i]) || isPrimitive(taken[i])) {
        convert(code, exact[i], taken[i]);
      }
    }
    int opcode =
        switch (target.getTag()) {
          case H_INVOKESTATIC -> INVOKESTATIC;
          case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
          default -> target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        };
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    convert(code, result(target), ((Type) constants[0]).getReturnType());
  }

  private boolean isAdaptable(String site, Object[] constants) {
    Handle target = (Handle) constants[1];
    Type[] exact = withCaptured(site, (Type) constants[2]);
    Type[] taken = parameters(target);
    Type wanted = ((Type) constants[2]).getReturnType();
    boolean adaptable =
        (target.getTag() != H_INVOKESPECIAL || target.getOwner().equals(owner))
            && exact.length == taken.length
            && (wanted.equals(Type.VOID_TYPE) || converts(result(target), wanted));
    for (int i = 0; adaptable && i < exact.length; i++) {
      adaptable = converts(exact[i], taken[i]);
    }
    return adaptable;
  }

  /** Whether a cast, boxing or unboxing does it, with no widening of a number. */
  private static boolean converts(Type from, Type to) {
    return !isPrimitive(to) || from.equals(to) || from.equals(Type.getObjectType(wrapper(to)));
  }

  private static void convert(MethodVisitor code, Type from, Type to) {
    if (from.equals(to) || !isPrimitive(from) && to.equals(OBJECT)) {
      return;
    } else if (to.equals(Type.VOID_TYPE)) {
      code.visitInsn(from.getSize() == 2 ? POP2 : POP);
    } else if (isPrimitive(from)) {
      code.visitMethodInsn(
          INVOKESTATIC, wrapper(from), "valueOf", "(" + from + ")L" + wrapper(from) + ";", false);
    } else if (isPrimitive(to)) {
      code.visitMethodInsn(
          INVOKEVIRTUAL, wrapper(to), to.getClassName() + "Value", "()" + to, false);
    } else {
      code.visitTypeInsn(CHECKCAST, to.getInternalName());
    }
  }

  private static Type[] withCaptured(String site, Type method) {
    return Stream.of(Type.getArgumentTypes(site), method.getArgumentTypes())
        .flatMap(Stream::of)
        .toArray(Type[]::new);
  }

  /** With the receiver first, if there is one. */
  private static Type[] parameters(Handle target) {
    boolean receiver = target.getTag() != H_INVOKESTATIC && target.getTag() != H_NEWINVOKESPECIAL;
    Stream<Type> first =
        receiver ? Stream.of(Type.getObjectType(target.getOwner())) : Stream.empty();
    return Stream.concat(first, Stream.of(Type.getArgumentTypes(target.getDesc())))
        .toArray(Type[]::new);
  }

  private static Type result(Handle target) {
    return target.getTag() == H_NEWINVOKESPECIAL
        ? Type.getObjectType(target.getOwner())
        : Type.getReturnType(target.getDesc());
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static String wrapper(Type primitive) {
    return "java/lang/" + WRAPPERS.get(primitive.getSort());
  }
}
