package org.armature.products.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.products.ProductLabel;
import org.armature.products.ProductStructure;
import org.armature.products.ProductStructure.Section;
import org.armature.products.StructureNode;
import org.armature.products.StructureNode.Mark;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Builds the trees of each section of a {@link ProductStructure}. */
public final class Sections {
  private final ProductData data;
  private final Map<Instance, List<Instance>> versionsOfProduct;
  private final Map<Instance, List<Instance>> historyOfVersion;
  private final Map<Instance, List<Instance>> identifiers = new HashMap<>();
  private final Map<Section, List<StructureNode>> trees = new EnumMap<>(Section.class);

  private Sections(ProductData data) {
    this.data = data;
    versionsOfProduct = ProductData.group(data.all("Product_version"), "of_product");
    List<Instance> history = data.all("Product_version_relationship");
    history.removeIf(relationship -> data.is(relationship, "Supplied_part_relationship"));
    historyOfVersion = ProductData.group(history, "relating_version");
    for (Instance assignment : data.all("Identification_assignment")) {
      Values.forEachReference(
          assignment.get("items"),
          item -> identifiers.computeIfAbsent(item, key -> new ArrayList<>()).add(assignment));
    }
  }

  /** The sections that are not empty. */
  public static Map<Section, List<StructureNode>> of(
      ProductData data, Components components, SpatialStructure spatial) {
    Sections sections = new Sections(data);
    sections.products(components);
    sections.places(spatial);
    sections.madeFrom();
    sections.trees.put(
        Section.DEFINITIONAL_USAGES,
        Forest.of(data, sections.graph("Definitional_part_view_usage")));
    sections.histories();
    sections.supplied();
    sections.trees.values().removeIf(List::isEmpty);
    return sections.trees;
  }

  private void places(SpatialStructure spatial) {
    Map<Instance, List<ProductLink>> graph = new LinkedHashMap<>(spatial.graph());
    for (ProductLink group : spatial.unplaced()) {
      StructureNode node = new StructureNode(data.target(group), group, Mark.NONE);
      List<ProductLink> parts = Objects.requireNonNullElse(graph.remove(group.target()), List.of());
      add(Section.UNPLACED_ELEMENTS, withLeaves(node, parts));
    }
    trees.put(Section.SPATIAL_STRUCTURE, Forest.of(data, graph));
  }

  private void products(Components found) {
    Map<Instance, List<ProductLink>> assemblies = new LinkedHashMap<>();
    found
        .byAssembly()
        .forEach(
            (assembly, links) -> {
              if (assembly != null) {
                assemblies.put(assembly, links);
              }
            });
    trees.put(Section.ASSEMBLIES, Forest.of(data, assemblies));
    Set<@Nullable Instance> listed = new HashSet<>();
    assemblies.forEach(
        (assembly, components) -> {
          noteListed(assembly, listed);
          components.forEach(component -> noteListed(component.target(), listed));
        });
    for (Instance view : data.all("Product_view_definition")) {
      if (data.subject(view).product() != null
          && !listed.contains(ProductData.reference(view, "defined_version"))) {
        addSingle(view, listed);
      }
    }
    for (Instance product : data.all("Product")) {
      if (!listed.contains(product)) {
        List<Instance> versions = versionsOfProduct.getOrDefault(product, List.of());
        addSingle(versions.size() == 1 ? versions.get(0) : product, listed);
      }
    }
  }

  private void addSingle(Instance instance, Set<@Nullable Instance> listed) {
    noteListed(instance, listed);
    Instance product = data.subject(instance).product();
    if (!data.is(product, "Behaviour")) {
      add(
          data.is(product, "Document") ? Section.DOCUMENTS : Section.SINGLE_PRODUCTS,
          top(instance));
    }
  }

  private void noteListed(@Nullable Instance instance, Set<@Nullable Instance> listed) {
    if (instance != null) {
      Instance version = ProductData.reference(instance, "defined_version");
      if (data.is(version, "Product_version")) {
        listed.add(version);
      }
      listed.add(data.subject(instance).product());
    }
  }

