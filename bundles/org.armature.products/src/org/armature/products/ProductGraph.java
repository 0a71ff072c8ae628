package org.armature.products;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.armature.products.internal.ProductData;
import org.armature.products.internal.ProductLink;
import org.armature.products.internal.UsedQuantity;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The products of a file and the links between them. A node is a view, which also stands for its
 * version and product; those are nodes only where no single view can stand for them.
 */
public final class ProductGraph {
  /** What an edge stands for. The edge from a version to one of its views counts as the last. */
  public enum Kind {
    ASSEMBLY,
    BETWEEN_VIEWS,
    BETWEEN_VERSIONS
  }

  /** One end of an edge is null where its reference is unset or dangling. */
  public record Edge(
      @Nullable Instance from,
      @Nullable Instance to,
      Kind kind,
      String label,
      List<Instance> relationships) {}

  private final ProductFile file;
  private final ProductData data;
  private final Map<Instance, List<Edge>> edgesAt = new LinkedHashMap<>();

  public ProductGraph(ProductFile file) {
    this.file = file;
    data = file.data;
    data.all("Product_view_definition").forEach(this::edgesAt);
    List<Instance> versions = data.all("Product_version");
    versions.stream().filter(version -> data.viewsOf(version).isEmpty()).forEach(this::edgesAt);
    Set<Instance> withVersions = ProductData.group(versions, "of_product").keySet();
    data.all("Product").stream()
        .filter(product -> !withVersions.contains(product))
        .forEach(this::edgesAt);
    data.all("Characterizable_object").forEach(this::edgesAt);
    file.components.byAssembly().forEach(this::addComponents);
    file.spatial.graph().keySet().forEach(this::edgesAt);
    file.spatial.graph().forEach(this::addComponents);
    addComponents(null, file.spatial.unplaced());
    addViewRelationships();
    for (Instance relationship : data.all("Product_version_relationship")) {
      ProductLink link = ProductLink.toVersion(relationship, data);
      Instance from = nodeOfVersion(ProductData.reference(relationship, "relating_version"));
      Instance to = nodeOfVersion(link.target());
      String label = String.valueOf(link.relation());
      add(new Edge(from, to, Kind.BETWEEN_VERSIONS, label, link.relationships()));
    }
  }

  /** Sentences on what is left out, and why. */
  public List<String> notes() {
    return file.notes(edgesAt.isEmpty());
  }

  public Set<Instance> nodes() {
    return edgesAt.keySet();
  }

  /** The edges that leave a node, and those that come to it from nowhere. */
  public List<Edge> edgesAt(Instance node) {
    return edgesAt.computeIfAbsent(node, key -> new ArrayList<>(0));
  }

  public List<Instance> successors(Instance node) {
    return edgesAt(node).stream().map(Edge::to).filter(Objects::nonNull).toList();
  }

  public ProductLabel label(Instance node) {
    return data.subject(node);
  }

  /** Whether the node only refers to a view that another file defines. */
  public boolean isHeldElsewhere(Instance node) {
    return label(node).product() == null
        && data.is(node, "Generic_product_view_definition_reference");
  }

  /** A few short lines that say what the node is. */
  public List<String> describe(Instance node) {
    ProductLabel subject = data.subject(node);
    if (subject.entity() != null) {
      return new ArrayList<>(
          Stream.of(subject.name(), subject.entity()).filter(Objects::nonNull).toList());
    } else if (data.is(node, "Characterizable_object")) {
      return new ArrayList<>(
          List.of(
              Objects.requireNonNullElse(ProductData.text(node, "name"), node.toString()),
              "characterizable object"));
    }
    List<String> lines = new ArrayList<>();
    lines.add(subject.id() == null ? subject.title() : subject.id());
    if (subject.id() != null && subject.name() != null && !subject.name().equals(subject.id())) {
      lines.add(subject.name());
    }
    StringJoiner detail = new StringJoiner(", ");
    Stream.of("Document", "Behaviour")
        .filter(kind -> data.is(subject.product(), kind))
        .map(Names::lower)
        .forEach(detail::add);
    if (subject.version() != null) {
      detail.add("version " + subject.version());
    }
    if (subject.view() != null) {
      detail.add("view " + subject.view());
    }
    if (detail.length() > 0) {
      lines.add(detail.toString());
    }
    return lines;
  }

  private void addComponents(@Nullable Instance whole, List<ProductLink> links) {
    for (ProductLink link : links) {
      UsedQuantity quantity = link.quantity();
      String label =
          quantity == null ? "holds" : quantity + (quantity.unit().isEmpty() ? " ×" : "");
      add(new Edge(whole, link.target(), Kind.ASSEMBLY, label, link.relationships()));
    }
  }

  private void addViewRelationships() {
    for (Instance relationship : data.all("View_definition_relationship")) {
      if (file.components.includes(relationship)) {
        continue;
      }
      ProductLink link = ProductLink.toView(relationship);
      String label =
          Objects.requireNonNullElse(ProductData.text(relationship, "relation_type"), "related");
      if (data.is(relationship, "Make_from_relationship")) {
        label =
            "made from"
                + (link.quantity() == null ? "" : " " + link.quantity())
                + (link.priority() == null ? "" : ", priority " + link.priority());
      } else if (data.is(relationship, "Definitional_part_view_usage")) {
        label = "definitional usage";
      }
      Instance from = ProductData.reference(relationship, "relating_view");
      add(new Edge(from, link.target(), Kind.BETWEEN_VIEWS, label, link.relationships()));
    }
  }

  private @Nullable Instance nodeOfVersion(@Nullable Instance version) {
    List<Instance> views = data.viewsOf(version);
    if (views.size() == 1) {
      return views.get(0);
    }
    if (version != null && !edgesAt.containsKey(version)) {
      views.forEach(view -> add(new Edge(version, view, Kind.BETWEEN_VERSIONS, "view", List.of())));
    }
    return version;
  }

  private void add(Edge edge) {
    Instance holder = edge.from() != null ? edge.from() : edge.to();
    if (holder != null) {
      edgesAt(holder).add(edge);
    }
    if (edge.to() != null) {
      edgesAt(edge.to());
    }
  }
}
