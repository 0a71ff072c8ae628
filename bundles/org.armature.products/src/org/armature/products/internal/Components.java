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
  private final List<Use> uses = new ArrayList<>();
  private final ArmFile file;

  /** The ARM's views and relationships, by the instances that the file has for them. */
  private final Map<StepInstance, Instance> views = new HashMap<>();

  private final Map<StepInstance, Instance> relationships = new HashMap<>();
  private final Set<StepInstance> read = new HashSet<>();
  private final List<Instance> indirect = new ArrayList<>();
  private final List<Instance> unreadable = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * One usage of a component.
   *
   * @param usage the ARM's instance for it; it does not exist if there is none
   * @param written the instance that the file has for it
   */
  public record Use(
      StepInstance usage,
      StepInstance written,
      @Nullable Instance parent,
      @Nullable Instance child,
      @Nullable UsedQuantity quantity) {}

  public Components(ProductData data, ArmFile file) {
    this.file = file;
    StepFile written = file.written();
    for (String entity :
        List.of("Product_view_definition", "Generic_product_view_definition_reference")) {
      data.all(entity).forEach(view -> views.put(source(view), view));
    }
    data.all("View_definition_usage").forEach(usage -> relationships.put(source(usage), usage));
    for (Instance usage : data.all("Next_assembly_usage")) {
      add(
          new Use(
              file.arm().instance(usage),
              source(usage),
              ProductData.reference(usage, "relating_view"),
              ProductData.reference(usage, "related_view"),
              UsedQuantity.of(usage)));
    }
    data.all("Assembly_component_relationship").stream()
        .filter(usage -> !data.is(usage, "Next_assembly_usage"))
        .forEach(indirect::add);
    written.all("assembly_component_usage").forEach(this::addWritten);
    if (file.isView()) {
      note(
          written.assembly().groupedCopies().stream().map(StepInstance::instance).toList(),
          "mapped item",
          "Such an item copies a part into a group of shapes that is no product.");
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

  /** Each usage by itself, in the order of the file. */
  public List<Use> uses() {
    return uses;
  }

  /** Whether an instance of the ARM is taken as a usage. */
  public boolean includes(Instance relationship) {
    return read.contains(source(relationship));
  }

  /** Sentences on the usages that are left out. */
  public List<String> notes() {
    return notes;
  }

  private StepInstance source(Instance instance) {
    return file.source(file.arm().instance(instance));
  }

  private @Nullable Instance view(StepInstance written) {
    return views.get(written);
  }

  private void add(Use use) {
    Instance usage = (use.usage.exists() ? use.usage : use.written).instance();
    uses.add(use);
    read.add(use.written);
    if (use.parent == null) {
      unreadable.add(usage);
    }
    links
        .computeIfAbsent(use.parent, key -> new ArrayList<>())
        .add(new ProductLink(use.child, List.of(usage), null, use.quantity, null));
  }

  private void addWritten(StepInstance usage) {
    if (read.contains(usage)) {
      return;
    } else if (!Assembly.isDirect(usage)) {
      indirect.add(usage.instance());
      return;
    }
    add(
        new Use(
            file.arm().instance(relationships.get(usage)),
            usage,
            view(usage.ref("relating_product_definition")),
            view(Assembly.component(usage)),
            UsedQuantity.ofWritten(usage)));
  }

  /** An instance of an unknown entity that refers to two views may be a usage. */
  private void noteUnknownLinks(StepFile written) {
    if (views.isEmpty()) {
      return;
    }
    List<Instance> unknown = new ArrayList<>();
    Set<String> entities = new TreeSet<>();
    for (StepInstance each : written.unknown()) {
      if (!read.contains(each)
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
