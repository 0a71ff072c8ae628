package org.armature.check.internal.judgement;

import java.util.List;
import org.armature.schema.Names;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** What the instances of a file are there for. Each survey is made once, and only if needed. */
final class Roles {
  private static final List<String> BODIES =
      List.of(
          "solid_model",
          "shell_based_surface_model",
          "face_based_surface_model",
          "connected_face_set",
          "face",
          "tessellated_solid",
          "tessellated_shell",
          "tessellated_face");

  private static final List<String> ITEMS =
      List.of("representation_item", "founded_item", "ifcrepresentationitem");

  private static final List<String> PRESENTATIONS =
      List.of(
          "styled_item",
          "draughting_callout",
          "draughting_model",
          "camera_model",
          "camera_image",
          "camera_usage",
          "presentation_representation",
          "ifcstyleditem",
          "ifcannotation");

  static final List<String> ESSENTIALS =
      List.of(
          "geometric_representation_item",
          "topological_representation_item",
          "composite_curve_segment",
          "surface_patch",
          "mapped_item",
          "representation_map",
          "shape_representation",
          "definitional_representation",
          "shape_representation_relationship",
          "representation_relationship_with_transformation",
          "item_defined_transformation",
          "geometric_representation_context",
          "global_unit_assigned_context",
          "named_unit",
          "product",
          "product_definition_formation",
          "product_definition",
          "product_definition_usage",
          "product_definition_shape",
          "shape_definition_representation",
          "context_dependent_shape_representation",
          "ifcgeometricrepresentationitem",
          "ifctopologicalrepresentationitem",
          "ifcmappeditem",
          "ifcrepresentationmap",
          "ifcprofiledef",
          "ifcobjectplacement",
          "ifcshapemodel",
          "ifcproductrepresentation",
          "ifcgeometricrepresentationcontext",
          "ifcunitassignment",
          "ifcnamedunit",
          "ifcproject",
          "ifcproduct",
          "ifcreldecomposes",
          "ifcrelvoidselement",
          "ifcrelcontainedinspatialstructure");

  private final StepFile file;
  private final boolean ifc;
  private @Nullable Descendants inBodies;
  private @Nullable Descendants inPresentations;
  private @Nullable Descendants inShapes;
  private @Nullable Descendants inUse;

  Roles(StepFile file) {
    this.file = file;
    ifc = Names.upper(file.population().choice().name()).startsWith("IFC");
  }

  boolean isIfc() {
    return ifc;
  }

  boolean isEssential(StepInstance instance) {
    if (instance.is("measure_with_unit") || instance.is("ifcmeasurewithunit")) {
      return !instance.users(null, ifc ? "conversionfactor" : "conversion_factor").isEmpty();
    }
    return isAny(instance, ESSENTIALS)
        && !describesFeature(instance)
        && !isPresentation(instance)
        && !isLeftOver(instance);
  }

  /** Features, dimensions and properties are described with the entities of a product's shape. */
  private static boolean describesFeature(StepInstance instance) {
    StepInstance subject = instance.ref("definition");
    return instance.is("shape_dimension_representation")
        || instance.is("shape_representation_with_parameters")
        || subject.is("shape_aspect")
        || subject.is("characterized_object")
        || subject.is("property_definition") && !subject.is("product_definition_shape");
  }

  boolean isInBody(StepInstance instance) {
    if (!instance.exists()) {
      return false;
    } else if (inBodies == null) {
      inBodies = new Descendants(file, body -> isAny(body, BODIES), any -> true);
    }
    return inBodies.contains(instance);
  }

  boolean isPresentation(StepInstance instance) {
    if (isAny(instance, PRESENTATIONS)) {
      return true;
    } else if (!instance.exists() || isAny(instance, BODIES)) {
      return false;
    }
    if (inPresentations == null || inShapes == null) {
      // A style points at the geometry that it colours, which stays a part of its shape.
      inPresentations =
          new Descendants(file, view -> isAny(view, PRESENTATIONS), Roles::mayServePresentation);
      inShapes = new Descendants(file, Roles::isShape, item -> !isAny(item, PRESENTATIONS));
    }
    return inPresentations.contains(instance) && !inShapes.contains(instance);
  }

  boolean isLeftOver(StepInstance instance) {
    if (!mayBeLeftOver(instance)) {
      return false;
    } else if (inUse == null) {
      inUse = new Descendants(file, user -> !mayBeLeftOver(user), any -> true);
    }
    return !inUse.contains(instance);
  }

  private static boolean isShape(StepInstance instance) {
    return isAny(instance, BODIES)
        || (instance.is("shape_representation") || instance.is("ifcshapemodel"))
            && !isAny(instance, PRESENTATIONS);
  }

  private static boolean mayServePresentation(StepInstance instance) {
    return !isShape(instance) && !instance.is("representation_context");
  }

  private static boolean mayBeLeftOver(StepInstance instance) {
    return isAny(instance, ITEMS) && !isAny(instance, BODIES);
  }

  private static boolean isAny(StepInstance instance, List<String> entities) {
    for (String entity : entities) {
      if (instance.is(entity)) {
        return true;
      }
    }
    return false;
  }
}
