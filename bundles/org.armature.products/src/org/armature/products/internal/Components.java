package org.armature.products.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.armature.schema.Phrases;
import org.armature.schema.data.Instance;
import org.armature.step.Assembly;
import org.armature.step.PartUsage;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/**
 * The components of each assembly: those of the ARM's usages, and those that a STEP file gives in a
 * way that the ARM does not take for a usage.
 */
public final class Components {
  private static final int MOST_NAMED = 3;

  private final Map<@Nullable Instance, List<ProductLink>> links = new LinkedHashMap<>();
  private final Map<Object, Instance> views = new HashMap<>();
  private final Set<Object> read = new HashSet<>();
  private final List<Instance> indirect = new ArrayList<>();
  private final List<Instance> unreadable = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * @param assembly null if the file has no mapped items
   */
  public Components(ProductData data, StepFile written, @Nullable Assembly assembly) {
    for (String entity :
        List.of("Product_view_definition", "Generic_product_view_definition_reference")) {
      data.all(entity).forEach(view -> views.put(source(view), view));
    }
    for (Instance usage : data.all("Next_assembly_usage")) {
      add(
          usage,
          ProductData.reference(usage, "relating_view"),
          ProductData.reference(usage, "related_view"),
          UsedQuantity.of(usage));
    }
    data.all("Assembly_component_relationship").stream()
        .filter(usage -> !data.is(usage, "Next_assembly_usage"))
        .forEach(indirect::add);
    written.all("assembly_component_usage").forEach(this::addWritten);
    if (assembly != null) {
      addMapped(assembly);
    }
    links.replaceAll((parent, single) -> ProductLink.summed(single));
    note(indirect, "usage", "Such a usage skips levels of the assembly.");
    note(unreadable, "usage", "The assembly of such a usage cannot be read.");
    noteUnknownLinks(written);
  }

  /** The summed links from each view. The key null has those from no view that is known. */
  public Map<@Nullable Instance, List<ProductLink>> byAssembly() {
    return links;
  }

  /** Whether the instance, or the one that it is mapped from, is taken as a usage. */
  public boolean includes(Instance relationship) {
    return read.contains(source(relationship));
  }

  /** Sentences on the usages that are left out. */
  public List<String> notes() {
    return notes;
  }

  /** An ARM instance has the name and the place of the one that it is mapped from. */
  private static Object source(Instance instance) {
    String name = instance.name();
    return name != null ? name : List.of(instance.span().line(), instance.span().column());
  }

  private @Nullable Instance view(StepInstance written) {
    return written.exists() ? views.get(source(written.instance())) : null;
  }

  private void add(
      Instance usage,
      @Nullable Instance parent,
      @Nullable Instance child,
      @Nullable UsedQuantity quantity) {
    read.add(source(usage));
    if (parent == null) {
      unreadable.add(usage);
    }
    links
        .computeIfAbsent(parent, key -> new ArrayList<>())
        .add(new ProductLink(child, List.of(usage), null, quantity, null));
  }

  private void addWritten(StepInstance usage) {
    if (includes(usage.instance())) {
      return;
    } else if (!Assembly.isDirect(usage)) {
      indirect.add(usage.instance());
      return;
    }
    add(
        usage.instance(),
        view(usage.ref("relating_product_definition")),
        view(Assembly.component(usage)),
        UsedQuantity.ofWritten(usage));
  }

  private void addMapped(Assembly assembly) {
    for (PartUsage usage : assembly.usages()) {
      if (usage.instance().is("mapped_item")) {
        Instance parent = view(usage.parent().instance());
        add(usage.instance().instance(), parent, view(usage.child().instance()), null);
      }
    }
    note(
        assembly.groupedCopies().stream().map(StepInstance::instance).toList(),
        "mapped item",
        "Such an item copies a part into a group of shapes that is no product.");
  }

  /** An instance of an unknown entity that refers to two views may be a usage. */
  private void noteUnknownLinks(StepFile written) {
    if (views.isEmpty()) {
      return;
    }
    List<Instance> unknown = new ArrayList<>();
    Set<String> entities = new TreeSet<>();
    for (StepInstance each : written.unknown()) {
      if (!includes(each.instance())
          && each.singleRefs().stream().map(this::view).filter(Objects::nonNull).count() > 1) {
        unknown.add(each.instance());
        entities.add(each.instance().type().toString());
      }
    }
    note(
        unknown,
        "link",
        "Cannot tell whether an instance of "
            + Phrases.some(entities, MOST_NAMED)
            + " is a usage, as "
            + Blanks.whyUnknown(written.population().choice()));
  }

  private void note(List<Instance> instances, String noun, String reason) {
    if (!instances.isEmpty()) {
      String verb =
          instances.size() == 1 ? "is not shown as a component" : "are not shown as components";
      notes.add(
          "%s (%s) %s. %s"
              .formatted(
                  Phrases.count(instances.size(), noun),
                  Phrases.some(instances, MOST_NAMED),
                  verb,
                  reason));
    }
  }
}
