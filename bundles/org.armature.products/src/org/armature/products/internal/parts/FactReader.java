package org.armature.products.internal.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.io.PlainText;
import org.armature.products.internal.ArmFile;
import org.armature.products.internal.Components;
import org.armature.products.internal.Phrase;
import org.armature.products.internal.UsedQuantity;
import org.armature.schema.data.Instance;
import org.armature.step.StatedProperty;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** Reads what a file says of its parts: properties, materials, approvals and relationships. */
final class FactReader {
  private static final int LONGEST_NAME = 200;

  private final ArmFile file;
  private final Map<Instance, Part> parts;
  private final boolean compared;

  /** The parts of each version and each product. */
  private final Map<Instance, List<Part>> below = new HashMap<>();

  /**
   * What a property is a property of.
   *
   * @param suffix says which portion of the part is meant
   * @param component the component whose usage is meant
   */
  private record Owner(Part part, String suffix, @Nullable Part component) {}

  FactReader(ArmFile file, Map<Instance, Part> parts, boolean compared) {
    this.file = file;
    this.parts = parts;
    this.compared = compared;
    for (Part part : parts.values()) {
      part.label()
          .instances()
          .forEach(level -> below.computeIfAbsent(level, key -> new ArrayList<>(1)).add(part));
    }
  }

  void read(Components components) {
    StepFile arm = file.arm();
    arm.all("material_identification").forEach(this::material);
    arm.all("assigned_property").forEach(this::property);
    for (StepInstance relationship : arm.all("view_definition_relationship")) {
      if (!components.includes(relationship.instance())) {
        betweenViews(relationship);
      }
    }
    arm.all("product_version_relationship").forEach(this::betweenVersions);
    if (compared) {
      arm.all("geometric_validation_property").forEach(this::measured);
      arm.all(
              "approval_assignment",
              "organization_or_person_in_organization_assignment",
              "identification_assignment",
              "applied_activity_assignment")
          .forEach(this::assignment);
      arm.all("document_assignment").forEach(this::attachment);
      arm.all("product", "product_version", "characterizable_object").forEach(this::description);
    }
  }

  private List<Part> partsOf(StepInstance subject) {
    return below.getOrDefault(subject.instance(), List.of());
  }

  private @Nullable Owner owner(StepInstance subject) {
    boolean feature = subject.is("shape_element");
    StepInstance shaped = feature ? subject.ref("associated_definition") : subject;
    Part part = parts.get(shaped.instance());
    if (part != null) {
      return new Owner(part, feature ? " of a feature" : "", null);
    }
    part = parts.get(shaped.ref("relating_view").instance());
    return part == null
        ? null
        : new Owner(part, " of", parts.get(shaped.ref("related_view").instance()));
  }

  private void material(StepInstance material) {
    for (StepInstance item : material.refs("items")) {
      Owner owner = owner(item);
      if (owner != null) {
        owner.part.facts.add(
            Fact.of(Fact.Kind.MATERIAL, "material", Phrase.of(material.text("material_name"))));
      }
    }
  }

  private void property(StepInstance property) {
    Owner owner = owner(property.ref("described_element"));
    StepInstance kind = property.ref("base_independent_property");
    String name = kind.exists() ? kind.text("property_type") : property.text("name");
    boolean validation = StatedProperty.isValidation(name);
    if (owner == null || !compared && (validation || !owner.suffix.isEmpty())) {
      return;
    }
    // Systems hang the same measurement on the part or on its solid, as they please.
    String suffix = validation && owner.component == null ? "" : owner.suffix;
    List<StepInstance> holders =
        property.users("property_definition_representation", null).stream()
            .map(link -> link.ref("used_representation"))
            .toList();
    int count = holders.stream().mapToInt(holder -> holder.refs("items").size()).sum();
    for (StepInstance holder : holders) {
      for (StepInstance item : holder.refs("items")) {
        Phrase value = PropertyValues.of(item, file.unitsOf(holder));
        String title =
            validation ? validationName(holder, item) : propertyName(name, holder, item, count);
        // The module has its own entity for these, which holds the same value.
        if (!value.toString().isEmpty()
            && item.users("geometric_validation_property", null).isEmpty()) {
          owner.part.facts.add(
              new Fact(
                  validation ? Fact.Kind.VALIDATION : Fact.Kind.PROPERTY,
                  PlainText.shorten(title, LONGEST_NAME) + suffix,
                  value,
                  owner.component,
                  null));
        }
      }
    }
  }

