package org.armature.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The views of a file, with their shapes and the usages between them. */
public final class Assembly {
  private final Map<StepInstance, PartView> views = new LinkedHashMap<>();
  private final Map<StepInstance, PartUsage> usages = new LinkedHashMap<>();
  private final Map<StepInstance, PartView> owners = new HashMap<>();

  /** The representations that are given as the shape of some view. */
  private final Set<StepInstance> shapes = new HashSet<>();

  private final Map<StepInstance, List<Link>> links = new HashMap<>();

  private final Map<StepInstance, List<StepInstance>> mappedItems = new HashMap<>();

  private final List<StepInstance> groupedCopies;

  /** Leads from a representation to one that is no view's own shape. */
  private record Link(StepInstance target, boolean moves) {}

  Assembly(StepFile file) {
    file.all("product_definition").forEach(view -> views.put(view, new PartView(view)));
    for (StepInstance usage : file.all("assembly_component_usage")) {
      addUsage(usage);
    }
    List<StepInstance> given = file.all("property_definition_representation");
    given.forEach(this::addShape);
    given.forEach(this::addAspect);
    views.values().forEach(this::gatherRepresentations);
    for (StepInstance link : file.all("context_dependent_shape_representation")) {
      PartUsage usage = usages.get(link.ref("represented_product_relation").ref("definition"));
      if (usage != null) {
        usage.placements().add(UsagePlacement.of(link.ref("representation_relation")));
      }
    }
    given.forEach(this::addMappedItems);
    views.values().forEach(this::shareOutMappedItems);
    MappedComponents mapped = new MappedComponents(this);
    mapped.usages.forEach(this::add);
    groupedCopies = List.copyOf(mapped.grouped);
  }

  public Collection<PartView> views() {
    return views.values();
  }

  /**
   * The usages of direct components, in the order of the file, and then the mapped items that place
   * a component with no usage.
   */
  public Collection<PartUsage> usages() {
    return usages.values();
  }

  /** The mapped items that are taken for no usage, as they place a part in a group of shapes. */
  public List<StepInstance> groupedCopies() {
    return groupedCopies;
  }

  public @Nullable PartView view(StepInstance productDefinition) {
    return views.get(productDefinition);
  }

  public @Nullable PartUsage usage(StepInstance relationship) {
    return usages.get(relationship);
  }

  /** The first view that has this representation. */
  public @Nullable PartView owner(StepInstance representation) {
    return owners.get(representation);
  }

  /** Styles and drawings refer to geometry without making it a part of a shape. */
  public static boolean isPresentation(StepInstance representation) {
    return representation.is("draughting_model")
        || representation.is("presentation_representation")
        || representation.is("mechanical_design_geometric_presentation_representation");
  }

  /** Whether an assembly_component_usage is of a direct component, and not of a lower one. */
  public static boolean isDirect(StepInstance usage) {
    return !usage.is("specified_higher_usage_occurrence")
        && !usage.is("multi_level_reference_designator")
        && !usage.is("promissory_usage_occurrence");
  }

  /** The view that a usage uses. AP242 may put an occurrence between the two. */
  public static StepInstance component(StepInstance usage) {
    StepInstance related = usage.ref("related_product_definition");
    return related.is("product_definition_occurrence") ? related.ref("definition") : related;
  }

  boolean isShape(StepInstance representation) {
    return shapes.contains(representation);
  }

  private void addUsage(StepInstance instance) {
    PartView parent = views.get(instance.ref("relating_product_definition"));
    PartView child = views.get(component(instance));
    if (parent != null && child != null && isDirect(instance)) {
      add(new PartUsage(instance, parent, child, new ArrayList<>(1)));
    }
  }

  private void add(PartUsage usage) {
    usages.put(usage.instance(), usage);
    usage.parent().children.add(usage);
    usage.child().parents.add(usage);
  }

  private void addShape(StepInstance link) {
    StepInstance property = link.ref("definition");
    StepInstance shape = link.ref("used_representation");
    PartView view = views.get(property.ref("definition"));
    if (view != null && property.is("product_definition_shape") && shape.exists()) {
      view.shapes.add(shape);
      view.representations.add(shape);
      shapes.add(shape);
      owners.putIfAbsent(shape, view);
    }
  }

