package org.armature.check.internal.judgement;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.TypeIndex;
import org.armature.schema.data.Values;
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
  private @Nullable BitSet inBodies;
  private @Nullable BitSet inPresentations;
  private @Nullable BitSet inShapes;
  private @Nullable BitSet inUse;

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
      inBodies = below(body -> isAny(body, BODIES), any -> true);
    }
    return inBodies.get(instance.instance().index());
  }

  boolean isPresentation(StepInstance instance) {
    if (isAny(instance, PRESENTATIONS)) {
      return true;
    } else if (!instance.exists() || isAny(instance, BODIES)) {
      return false;
    }
    if (inPresentations == null || inShapes == null) {
      // A style points at the geometry that it colours, which stays a part of its shape.
      inPresentations = below(view -> isAny(view, PRESENTATIONS), Roles::mayServePresentation);
      inShapes = below(Roles::isShape, item -> !isAny(item, PRESENTATIONS));
    }
    int index = instance.instance().index();
    return inPresentations.get(index) && !inShapes.get(index);
  }

  boolean isLeftOver(StepInstance instance) {
    if (!mayBeLeftOver(instance)) {
      return false;
    } else if (inUse == null) {
      inUse = below(user -> !mayBeLeftOver(user), any -> true);
    }
    return !inUse.get(instance.instance().index());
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

  /**
   * The indexes of all that some instances refer to, directly or not. Both tests go by the entity.
   *
   * @param enters tells whether the search takes in an instance that it comes to
   */
  private BitSet below(Predicate<StepInstance> isStart, Predicate<StepInstance> enters) {
    TypeIndex byType = file.population().byType();
    boolean[] starts = new boolean[byType.groups().size()];
    boolean[] entered = new boolean[starts.length];
    for (TypeIndex.Group group : byType.groups()) {
      StepInstance sample = file.instance(byType.first(group));
      starts[group.number()] = isStart.test(sample);
      entered[group.number()] = enters.test(sample);
    }
    BitSet found = new BitSet();
    Deque<Instance> open = new ArrayDeque<>();
    Consumer<Instance> reach =
        next -> {
          int index = next.index();
          if (index >= 0 && entered[byType.groupAt(index)] && !found.get(index)) {
            found.set(index);
            if (!starts[byType.groupAt(index)]) {
              open.push(next);
            }
          }
        };
    for (int i = 0, size = file.population().instances().size(); i < size; i++) {
      if (starts[byType.groupAt(i)]) {
        for (Instance next = file.population().instance(i); next != null; next = open.poll()) {
          Values.forEachReference(next.values(), reach);
        }
      }
    }
    return found;
  }
}