  private static String validationName(StepInstance holder, StepInstance item) {
    return "stated " + (holder.text("name").isEmpty() ? item : holder).text("name");
  }

  /** Many properties have one name for their kind, and the value's own is on the item. */
  private static String propertyName(
      String name, StepInstance holder, StepInstance item, int count) {
    String own = item.text("name").isEmpty() ? holder.text("name") : item.text("name");
    if (name.isEmpty() || name.equalsIgnoreCase("material property")) {
      return Stream.of(count == 1 ? holder.text("name") : "", own, name)
          .filter(text -> !text.isEmpty())
          .findFirst()
          .orElse("unnamed property");
    }
    return count == 1 || own.isEmpty() ? name : name + ": " + own;
  }

  private void measured(StepInstance property) {
    StepInstance holder = property.ref("property_representation");
    Phrase value = PropertyValues.of(property.ref("property_value"), file.unitsOf(holder));
    for (StepInstance view :
        property.ref("validated_model").users("product_view_definition", null)) {
      partsOf(view)
          .forEach(
              part ->
                  part.facts.add(
                      Fact.of(Fact.Kind.VALIDATION, "stated " + holder.text("name"), value)));
    }
  }

  private void betweenViews(StepInstance relationship) {
    Part part = parts.get(relationship.ref("relating_view").instance());
    Part other = parts.get(relationship.ref("related_view").instance());
    if (part == null || other == null) {
      return;
    } else if (!relationship.is("make_from_relationship")) {
      String name =
          relationship.is("definitional_part_view_usage")
              ? "definitional usage of"
              : "relationship to";
      part.facts.add(
          new Fact(
              Fact.Kind.RELATIONSHIP, name, details(relationship, new ArrayList<>()), other, null));
      return;
    }
    List<Object> details = new ArrayList<>();
    if (relationship.value("priority") instanceof Number priority) {
      details.add(
          new Phrase.Amount(
              priority.doubleValue(), 1, Fact.PRIORITY, false, "priority " + priority));
    }
    UsedQuantity quantity = UsedQuantity.of(relationship.instance());
    if (quantity != null) {
      String shown = "quantity " + quantity;
      details.add(
          Objects.requireNonNullElse(Phrase.Amount.of(relationship.ref("quantity"), shown), shown));
    }
    other.stock = true;
    part.facts.add(
        new Fact(Fact.Kind.STOCK, "made from", details(relationship, details), other, null));
  }

  private void betweenVersions(StepInstance relationship) {
    List<Part> from = partsOf(relationship.ref("relating_version"));
    List<Part> to = partsOf(relationship.ref("related_version"));
    String name =
        relationship.is("supplied_part_relationship")
            ? "supplied as"
            : relationship.is("behaviour_version_sequence")
                ? "supersedes"
                : "version relationship to";
    if (!from.isEmpty() && !to.isEmpty()) {
      if (relationship.is("supplied_part_relationship")) {
        from.forEach(part -> part.twin = first(to));
        for (Part part : to) {
          part.twin = first(from);
          part.supplied = first(from) != first(to);
        }
      }
      first(from)
          .facts
          .add(
              new Fact(
                  Fact.Kind.RELATIONSHIP,
                  name,
                  details(relationship, new ArrayList<>()),
                  first(to),
                  null));
    }
  }

