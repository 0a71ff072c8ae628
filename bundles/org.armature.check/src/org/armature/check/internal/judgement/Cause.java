package org.armature.check.internal.judgement;

import java.util.ArrayList;
import java.util.List;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.armature.validation.Severity;

/** The causes that the catalogue names in its conditions, in lower case with hyphens. */
enum Cause {
  /** Even to the letter it is no more than a warning. */
  SLIGHT,
  /** The rule is of a bundled module, and fails on the ARM view. */
  MODULE,
  IFC,
  /** The attribute takes a string. */
  TEXT,
  /** The attribute is derived, so its value is not read. */
  DERIVED,
  /** The value is an aggregate with no member. */
  EMPTY,
  /** The value is a whole number with a decimal point, where an integer is wanted. */
  WHOLE_REAL,
  /** Geometry, units or the product structure need the instance. */
  ESSENTIAL,
  /** The instance is a style, an annotation or a saved view, or serves only those. */
  PRESENTATION,
  /** The instance is an item that nothing uses, or that only such items use. */
  LEFT_OVER,
  /** The instance lies below a solid, a shell, a face or a mesh. */
  IN_BODY,
  /** The bundled schema defines the entity that the file's own does not. */
  BUNDLED_ENTITY,
  /** An essential instance uses this one, or it ties a shape to a product. */
  NEEDED,
  /** The group of features has a member. */
  HAS_MEMBER,
  /** The measure is a ratio, although its unit is a derived one. */
  RATIO_OF_DERIVED_UNIT,
  /** The representation has a solid with a void, and all its faces are of the wanted kind. */
  VOID;

  boolean explains(Failure failure) {
    StepInstance instance = failure.instance();
    Roles roles = failure.roles();
    return switch (this) {
      case SLIGHT -> failure.finding().severity() == Severity.WARNING;
      case MODULE -> failure.isOfModule();
      case IFC -> roles.isIfc();
      case TEXT -> takes(failure, SimpleType.Kind.STRING);
      case DERIVED -> isDerived(failure);
      case EMPTY -> failure.value() instanceof Object[] members && members.length == 0;
      case WHOLE_REAL ->
          takes(failure, SimpleType.Kind.INTEGER)
              && failure.value() instanceof Double real
              && real == Math.rint(real);
      case ESSENTIAL -> roles.isEssential(instance);
      case PRESENTATION -> roles.isPresentation(instance);
      case LEFT_OVER -> roles.isLeftOver(instance);
      case IN_BODY -> roles.isInBody(instance);
      case BUNDLED_ENTITY -> instance.isKnown();
      case NEEDED -> instance.users().stream().anyMatch(roles::isEssential) || tiesShape(instance);
      case HAS_MEMBER -> !instance.users(null, "relating_shape_aspect").isEmpty();
      case RATIO_OF_DERIVED_UNIT ->
          instance.value("value_component") instanceof Values.Typed measure
              && measure.type().endsWith("RATIO_MEASURE")
              && instance.ref("unit_component").is("derived_unit");
      case VOID -> hasSoundVoid(instance);
    };
  }

  private static boolean takes(Failure failure, SimpleType.Kind kind) {
    Slot slot = failure.slot();
    return slot != null
        && slot.type().underlying() instanceof SimpleType type
        && type.kind() == kind;
  }

  private static boolean isDerived(Failure failure) {
    Slot slot = failure.slot();
    return slot != null && slot.derived();
  }

  private static boolean tiesShape(StepInstance link) {
    List<StepInstance> ends = new ArrayList<>();
    Values.forEachReference(link.instance().values(), end -> ends.add(link.file().instance(end)));
    return link.instance().values().length == 2
        && ends.stream().anyMatch(end -> end.is("product_definition_shape"))
        && ends.stream()
            .anyMatch(
                end -> end.is("shape_representation") || end.is("representation_relationship"));
  }

  private static boolean hasSoundVoid(StepInstance representation) {
    String wanted =
        representation.is("faceted_brep_shape_representation") ? "face_surface" : "advanced_face";
    List<StepInstance> shells = new ArrayList<>();
    boolean hollow = false;
    for (StepInstance solid : representation.refs("items")) {
      shells.add(solid.ref("outer"));
      solid.refs("voids").forEach(cavity -> shells.add(cavity.ref("closed_shell_element")));
      hollow |= solid.is("brep_with_voids");
    }
    return hollow
        && shells.stream()
            .allMatch(
                shell ->
                    !shell.is("oriented_closed_shell")
                        && shell.refs("cfs_faces").stream().allMatch(face -> face.is(wanted)));
  }
}
