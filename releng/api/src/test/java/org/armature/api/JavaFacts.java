package org.armature.api;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.osgi.util.ManifestElement;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;

/** The types and members in the packages that the bundles export to everyone. */
final class JavaFacts {
  private static final int MODIFIERS =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private JavaFacts() {}

  static List<String> ofBundles(Path folder) throws IOException, BundleException {
    ClassPath classPath = ClassPath.from(JavaFacts.class.getClassLoader());
    List<String> facts = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(folder)) {
      for (Path bundle : bundles.toList()) {
        for (String name : publicPackages(bundle.resolve("META-INF/MANIFEST.MF"))) {
          facts.add(name + " is exported by " + bundle.getFileName());
          classPath.getTopLevelClasses(name).forEach(found -> facts.addAll(of(found.load())));
        }
      }
    }
    return facts;
  }

  private static List<String> publicPackages(Path manifest) throws IOException, BundleException {
    if (!Files.exists(manifest)) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(manifest)) {
      String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
      return exports == null
          ? List.of()
          : Arrays.stream(ManifestElement.parseHeader("Export-Package", exports))
              .filter(export -> !"true".equals(export.getDirective("x-internal")))
              .filter(export -> export.getDirective("x-friends") == null)
              .map(ManifestElement::getValue)
              .toList();
    }
  }

  /** With those of our own supertypes, since a type that comes between two breaks no program. */
  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(supertype -> supertype != Object.class)
        .flatMap(
            supertype ->
                Stream.concat(
                    Stream.of(supertype),
                    supertype instanceof Class<?> plain
                            && plain.getName().startsWith("org.armature.")
                        ? supertypes(plain)
                        : Stream.empty()));
  }

  static List<String> of(Class<?> type) {
    List<String> facts = new ArrayList<>();
    if (!isVisible(type.getModifiers())) {
      return facts;
    }
    String name = type.getName();
    facts.add(name + " is " + type.toGenericString().replace(" " + name, ""));
    supertypes(type)
        .distinct()
        .forEach(supertype -> facts.add(name + " extends " + supertype.getTypeName()));
    if (EPackage.class.isAssignableFrom(type)) {
      // Its members follow from the Ecore model, but for numbers that shift with any addition.
      return facts;
    }
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> facts.add(name + "#" + describe(member)));
    for (Class<?> nested : type.getDeclaredClasses()) {
      facts.addAll(of(nested));
    }
    return facts;
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String describe(Member member) {
    String modifiers = " [" + Modifier.toString(member.getModifiers() & MODIFIERS) + "]";
    if (member instanceof Field field) {
      return field.getName() + ": " + name(field.getAnnotatedType()) + modifiers;
    }
    Executable code = (Executable) member;
    String parameters =
        Arrays.stream(code.getAnnotatedParameterTypes())
            .map(JavaFacts::name)
            // Before Java 21, reflection shows no type arguments in a record's compact constructor.
            .map(name -> code instanceof Method ? name : name.replaceAll("<.*>", ""))
            .collect(Collectors.joining(", ", "(", ")"));
    return (code instanceof Method
            ? code.getName() + parameters + ": " + name(code.getAnnotatedReturnType())
            : "new" + parameters)
        + Arrays.stream(code.getGenericExceptionTypes())
            .map(Type::getTypeName)
            .sorted()
            .map(exception -> " throws " + exception)
            .collect(Collectors.joining())
        + modifiers;
  }

  private static String name(AnnotatedType type) {
    return type.getType().getTypeName().replace("java.lang.", "")
        + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
  }
}