  /** The same view whatever the order of the file, so that a fact on its version is told once. */
  private static Part first(List<Part> views) {
    return Collections.min(
        views, Comparator.comparing(part -> part.label().version() + " " + part.label().view()));
  }

  private static Phrase details(StepInstance relationship, List<Object> details) {
    Stream.of("relation_type", "description")
        .map(relationship::text)
        .filter(text -> !text.isEmpty())
        .forEach(details::add);
    List<Object> words = new ArrayList<>();
    details.forEach(
        detail -> words.addAll(words.isEmpty() ? List.of(detail) : List.of(", ", detail)));
    return new Phrase(words);
  }

  private void assignment(StepInstance assignment) {
    Fact fact = assigned(assignment);
    for (StepInstance item : assignment.refs("items")) {
      if (!partsOf(item).isEmpty()) {
        first(partsOf(item)).facts.add(fact);
      } else {
        Owner owner = owner(item);
        if (owner != null) {
          owner.part.facts.add(
              new Fact(
                  fact.kind(), fact.name() + owner.suffix, fact.value(), owner.component, null));
        }
      }
    }
  }

  private static Fact assigned(StepInstance assignment) {
    String role = assignment.text("role");
    if (assignment.is("approval_assignment")) {
      StepInstance approval = assignment.ref("assigned_approval");
      String purpose = approval.text("purpose");
      String approvers =
          approval.users("approving_person_organization", null).stream()
              .map(link -> nameOf(link.ref("person_organization")))
              .sorted()
              .collect(Collectors.joining("; "));
      return Fact.of(
          Fact.Kind.MANAGEMENT,
          "approval",
          Phrase.of(
              approval.ref("status").text("status_name")
                  + (purpose.isEmpty() ? "" : " (" + purpose + ")")
                  + (approvers.isEmpty() ? "" : " by " + approvers)));
    } else if (assignment.is("identification_assignment")) {
      return Fact.of(
          Fact.Kind.MANAGEMENT,
          role.isEmpty() ? "identifier" : role,
          Phrase.of(assignment.text("identifier")));
    } else if (assignment.is("applied_activity_assignment")) {
      return Fact.of(
          Fact.Kind.RELATIONSHIP,
          ("activity " + role).strip(),
          Phrase.of(assignment.ref("assigned_activity").text("name")));
    }
    return Fact.of(
        Fact.Kind.MANAGEMENT,
        role.isEmpty() ? "responsible" : role,
        Phrase.of(nameOf(assignment.ref("assigned_entity"))));
  }

  private static String nameOf(StepInstance party) {
    StepInstance person = party.ref("concerned_person");
    String name = (person.text("first_name") + " " + person.text("last_name")).strip();
    String organization =
        (party.is("organization") ? party : party.ref("containing_organization")).text("name");
    return name.isEmpty() || organization.isEmpty()
        ? name + organization
        : name + ", " + organization;
  }

  /** The file that holds a part's shape is compared with its label. */
  private void attachment(StepInstance link) {
    StepInstance document = link.ref("assigned_document");
    String name = ArmFile.name(document);
    for (StepInstance item :
        document.is("digital_file") ? link.refs("is_assigned_to") : List.<StepInstance>of()) {
      if (!partsOf(item).isEmpty() && !name.equals(first(partsOf(item)).label().file())) {
        first(partsOf(item))
            .facts
            .add(Fact.of(Fact.Kind.MANAGEMENT, "attached file", Phrase.of(name)));
      }
    }
  }

  private void description(StepInstance subject) {
    String text = subject.text("description");
    if (!text.isEmpty() && !partsOf(subject).isEmpty()) {
      String name = subject.is("product_version") ? "version description" : "description";
      first(partsOf(subject)).facts.add(Fact.of(Fact.Kind.MANAGEMENT, name, Phrase.of(text)));
    }
  }
}
