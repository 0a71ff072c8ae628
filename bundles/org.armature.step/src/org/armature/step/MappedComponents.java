package org.armature.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the components that a mapped item puts into an assembly, with no usage to say so. */
final class MappedComponents {
  /** Each has its mapped item as its instance. */
  final List<PartUsage> usages = new ArrayList<>();

  /** The mapped items that copy a part into a group of shapes, which is itself copied. */
  final Set<StepInstance> grouped = new TreeSet<>();

  private final Assembly assembly;
  private final Map<StepInstance, Optional<PartView>> shapedViews = new HashMap<>();
  private final Map<PartView, Set<StepInstance>> relatives = new HashMap<>();

  /** Takes an assembly that has all of its written usages. */
  MappedComponents(Assembly assembly) {
    this.assembly = assembly;
    assembly.views().forEach(this::search);
  }

  private void search(PartView parent) {
    List<UsagePlacement> placements = new ArrayList<>();
    Set<StepInstance> copied = new HashSet<>();
    for (StepInstance holder : parent.representations) {
      for (StepInstance item : assembly.mappedItems(holder)) {
        UsagePlacement placement = UsagePlacement.ofMappedItem(item, holder);
        copied.add(placement.firstShape());
        placements.add(placement);
      }
    }
    Set<StepInstance> used = new HashSet<>();
    for (PartUsage usage : placements.isEmpty() ? List.<PartUsage>of() : parent.children) {
      used.addAll(usage.child().representations);
    }
    for (UsagePlacement placement : placements) {
      PartView child = viewShapedBy(placement.firstShape());
      if (child == null || used.contains(placement.firstShape()) || isExplained(parent, child)) {
        continue;
      }
      PartView holder = viewShapedBy(placement.secondShape());
      if (holder == parent) {
        usages.add(new PartUsage(placement.instance(), parent, child, List.of(placement)));
      } else if (holder == null && copied.contains(placement.secondShape())) {
        grouped.add(placement.instance());
      }
    }
  }

  /**
   * A shape may also copy that of another view of its product, of the part that it is made from, or
   * of one that its usages reach at a lower level.
   */
  private boolean isExplained(PartView parent, PartView child) {
    return parent.product().equals(child.product())
        || !parent.children.isEmpty() && !child.parents.isEmpty()
        || relatives
            .computeIfAbsent(child, MappedComponents::relatives)
            .contains(parent.instance());
  }

  private static Set<StepInstance> relatives(PartView view) {
    Set<StepInstance> found = new HashSet<>();
    for (StepInstance user : view.instance().users()) {
      if (user.is("product_definition_relationship") || !user.isKnown()) {
        found.addAll(user.singleRefs());
      }
    }
    return found;
  }

  /** The view that has this as its shape, or as geometry that is joined to its shape. */
  private @Nullable PartView viewShapedBy(StepInstance representation) {
    return shapedViews.computeIfAbsent(representation, this::findShapedView).orElse(null);
  }

  private Optional<PartView> findShapedView(StepInstance representation) {
    if (!representation.exists() || Assembly.isPresentation(representation)) {
      return Optional.empty();
    }
    List<StepInstance> joined = new ArrayList<>(List.of(representation));
    for (StepInstance link : representation.users("shape_representation_relationship", null)) {
      if (!link.is("representation_relationship_with_transformation")
          && link.users("context_dependent_shape_representation", null).isEmpty()) {
        joined.addAll(link.singleRefs());
      }
    }
    return joined.stream().filter(assembly::isShape).findFirst().map(assembly::owner);
  }
}
