package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;

/** The definitions of the library that list a schema's declarations. */
record DeclarationTables(TranslationPass translation) {
  private static final String VALUE = UsageTranslator.TARGET;

  void declare() {
    declare(
        "typedValue",
        "The content of a typed value's object, with the names of its types.",
        "OclAny",
        this::typedValue);
    declare("entityTypes", "TYPEOF, for an instance.", "Sequence(String)", this::entityTypes);
    declare(
        "itemsOf",
        "The items of a value's enumeration; none for any other value.",
        "Sequence(String)",
        this::itemsOf);
    declare(
        "storedParts",
        "The names and values of an instance's explicit attributes, in turn.",
        "Sequence(OclAny)",
        this::storedParts);
    declare(
        "usersOf",
        "USEDIN, for any role.",
        "Sequence(OclAny)",
        scope -> uses((users, attribute) -> users));
    declare(
        "rolesOf",
        "ROLESOF.",
        "Sequence(String)",
        scope -> uses(DeclarationTables::role) + "->asOrderedSet()->asSequence()");
  }

  private void declare(
      String name, String comment, String result, Function<TranslationScope, String> body) {
    TranslationScope scope = new TranslationScope(translation, name);
    List<OclDefinition.Parameter> value =
        List.of(new OclDefinition.Parameter(scope.fresh(VALUE), "OclAny"));
    translation.define(name, name, "", comment, value, result, () -> body.apply(scope));
  }

  private OclModel model() {
    return translation.model();
  }

  /** The value that a typed value's object holds. */
  static OclValue content(TranslationScope scope, String object, NamedType type) {
    EClass carrier = Objects.requireNonNull(scope.model().metamodel().typedClass(type));
    return new StoredValues(scope).read(object, Metamodel.content(carrier), type);
  }

  private String typedValue(TranslationScope scope) {
    List<String> cases = new ArrayList<>();
    for (NamedType type : model().schema().types()) {
      EClass carrier = model().metamodel().typedClass(type);
      if (carrier != null) {
        String name = Ocl.name(carrier.getName());
        String object = VALUE + ".oclAsType(" + name + ")";
        String content = scope.convert(content(scope, object, type), OclShape.ANY).text();
        cases.add("if " + VALUE + ".oclIsTypeOf(" + name + ") then " + content + " else ");
      }
    }
    return String.join("", cases) + "null" + " endif".repeat(cases.size());
  }

  private String entityTypes(TranslationScope scope) {
    List<String> parts = new ArrayList<>(List.of("names"));
    for (NamedType type : model().schema().types()) {
      if (OclModel.isAlias(type)) {
        NamedType base = (NamedType) type.underlying();
        parts.add(onlyIf(isNamed(base), Ocl.strings(List.of(OclModel.qualified(type)))));
      }
    }
    return Ocl.let(
        "names", "Sequence(String)", Ocl.call("classNames", VALUE), concatenation(parts));
  }

  private String itemsOf(TranslationScope scope) {
    List<String> cases = new ArrayList<>();
    for (NamedType type : model().schema().types()) {
      if (type instanceof EnumerationType enumeration) {
        cases.add(onlyIf(isNamed(type), StoredValues.items(enumeration)));
      }
    }
    return Ocl.let("names", "Sequence(String)", Ocl.call("typeOf", VALUE), concatenation(cases));
  }

  private String storedParts(TranslationScope scope) {
    List<String> cases = new ArrayList<>();
    for (Entity entity : model().schema().entities()) {
      List<String> parts = new ArrayList<>();
      String instance = VALUE + ".oclAsType(" + model().className(entity) + ")";
      for (Attribute attribute : entity.storedAttributes()) {
        OclValue stored = new StoredValues(scope).read(instance, attribute);
        String isStored = StoredValues.isStored(model(), VALUE, attribute);
        parts.add(OclModel.key(attribute));
        parts.add(
            isStored == null
                ? scope.untyped(stored)
                : Ocl.conditional(isStored, scope.untyped(stored), "'*'"));
      }
      if (!parts.isEmpty()) {
        cases.add(onlyIf(isOf(entity), Ocl.sequence(parts)));
      }
    }
    return concatenation(cases);
  }

  private static String role(String users, Attribute attribute) {
    String role = OclModel.qualified(attribute.owner()) + "." + Names.upper(attribute.name());
    return Ocl.iterator(users, "collect", "user", Ocl.string(role));
  }

  /** Searches only the attributes whose type admits the value. */
  private String uses(BiFunction<String, Attribute, String> describe) {
    Map<Set<NamedType>, List<String>> byTargets = new LinkedHashMap<>();
    for (Entity entity : model().schema().entities()) {
      for (Attribute attribute : entity.storedAttributes()) {
        Set<NamedType> targets = UsageTranslator.targets(attribute.type());
        if (!targets.isEmpty()) {
          String users = new UsageTranslator(translation).search(entity, attribute);
          byTargets
              .computeIfAbsent(targets, key -> new ArrayList<>())
              .add(describe.apply(users, attribute));
        }
      }
    }
    List<String> cases = new ArrayList<>();
    byTargets.forEach(
        (targets, searches) -> {
          String admitted = targets.stream().map(this::isOf).collect(Collectors.joining(" or "));
          cases.add(onlyIf(admitted, concatenation(searches)));
        });
    return Ocl.primary(
        Ocl.conditional(VALUE + ".oclIsUndefined()", "Sequence{}", concatenation(cases)));
  }

  private static String isNamed(NamedType type) {
    return "names->includes(" + Ocl.string(OclModel.qualified(type)) + ")";
  }

  private String isOf(NamedType type) {
    return VALUE + ".oclIsKindOf(" + model().className(type) + ")";
  }

  private static String onlyIf(String condition, String sequence) {
    return Ocl.conditional(condition, sequence, "Sequence{}");
  }

  private static String concatenation(List<String> sequences) {
    return sequences.size() < 2
        ? sequences.stream().findFirst().orElse("Sequence{}")
        : Ocl.sequence(sequences) + "->flatten()";
  }
}
