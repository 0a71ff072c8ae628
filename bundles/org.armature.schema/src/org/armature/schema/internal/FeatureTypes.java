package org.armature.schema.internal;

import java.util.Map;
import org.armature.schema.AggregateType;
import org.armature.schema.DefinedType;
import org.armature.schema.NamedType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/** Reads the EXPRESS type of a feature, and notes on a feature what that reading would miss. */
final class FeatureTypes {
  private FeatureTypes() {}

  static Type read(EStructuralFeature feature, Map<EClassifier, NamedType> declared) {
    Type element = declared.get(feature.getEType());
    if (element == null) {
      element =
          feature.getEType() instanceof EClass row
              ? read(Metamodel.content(row), declared)
              : simple(feature);
    }
    if (!feature.isMany()) {
      return element;
    }
    int lower = bound(feature.getLowerBound(), ExpressDetail.MIN_SIZE.of(feature), 0);
    int upper =
        bound(feature.getUpperBound(), ExpressDetail.MAX_SIZE.of(feature), AggregateType.UNBOUNDED);
    boolean unique = feature.isUnique() && !ExpressDetail.DUPLICATES.isSet(feature);
    String firstIndex = ExpressDetail.FIRST_INDEX.of(feature);
    AggregateType.Kind kind = AggregateType.Kind.LIST;
    if (!feature.isOrdered()) {
      kind = unique ? AggregateType.Kind.SET : AggregateType.Kind.BAG;
    } else if (firstIndex != null) {
      kind = AggregateType.Kind.ARRAY;
      lower = Integer.parseInt(firstIndex);
      upper = upper == AggregateType.UNBOUNDED ? upper : lower + upper - 1;
    }
    boolean sparse = ExpressDetail.SPARSE.isSet(feature);
    return new AggregateType(kind, element, lower, upper, unique && feature.isOrdered(), sparse);
  }

  static void annotate(EStructuralFeature feature, Type declared) {
    Type element = declared;
    if (declared.underlying() instanceof AggregateType aggregate) {
      element = aggregate.element();
      int min = aggregate.minSize();
      int max = aggregate.maxSize();
      boolean array = aggregate.kind() == AggregateType.Kind.ARRAY;
      ExpressDetail.AGGREGATE.setIf(declared != aggregate, feature, declared);
      ExpressDetail.MIN_SIZE.setIf(!array && min > feature.getLowerBound(), feature, min);
      ExpressDetail.MAX_SIZE.setIf(max < 2, feature, max);
      ExpressDetail.DUPLICATES.setIf(
          feature.isUnique() != aggregate.forbidsDuplicates(), feature, true);
      ExpressDetail.FIRST_INDEX.setIf(array, feature, aggregate.lower());
      ExpressDetail.SPARSE.setIf(aggregate.sparse(), feature, true);
    }
    if (element instanceof SimpleType) {
      ExpressDetail.TYPE.setIf(!element.equals(simple(feature)), feature, element);
    } else if (element instanceof DefinedType && !(element.underlying() instanceof SimpleType)) {
      // Another name for an aggregate, select or enumeration has no classifier.
      ExpressDetail.TYPE.set(feature, element);
    }
  }

  private static int bound(int own, @Nullable String annotated, int otherwise) {
    if (own > 0) {
      return own;
    }
    return annotated == null ? otherwise : Integer.parseInt(annotated);
  }

  private static SimpleType simple(EStructuralFeature feature) {
    boolean threeValued = feature.isUnsettable() && !feature.isMany();
    String annotated = ExpressDetail.TYPE.of(feature);
    return simple(feature.getEType(), annotated == null && threeValued ? "LOGICAL" : annotated);
  }

  /** Where several kinds share the Java class, it is the preferred one, or else the first. */
  static SimpleType simple(EClassifier eType, @Nullable String preferred) {
    SimpleType.Kind found = null;
    for (SimpleType.Kind kind : SimpleType.Kind.values()) {
      if (dataType(kind).getInstanceClassName().equals(eType.getInstanceClassName())
          && (found == null || kind.name().equals(preferred))) {
        found = kind;
      }
    }
    if (found == null) {
      throw new IllegalArgumentException(
          eType.getName()
              + " is no EXPRESS type; use EString, EIntegerObject, EDoubleObject or EBooleanObject");
    }
    return SimpleType.of(found);
  }

  static EDataType dataType(SimpleType.Kind kind) {
    return switch (kind) {
      case INTEGER -> EcorePackage.Literals.EINTEGER_OBJECT;
      case REAL, NUMBER -> EcorePackage.Literals.EDOUBLE_OBJECT;
      case STRING, BINARY -> EcorePackage.Literals.ESTRING;
      case BOOLEAN, LOGICAL -> EcorePackage.Literals.EBOOLEAN_OBJECT;
      case GENERIC -> EcorePackage.Literals.EJAVA_OBJECT;
    };
  }
}
