package org.armature.export.internal.ocl;

import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Gives the derived features and operations of the Ecore model their values. */
record DerivedFeatures(TranslationPass translation) {
  /** The heading of a {@code derive} for the first declaration of an attribute. */
  String context(Attribute attribute) {
    OclModel model = translation.model();
    EStructuralFeature feature = model.metamodel().feature(attribute);
    String type = memberType(attribute);
    if (feature.isMany()) {
      type = collection(feature) + "(" + type + ")";
    }
    return model.className(attribute.owner()) + "::" + Ocl.name(feature.getName()) + " : " + type;
  }

  private static Type member(Attribute attribute) {
    Type type = attribute.type().underlying();
    return type instanceof AggregateType aggregate ? aggregate.element().underlying() : type;
  }

  private String memberType(Attribute attribute) {
    return member(attribute) instanceof NamedType named
        ? translation.model().className(named)
        : OclShape.of(member(attribute)).type();
  }

  private static String collection(EStructuralFeature feature) {
    if (feature.isUnique()) {
      return feature.isOrdered() ? "OrderedSet" : "Set";
    }
    return feature.isOrdered() ? "Sequence" : "Bag";
  }

  /** Null if the feature's type would need new objects, which OCL cannot make. */
  @Nullable String derivation(Attribute attribute) {
    TranslationScope scope = new TranslationScope(translation, attribute);
    OclValue value =
        new AttributeTranslator(translation)
            .read(scope, OclValue.self(attribute.owner()), attribute);
    Type member = member(attribute);
    OclShape shape = OclShape.of(member);
    if (value.shape().constructed()
        || shape.is(Kind.ANY)
        || shape.is(Kind.AGGREGATE)
        || member instanceof SimpleType simple && simple.kind() == SimpleType.Kind.BINARY) {
      return null;
    }
    EStructuralFeature feature = translation.model().metamodel().feature(attribute);
    if (!feature.isMany()) {
      return stored(scope, value, attribute);
    }
    String name = scope.fresh("each");
    String each = stored(scope, value.member(name), attribute);
    return Ocl.iterator(value.primary(), "collect", name, each)
        + "->as"
        + collection(feature)
        + "()";
  }

  private String stored(TranslationScope scope, OclValue value, Attribute attribute) {
    if (member(attribute) instanceof EnumerationType enumeration) {
      String position = StoredValues.position(enumeration, value.text());
      String literal =
          StoredValues.literals(translation.model(), enumeration) + "->at(" + position + ")";
      return scope.let(value, item -> Ocl.conditional(item.isIndeterminate(), "null", literal));
    }
    return value.is(Kind.OBJECT) || value.is(Kind.ANY)
        ? value.primary() + ".oclAsType(" + memberType(attribute) + ")"
        : value.text();
  }
}