  /** Some files hang each solid on an aspect of the shape, or on another property of the view. */
  private void addAspect(StepInstance link) {
    StepInstance described = link.ref("definition");
    StepInstance subject = described.is("shape_aspect") ? described : described.ref("definition");
    if (subject.is("shape_aspect")) {
      subject = subject.ref("of_shape");
    }
    PartView view =
        views.get(subject.is("product_definition_shape") ? subject.ref("definition") : subject);
    StepInstance shape = link.ref("used_representation");
    if (view != null && shape.is("shape_representation") && !shapes.contains(shape)) {
      view.representations.add(shape);
    }
  }

  private void gatherRepresentations(PartView view) {
    Deque<StepInstance> open = new ArrayDeque<>(view.representations);
    while (!open.isEmpty()) {
      StepInstance representation = open.remove();
      owners.putIfAbsent(representation, view);
      for (Link link : links.computeIfAbsent(representation, this::linksFrom)) {
        view.hasMovedGeometry |= link.moves();
        if (view.representations.add(link.target())) {
          open.add(link.target());
        }
      }
    }
  }

  private List<Link> linksFrom(StepInstance representation) {
    List<Link> found = new ArrayList<>(0);
    for (StepInstance relationship : representation.users("representation_relationship", null)) {
      StepInstance first = relationship.ref("rep_1");
      boolean moves = relationship.is("representation_relationship_with_transformation");
      if (relationship.users("context_dependent_shape_representation", null).isEmpty()) {
        found.add(
            new Link(first.equals(representation) ? relationship.ref("rep_2") : first, moves));
      }
    }
    for (StepInstance item : mappedItems(representation)) {
      found.add(new Link(item.ref("mapping_source").ref("mapped_representation"), true));
    }
    found.removeIf(
        link ->
            !link.target().exists()
                || shapes.contains(link.target())
                || isPresentation(link.target()));
    return found;
  }

  /** A usage may have a shape of its own, which holds the mapped item that places it. */
  private void addMappedItems(StepInstance link) {
    PartUsage usage = usages.get(link.ref("definition").ref("definition"));
    StepInstance shape = link.ref("used_representation");
    if (usage == null || !usage.placements().isEmpty() || shapes.contains(shape)) {
      return;
    }
    StepInstance holder = usage.parent().shapes.isEmpty() ? shape : usage.parent().shapes.get(0);
    List<StepInstance> items = mappedItems(shape);
    if (items.size() == 1) {
      usage.placements().add(UsagePlacement.ofMappedItem(items.get(0), holder));
    } else if (items.size() > 1) {
      // Several usages share it, so its items are shared out like those of the assembly's own.
      usage.parent().representations.add(shape);
    }
  }

  List<StepInstance> mappedItems(StepInstance representation) {
    return mappedItems.computeIfAbsent(
        representation,
        key -> key.refs("items").stream().filter(item -> item.is("mapped_item")).toList());
  }

  /** Mapped items that are tied to no usage go to the usages of their component, in turn. */
  private void shareOutMappedItems(PartView parent) {
    Set<StepInstance> taken = new HashSet<>();
    parent.children.forEach(usage -> usage.placements().forEach(one -> taken.add(one.instance())));
    Map<StepInstance, Deque<UsagePlacement>> byShape = new HashMap<>();
    for (StepInstance shape :
        parent.children.isEmpty() ? Set.<StepInstance>of() : parent.representations) {
      for (StepInstance item : mappedItems(shape)) {
        if (taken.add(item)) {
          UsagePlacement placement = UsagePlacement.ofMappedItem(item, shape);
          byShape.computeIfAbsent(placement.firstShape(), key -> new ArrayDeque<>()).add(placement);
        }
      }
    }
    for (PartUsage usage : byShape.isEmpty() ? List.<PartUsage>of() : parent.children) {
      for (StepInstance shape : usage.child().representations) {
        Deque<UsagePlacement> left = byShape.get(shape);
        if (usage.placements().isEmpty() && left != null && !left.isEmpty()) {
          usage.placements().add(left.remove());
        }
      }
    }
  }
}
