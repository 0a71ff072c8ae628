package org.armature.export.internal.ocl;

import java.util.List;
import java.util.StringJoiner;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.SimpleType;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Reads the features of the model's objects. */
record StoredValues(TranslationScope scope) {
  static String item(Symbol symbol) {
    return Ocl.string("." + symbol.name() + ".");
  }

  static String items(EnumerationType enumeration) {
    return Ocl.sequence(enumeration.items().stream().map(StoredValues::item).toList());
  }

  /** Where an item stands among the {@link #items}. */
  static String position(EnumerationType enumeration, String item) {
    return items(enumeration) + "->indexOf(" + item + ")";
  }

  /** The EEnum's literals, in the order of {@link #items}. */
  static String literals(OclModel model, EnumerationType enumeration) {
    String prefix = model.className(enumeration) + "::";
    return Ocl.sequence(
        enumeration.items().stream().map(symbol -> prefix + Ocl.name(symbol.toString())).toList());
  }

  /** Whether navigation alone gives the value, as {@code ?} for an undefined owner too. */
  static boolean isPlain(EStructuralFeature feature, Type type) {
    return !feature.isUnsettable() && !OclShape.of(type).is(Kind.LOGICAL);
  }

  /** The test that no subtype of the owner derives the attribute; null if none does. */
  static @Nullable String isStored(OclModel model, String owner, Attribute root) {
    StringJoiner tests = new StringJoiner(" and ");
    for (Attribute derived : model.derivations(root)) {
      tests.add("(not " + owner + ".oclIsKindOf(" + model.className(derived.owner()) + "))");
    }
    return tests.length() == 0 ? null : tests.toString();
  }

  OclValue read(String owner, Attribute attribute) {
    return read(owner, scope.model().metamodel().feature(attribute), attribute.type());
  }

  /** Takes an owner that OCL knows to have the feature. */
  OclValue read(String owner, EStructuralFeature feature, Type type) {
    OclValue value = content(owner + "." + Ocl.name(feature.getName()), feature, type);
    if (!feature.isUnsettable()) {
      return value.declaredAs(type);
    }
    // An unset list is empty, an unset enumeration has its first item, and a set null is UNKNOWN.
    String set =
        value.is(Kind.LOGICAL) ? Ocl.conditional(value.text(), "true", "false") : value.text();
    return OclValue.of(
            Ocl.conditional(Ocl.call("isSet", owner, Ocl.string(feature.getName())), set, "null"),
            value.shape())
        .declaredAs(type);
  }

  private OclValue content(String navigation, EStructuralFeature feature, Type type) {
    if (!(type.underlying() instanceof AggregateType aggregate)) {
      return single(navigation, type);
    }
    String name = scope.fresh("each");
    OclValue member =
        aggregate.element().underlying() instanceof AggregateType
            ? read(name, Metamodel.content((EClass) feature.getEType()), aggregate.element())
            : single(name, aggregate.element());
    String text = navigation + (feature.isOrdered() && !feature.isUnique() ? "" : "->asSequence()");
    if (!member.text().equals(name)) {
      text = Ocl.iterator(text, "collectNested", name, member.text());
    }
    return OclValue.of(text, OclShape.of(type).withElement(member.shape()));
  }

  private OclValue single(String text, Type type) {
    Type underlying = type.underlying();
    if (underlying instanceof Entity entity) {
      return OclValue.of(text, OclShape.instanceOf(entity));
    } else if (underlying instanceof EnumerationType enumeration) {
      return OclValue.of(
          enumeration.items().isEmpty() ? "null" : Ocl.call(itemReader(enumeration), text),
          OclShape.STRING);
    } else if (underlying instanceof SimpleType simple && simple.kind() == SimpleType.Kind.BINARY) {
      return OclValue.call(OclShape.STRING, "bitsOf", text);
    }
    return OclValue.of(text, OclShape.of(type));
  }

  private String itemReader(EnumerationType enumeration) {
    TranslationPass translation = scope.translation();
    OclModel model = scope.model();
    return translation.define(
        List.of("item", enumeration),
        "item_of_" + enumeration.name(),
        "",
        "",
        List.of(new OclDefinition.Parameter("literal", model.className(enumeration))),
        "String",
        () -> items(enumeration) + "->at(" + literals(model, enumeration) + "->indexOf(literal))");
  }
}
