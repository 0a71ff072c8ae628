package org.armature.products.internal;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.armature.products.ProductLabel;
import org.armature.schema.data.Instance;
import org.armature.step.IfcFile;
import org.armature.step.IfcFile.IfcPart;
import org.armature.step.IfcFile.Tie;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/**
 * The places of an IFC file, from its project down to its spaces, each with its elements. The
 * elements of one entity in one place are one node, for which the first of them stands.
 */
public final class SpatialStructure {
  /** Without a schema only the name tells a place. The first two serve where there is one. */
  private static final String[] PLACES =
      """
      ifcspatialelement ifcspatialstructureelement ifcproject ifcsite ifcbuilding
      ifcbuildingstorey ifcspace ifcspatialzone ifcexternalspatialelement ifcfacility
      ifcfacilitypart ifcfacilitypartcommon ifcbridge ifcbridgepart ifcmarinefacility
      ifcmarinepart ifcrailway ifcrailwaypart ifcroad ifcroadpart"""
          .split("\\s+");

  private final Map<Instance, List<ProductLink>> graph = new LinkedHashMap<>();
  private final Map<Instance, ProductLabel> labels = new HashMap<>();
  private final List<ProductLink> unplaced = new ArrayList<>();
  private final Map<StepInstance, List<IfcPart>> parts;
  private final Set<StepInstance> places = new TreeSet<>();
  private final Set<StepInstance> counted = new HashSet<>();

  /**
   * @param file null for one that is not IFC
   */
  public SpatialStructure(@Nullable StepFile file) {
    parts = file == null ? Map.of() : IfcFile.parts(file, Tie.values());
    if (file != null) {
      findPlaces(file);
      addElements(file);
    }
  }

  /** The links from each place, and from each group of elements to their parts. */
  public Map<Instance, List<ProductLink>> graph() {
    return graph;
  }

  /** The groups of elements that are in no place. */
  public List<ProductLink> unplaced() {
    return unplaced;
  }

  public Map<Instance, ProductLabel> labels() {
    return labels;
  }

  private void findPlaces(StepFile file) {
    places.addAll(file.all(PLACES));
    parts.forEach(
        (whole, own) -> {
          if (whole.exists() && own.stream().anyMatch(part -> part.tie() == Tie.CONTAINS)) {
            places.add(whole);
          }
        });
    for (StepInstance place : places) {
      String id = ProductData.bounded(IfcFile.globalId(place));
      String name = ProductData.bounded(IfcFile.name(place));
      Instance instance = place.instance();
      labels.put(
          instance,
          new ProductLabel(
              instance, instance, id, name, null, null, null, null, false, IfcFile.entity(place)));
      graph.put(instance, new ArrayList<>());
    }
  }

  /** An element is counted once: in its own place if it has one, or else with its whole. */
  private void addElements(StepFile file) {
    counted.addAll(places);
    Map<StepInstance, List<StepInstance>> contents = new LinkedHashMap<>();
    places.forEach(place -> contents.put(place, uncountedParts(place)));
    contents.forEach(
        (place, elements) -> {
          List<ProductLink> links = new ArrayList<>(groupsWithParts(elements));
          for (IfcPart part : partsOf(place)) {
            if (places.contains(part.part())) {
              List<Instance> relationship = List.of(part.relationship().instance());
              links.add(new ProductLink(part.part().instance(), relationship, null, null, null));
            }
          }
          graph.put(place.instance(), links);
        });
    Set<StepInstance> inSomething = new HashSet<>();
    parts.values().forEach(own -> own.forEach(part -> inSomething.add(part.part())));
    List<StepInstance> rest =
        file.population().instances().stream()
            .map(file::instance)
            .filter(each -> !counted.contains(each) && IfcFile.isProduct(each))
            .toList();
    List<StepInstance> wholes = rest.stream().filter(each -> !inSomething.contains(each)).toList();
    counted.addAll(wholes);
    unplaced.addAll(groupsWithParts(wholes));
    // These are parts of each other, or of something that is not known to be a product.
    byEntity(rest.stream().filter(counted::add).toList())
        .forEach(group -> unplaced.add(link(group)));
  }

  private List<IfcPart> partsOf(StepInstance whole) {
    return parts.getOrDefault(whole, List.of());
  }

  private List<StepInstance> uncountedParts(StepInstance whole) {
    return partsOf(whole).stream()
        .map(IfcPart::part)
        .filter(part -> !IfcFile.entity(part).isEmpty() && counted.add(part))
        .toList();
  }

  private List<ProductLink> groupsWithParts(List<StepInstance> elements) {
    List<ProductLink> links = new ArrayList<>();
    for (List<StepInstance> group : byEntity(elements)) {
      List<StepInstance> below = new ArrayList<>();
      for (Deque<StepInstance> open = new ArrayDeque<>(group); !open.isEmpty(); ) {
        List<StepInstance> own = uncountedParts(open.remove());
        below.addAll(own);
        open.addAll(own);
      }
      if (!below.isEmpty()) {
        graph.put(group.get(0).instance(), byEntity(below).stream().map(this::link).toList());
      }
      links.add(link(group));
    }
    return links;
  }

  private static List<List<StepInstance>> byEntity(List<StepInstance> elements) {
    Map<String, List<StepInstance>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (StepInstance element : elements) {
      groups.computeIfAbsent(IfcFile.entity(element), key -> new ArrayList<>()).add(element);
    }
    return List.copyOf(groups.values());
  }

  private ProductLink link(List<StepInstance> group) {
    Instance first = group.get(0).instance();
    String entity = IfcFile.entity(group.get(0));
    labels.put(
        first, new ProductLabel(first, null, null, null, null, null, null, null, false, entity));
    UsedQuantity count = new UsedQuantity(BigDecimal.valueOf(group.size()), "");
    return new ProductLink(
        first, group.stream().map(StepInstance::instance).toList(), null, count, null);
  }
}
