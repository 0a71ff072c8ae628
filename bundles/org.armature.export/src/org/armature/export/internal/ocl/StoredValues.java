package org.armature.export.internal.ocl;

import java.util.List;
import java.util.stream.Collectors;
import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.EnumerationType;
import org.armature.schema.internal.SimpleType;
import org.armature.schema.internal.Symbol;
import org.armature.schema.internal.Type;
import org.armature.schema.internal.ecore.Express;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Reads the features of the model's objects. */
record StoredValues(Scope scope) {
  static String item(Symbol symbol) {
    return Ocl.string("." + symbol.name() + ".");
  }

  static String items(EnumerationType enumeration) {
    return Ocl.sequence(enumeration.items().stream().map(StoredValues::item).toList());
  }

  /** The EEnum's literals, in the order of {@link #items}. */
  static String literals(Model model, EnumerationType enumeration) {
    String prefix = model.className(enumeration) + "::";
    return Ocl.sequence(
        enumeration.items().stream().map(symbol -> prefix + Ocl.name(symbol.toString())).toList());
  }

  /** Whether navigation alone gives the value, as {@code ?} for an undefined owner too. */
  static boolean isPlain(EStructuralFeature feature, Type type) {
    return !feature.isUnsettable() && !Shape.of(type).is(Kind.LOGICAL);
  }

  /** The test that no subtype of the owner derives the attribute; null if none does. */
  static @Nullable String isStored(Model model, String owner, Attribute root) {
    List<String> tests =
        model.derivations(root).stream()
            .map(
                derived ->
                    "not " + owner + ".oclIsKindOf(" + model.className(derived.owner()) + ")")
            .toList();
    return tests.isEmpty()
        ? null
        : tests.stream().map(Ocl::primary).collect(Collectors.joining(" and "));
  }

  /** Takes an owner that OCL knows to have the feature. */
  Value read(String owner, EStructuralFeature feature, Type type) {
    Value value = content(owner + "." + Ocl.name(feature.getName()), feature, type);
    if (!feature.isUnsettable()) {
      return value.declaredAs(type);
    }
    // An unset list is empty, an unset enumeration has its first item, and a set null is UNKNOWN.
    String set =
        value.is(Kind.LOGICAL) ? Ocl.conditional(value.text(), "true", "false") : value.text();
    return Value.of(
            Ocl.conditional(Ocl.call("isSet", owner, Ocl.string(feature.getName())), set, "null"),
            value.shape())
        .declaredAs(type);
  }

  private Value content(String navigation, EStructuralFeature feature, Type type) {
    if (!(type.underlying() instanceof AggregateType aggregate)) {
      return single(navigation, type);
    }
    String name = scope.fresh("each");
    Value member =
        aggregate.element().underlying() instanceof AggregateType
            ? read(name, Express.content((EClass) feature.getEType()), aggregate.element())
            : single(name, aggregate.element());
    String text = navigation + (feature.isOrdered() && !feature.isUnique() ? "" : "->asSequence()");
    if (!member.text().equals(name)) {
      text += "->collectNested(" + name + " | " + member.text() + ")";
    }
    return Value.of(text, Shape.of(type).withElement(member.shape()));
  }

  private Value single(String text, Type type) {
    Type underlying = type.underlying();
    if (underlying instanceof Entity entity) {
      return Value.of(text, Shape.instanceOf(entity));
    } else if (underlying instanceof EnumerationType enumeration) {
      return Value.of(
          enumeration.items().isEmpty() ? "null" : Ocl.call(itemReader(enumeration), text),
          Shape.STRING);
    } else if (underlying instanceof SimpleType simple && simple.kind() == SimpleType.Kind.BINARY) {
      return Value.of(Ocl.call("bitsOf", text), Shape.STRING);
    }
    return Value.of(text, Shape.of(type));
  }

  private String itemReader(EnumerationType enumeration) {
    Model model = scope.model();
    return scope
        .translation()
        .definitions()
        .name(
            List.of("item", enumeration),
            "item_of_" + enumeration.name(),
            name ->
                new Definition(
                    name,
                    "",
                    "",
                    List.of(new Definition.Parameter("literal", model.className(enumeration))),
                    "String",
                    () ->
                        items(enumeration)
                            + "->at("
                            + literals(model, enumeration)
                            + "->indexOf(literal))"));
  }
}
