package org.armature.check.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.check.CheckRule;
import org.armature.check.internal.Content;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.check.internal.Representations;
import org.armature.schema.Phrases;
import org.armature.step.PartView;
import org.armature.step.StatedProperty;
import org.armature.step.StepInstance;
import org.armature.validation.Severity;

/** Finds geometry that no product reaches. */
public final class ShapeLinkCheck implements ExchangeCheck {
  static final CheckRule NOT_LINKED =
      CheckRule.error(
          "shape-not-linked",
          "A representation that holds solids, surfaces or meshes is joined to a product: as its shape, through a relationship or a mapped item, or through an aspect of its shape. Most receivers start from the products, and import nothing else.",
          "Export the part again. By hand, join the representation to the product with a shape_definition_representation.");
  private static final CheckRule NO_REPRESENTATION =
      CheckRule.error(
          "shape-in-no-representation",
          "Every solid, shell and mesh is an item of a representation. Otherwise it has no unit and belongs to no part, and receivers leave it out.",
          "Export the part again. By hand, add the solid to the items of the part's shape representation.");

  private static final String[] BODIES = {
    "solid_model",
    "connected_face_set",
    "shell_based_surface_model",
    "face_based_surface_model",
    "shell_based_wireframe_model",
    "edge_based_wireframe_model",
    "tessellated_solid",
    "tessellated_shell",
    "geometric_set"
  };

  @Override
  public List<CheckRule> rules() {
    return List.of(NOT_LINKED, NO_REPRESENTATION);
  }

  static boolean mayLackLinks(Inspection file) {
    return file.step()
        .mayLackLinks(
            "property_definition_representation",
            "product_definition_shape",
            "shape_representation",
            "representation_relationship",
            "mapped_item",
            "representation_map",
            "solid_model",
            "shell_based_surface_model");
  }

  @Override
  public void check(Inspection file) {
    boolean mayLackLinks = mayLackLinks(file);
    Map<StepInstance, List<StepInstance>> unlinked = new LinkedHashMap<>();
    Map<StepInstance, Boolean> doubtful = new HashMap<>();
    Map<StepInstance, Boolean> ownedFaces = new HashMap<>();
    Set<StepInstance> measured = measuredShapes(file);
    List<StepInstance> bodies = new ArrayList<>(file.step().all(BODIES));
    for (StepInstance shape : file.step().all("tessellated_shape_representation")) {
      shape.refs("items").stream()
          .filter(item -> item.is("tessellated_surface_set"))
          .forEach(bodies::add);
    }
    for (StepInstance body : bodies) {
      // What is part of a larger body stands or falls with that.
      if (body.users().stream().anyMatch(ShapeLinkCheck::isLargerBody)) {
        continue;
      }
      List<StepInstance> holders = new ArrayList<>(Representations.holders(body));
      holders.removeIf(measured::contains);
      if (isOwned(holders, file)
          || holders.isEmpty() && isNoBody(body, ownedFaces, file)
          || body.is("geometric_set")
              && holders.stream().noneMatch(holder -> holder.is("shape_representation"))) {
        continue;
      }
      if (mayLackLinks
          || holders.stream()
              .anyMatch(
                  holder ->
                      doubtful.computeIfAbsent(holder, ShapeLinkCheck::mayBeLinkedOtherwise))) {
        file.unchecked(NOT_LINKED, "bodies whose link to a part cannot be read");
      } else if (holders.isEmpty()) {
        file.report(
            NO_REPRESENTATION,
            Severity.ERROR,
            body,
            List.of(NO_REPRESENTATION),
            describe(body, "this ")
                + " is in no representation, so it belongs to no part and will not be imported");
      } else {
        unlinked.computeIfAbsent(holders.get(0), key -> new ArrayList<>()).add(body);
      }
    }
    if (!unlinked.isEmpty()) {
      List<PartView> empty =
          file.assembly().views().stream()
              .filter(view -> view.children().isEmpty() && !file.holds(view, Content.GEOMETRY))
              .limit(2)
              .toList();
      unlinked.forEach((shape, held) -> report(shape, held, empty, file));
    }
  }

  /** The representations that only say which solid a validation property is about. */
  private static Set<StepInstance> measuredShapes(Inspection file) {
    return file.properties().stream()
        .map(StatedProperty::subject)
        .filter(subject -> subject.is("shape_aspect"))
        .distinct()
        .flatMap(aspect -> aspect.users("property_definition", "definition").stream())
        .flatMap(
            property -> property.users("shape_definition_representation", "definition").stream())
        .map(link -> link.ref("used_representation"))
        .filter(shape -> shape.kind().equals("shape representation") && shape.users().size() == 1)
        .collect(Collectors.toSet());
  }

  private static boolean isLargerBody(StepInstance user) {
    return user.is("oriented_closed_shell") || Arrays.stream(BODIES).anyMatch(user::is);
  }

  private static boolean isOwned(List<StepInstance> holders, Inspection file) {
    return holders.stream().anyMatch(holder -> file.assembly().owner(holder) != null);
  }

  /** The graphics of an annotation, or a set that only groups the faces of other bodies. */
  private static boolean isNoBody(
      StepInstance body, Map<StepInstance, Boolean> ownedFaces, Inspection file) {
    List<StepInstance> faces = body.refs("cfs_faces");
    return !body.users("tessellated_geometric_set", null).isEmpty()
        || !faces.isEmpty()
            && faces.stream()
                .allMatch(
                    face ->
                        ownedFaces.computeIfAbsent(
                            face, key -> isOwned(Representations.holders(key), file)));
  }

  /** Through an entity that no schema defines, or to something that is no view of a product. */
  private static boolean mayBeLinkedOtherwise(StepInstance holder) {
    return !holder.is("representation")
        || holder.users().stream()
            .anyMatch(
                user ->
                    !user.isKnown()
                            && !user.is("representation_relationship")
                            && user.users().isEmpty()
                        || user.is("property_definition_representation")
                            && !user.ref("definition").ref("definition").is("product_definition"));
  }

  private static String describe(StepInstance body, String article) {
    String name = body.text("name");
    String noun =
        body.is("solid_model")
            ? "solid"
            : body.is("tessellated_item")
                ? "mesh"
                : body.is("connected_face_set") ? "shell" : body.kind();
    return name.isEmpty() || name.equalsIgnoreCase("none")
        ? article + noun
        : "the " + noun + " \"" + name + '"';
  }

  private static void report(
      StepInstance shape, List<StepInstance> bodies, List<PartView> empty, Inspection file) {
    boolean solid = bodies.stream().anyMatch(body -> !body.is("geometric_set"));
    file.report(
        NOT_LINKED,
        solid || !empty.isEmpty() ? Severity.ERROR : Severity.WARNING,
        shape,
        List.of(NOT_LINKED),
        "nothing joins "
            + describe(bodies.get(0), "a ")
            + Phrases.andMore(bodies.size(), "item")
            + " to a part, so it will not be imported"
            + (empty.size() == 1 ? ", and " + empty.get(0) + " will arrive empty" : ""));
  }
}