  private void madeFrom() {
    graph("Make_from_relationship")
        .forEach(
            (result, sources) -> {
              sources.sort(
                  Comparator.comparing(
                      Sections::rank, Comparator.nullsLast(Comparator.naturalOrder())));
              add(Section.MADE_FROM, withLeaves(top(result), sources));
            });
  }

  private void histories() {
    for (Instance product : data.all("Product")) {
      List<Instance> versions = versionsOfProduct.getOrDefault(product, List.of());
      boolean behaviour = data.is(product, "Behaviour");
      if (behaviour
          || versions.size() > 1
          || versions.stream().anyMatch(historyOfVersion::containsKey)) {
        StructureNode node = withIdentifiers(top(product));
        for (Instance version : versions) {
          ProductLabel subject = data.subject(version);
          StructureNode below = worded(subject, null, versionName(subject));
          node.children().add(withHistory(withIdentifiers(below), product));
        }
        add(behaviour ? Section.BEHAVIOURS : Section.VERSION_HISTORY, node);
      }
    }
    for (Instance version : historyOfVersion.keySet()) {
      if (!data.is(data.subject(version).product(), "Product")) {
        add(
            Section.VERSION_HISTORY,
            withLeaves(top(version), toVersions(historyOfVersion.get(version))));
      }
    }
  }

  private StructureNode withHistory(StructureNode version, Instance product) {
    for (ProductLink link :
        toVersions(historyOfVersion.getOrDefault(version.instance(), List.of()))) {
      ProductLabel other = data.target(link);
      String text = other != null && other.product() == product ? versionName(other) : "";
      version.children().add(worded(other, link, text));
    }
    return version;
  }

  private StructureNode withIdentifiers(StructureNode node) {
    for (Instance assignment : identifiers.getOrDefault(node.instance(), List.of())) {
      String role = Objects.requireNonNullElse(ProductData.text(assignment, "role"), "identifier");
      ProductLink link = new ProductLink(null, List.of(assignment), role, null, null);
      String identifier = Objects.toString(ProductData.text(assignment, "identifier"), "");
      node.children().add(worded(null, link, identifier));
    }
    return node;
  }

  private void supplied() {
    ProductData.group(data.all("Supplied_part_relationship"), "relating_version")
        .forEach(
            (version, relationships) ->
                add(Section.SUPPLIED_PARTS, withLeaves(top(version), toVersions(relationships))));
  }

  private Map<Instance, List<ProductLink>> graph(String entity) {
    Map<Instance, List<ProductLink>> graph = new LinkedHashMap<>();
    ProductData.group(data.all(entity), "relating_view")
        .forEach((view, usages) -> graph.put(view, oneEach(usages)));
    return graph;
  }

  private static List<ProductLink> oneEach(List<Instance> relationships) {
    return relationships.stream()
        .map(ProductLink::toView)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private List<ProductLink> toVersions(List<Instance> relationships) {
    return relationships.stream()
        .map(relationship -> ProductLink.toVersion(relationship, data))
        .toList();
  }

  private static @Nullable BigDecimal rank(ProductLink link) {
    Number priority = link.priority();
    return priority == null ? null : new BigDecimal(priority.toString());
  }

  private static String versionName(ProductLabel version) {
    return "version " + (version.version() == null ? version.instance() : version.version());
  }

  private StructureNode withLeaves(StructureNode node, List<ProductLink> links) {
    links.forEach(
        link -> node.children().add(new StructureNode(data.target(link), link, Mark.NONE)));
    return node;
  }

  private static StructureNode worded(
      @Nullable ProductLabel subject, @Nullable ProductLink link, String text) {
    return new StructureNode(subject, link, Mark.NONE, text, new ArrayList<>(0));
  }

  private StructureNode top(Instance instance) {
    return new StructureNode(data.subject(instance), null, Mark.NONE);
  }

  private void add(Section section, StructureNode tree) {
    trees.computeIfAbsent(section, key -> new ArrayList<>()).add(tree);
  }
}
