package org.armature.schema.internal;

import java.util.Objects;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The annotations that tie an Ecore element to its EXPRESS declaration. */
public final class ExpressAnnotations {
  public static final String SOURCE = "urn:armature:express";

  /** On a class: each detail is an inherited attribute's name and its narrowed declaration. */
  public static final String REDECLARED = SOURCE + ":redeclared";

  /** On a class: each detail is a subtype constraint's name and its expression. */
  public static final String SUBTYPES = SOURCE + ":subtypes";

  /** The key of a SUPERTYPE OF clause, which has no name, among {@link #SUBTYPES}. */
  public static final String UNNAMED = "SUPERTYPE OF";

  /** The detail that names an entity's class. */
  public static final String ENTITY = "entity";

  /** The detail that names a select's interface, an enumeration or a defined type. */
  public static final String TYPE = "type";

  /** The detail that names the type whose values a class carries within a select. */
  public static final String TYPED = "typed";

  /** The detail that gives the type of the inner aggregate that a class carries. */
  public static final String ROW = "row";

  /** The detail that names a feature's attribute. */
  public static final String ATTRIBUTE = "attribute";

  /** The detail that names the attribute that an operation tests for being set. */
  public static final String EXISTS = "exists";

  /** What follows the name in the declaration of an attribute or a defined type. */
  public static final String DECLARATION = "declaration";

  /** For an inverse attribute, the {@code entity.attribute} whose references it gathers. */
  public static final String INVERSE_OF = "inverseOf";

  public static final String SCHEMA = "schema";
  public static final String MEMBERS = "members";
  public static final String BASED_ON = "basedOn";
  public static final String EXTENSIBLE = "extensible";
  public static final String VARIES = "variesByEdition";

  private ExpressAnnotations() {}

  public static @Nullable String detail(EModelElement element, String key) {
    return EcoreUtil.getAnnotation(element, SOURCE, key);
  }

  public static String required(EModelElement element, String key) {
    return Objects.requireNonNull(detail(element, key), () -> element + " lacks the detail " + key);
  }

  static void annotate(EModelElement element, String key, String value) {
    EcoreUtil.setAnnotation(element, SOURCE, key, value);
  }
}
