package org.armature.check.internal.product;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.schema.Phrases;
import org.armature.step.PartView;
import org.armature.step.ShapeUnits;
import org.armature.step.StatedProperty;
import org.armature.step.StepInstance;
import org.armature.step.shape.Meshes;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Compares the numbers of tolerances, dimensions and facets with those that the sender counted. */
public final class StatedCountsCheck implements ExchangeCheck {
  private static final CheckRule PMI =
      CheckRule.error(
          "properties-pmi-count",
          "A part has as many tolerances, dimensions and datum targets as its sender counted. Fewer means that some were lost; more is a warning.",
          "Compare the PMI with the sender's drawing, and ask for a fresh export.");
  private static final CheckRule FACETS =
      CheckRule.error(
          "properties-facet-count",
          "A mesh has as many triangles as its sender counted. Otherwise it has been damaged since.",
          "Ask for a fresh export.");

  /** The entity that each count is of. */
  private static final Map<String, String> COUNTED =
      Map.of(
          "number of geometric tolerances", "geometric_tolerance",
          "number of composite tolerances", "geometric_tolerance_relationship",
          "number of dimensional sizes", "dimensional_size",
          "number of dimensional locations", "dimensional_location",
          "number of datum targets", "datum_target");

  @Override
  public List<CheckRule> rules() {
    return List.of(PMI, FACETS);
  }

  @Override
  public void check(Inspection file) {
    Map<String, Map<String, Integer>> counts = new HashMap<>();
    for (StatedProperty property : file.properties()) {
      String entity = COUNTED.get(property.name());
      PartView view = file.assembly().view(property.subject());
      if (Double.isNaN(property.number())) {
        continue;
      } else if (entity != null && view != null && property.kind().equals("pmi")) {
        Map<String, Integer> byPart = counts.computeIfAbsent(entity, key -> countByPart(key, file));
        checkPmi(
            property, byPart.getOrDefault(view.toString(), 0), byPart.getOrDefault("", 0), file);
      } else if (property.is("tessellated", "number of facets")) {
        checkFacets(property, view, file);
      }
    }
  }

  /** Those whose part cannot be told are under the empty name. */
  private static Map<String, Integer> countByPart(String entity, Inspection file) {
    Map<String, Integer> counts = new HashMap<>();
    for (StepInstance instance : file.step().all(entity)) {
      boolean relationship = instance.is("geometric_tolerance_relationship");
      if (!relationship || instance.text("name").regionMatches(true, 0, "composite", 0, 9)) {
        String part =
            file.part(relationship ? instance.ref("relating_geometric_tolerance") : instance);
        counts.merge(Objects.requireNonNullElse(part, ""), 1, Integer::sum);
      }
    }
    return counts;
  }

  private static void checkPmi(StatedProperty property, int found, int homeless, Inspection file) {
    file.checked("validation property", 1);
    boolean fewer = found + homeless < property.number();
    if (fewer && file.step().population().isIncomplete()) {
      file.unchecked(PMI, "counts in a file that could not be read whole");
    } else if (fewer || found > property.number()) {
      file.report(
          PMI,
          fewer ? Severity.ERROR : Severity.WARNING,
          property.item(),
          "the "
              + property.name()
              + file.ofPart(property.subject())
              + " is "
              + found
              + ", but its sender counted "
              + ShapeUnits.rounded(property.number())
              + (fewer ? ", so some have been lost" : ", so some have been added or doubled"));
    }
  }

  private static void checkFacets(
      StatedProperty property, @Nullable PartView view, Inspection file) {
    List<StepInstance> items = new ArrayList<>();
    StepInstance subject = property.subject();
    if (view != null && view.children().isEmpty()) {
      view.representations().forEach(shape -> items.addAll(shape.refs("items")));
    }
    for (StepInstance usage : subject.users("item_identified_representation_usage", "definition")) {
      items.add(usage.ref("identified_item"));
    }
    for (StepInstance described :
        subject.is("shape_aspect")
            ? subject.users("property_definition", "definition")
            : List.<StepInstance>of()) {
      for (StepInstance link : described.users("shape_definition_representation", "definition")) {
        items.addAll(link.ref("used_representation").refs("items"));
      }
    }
    items.add(subject.ref("item"));
    long found = Meshes.triangles(items);
    if (found <= 0) {
      file.unchecked(FACETS, "counts whose mesh cannot be found or read");
      return;
    }
    file.checked("validation property", 1);
    if (found != property.number()) {
      file.report(
          FACETS,
          property.item(),
          "a mesh"
              + file.ofPart(subject)
              + " has "
              + Phrases.count(found, "triangle")
              + ", but its sender counted "
              + (long) property.number()
              + ", so it has been damaged");
    }
  }
}
