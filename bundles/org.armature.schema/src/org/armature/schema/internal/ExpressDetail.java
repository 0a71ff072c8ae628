package org.armature.schema.internal;

import org.armature.schema.Names;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** What Ecore cannot say, and an annotation does. {@code docs/schema-export.md} explains each. */
public enum ExpressDetail {
  ENTITY,
  TYPE,
  TYPED,
  ROW,
  SCHEMA,
  MEMBERS,
  BASED_ON,
  EXTENSIBLE,
  GENERIC_ENTITY,
  VARIES_BY_EDITION,
  SUPERTYPES,
  ATTRIBUTE,
  REQUIRED,
  INVERSE_OF,
  AGGREGATE,
  MIN_SIZE,
  MAX_SIZE,
  DUPLICATES,
  FIRST_INDEX,
  SPARSE;

  static final String SOURCE = "urn:armature:express";

  private final String key = EcoreNames.lowerCamel(Names.lower(name()));

  /** The detail that holds the EXPRESS name of a classifier. */
  public static ExpressDetail naming(EClassifier classifier) {
    return classifier instanceof EClass eClass && !eClass.isInterface() ? ENTITY : TYPE;
  }

  public @Nullable String of(ENamedElement element) {
    return EcoreUtil.getAnnotation(element, SOURCE, key);
  }

  public String required(ENamedElement element) {
    String value = of(element);
    if (value == null) {
      throw new IllegalArgumentException(
          element.getName() + " needs the detail " + key + " in the annotation " + SOURCE);
    }
    return value;
  }

  boolean isSet(ENamedElement element) {
    return Boolean.parseBoolean(of(element));
  }

  void set(ENamedElement element, Object value) {
    EcoreUtil.setAnnotation(element, SOURCE, key, value.toString());
  }

  void setIf(boolean needed, ENamedElement element, Object value) {
    if (needed) {
      set(element, value);
    }
  }
}
