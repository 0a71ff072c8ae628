package org.armature.mapping;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.armature.mapping.internal.Arm;
import org.armature.mapping.internal.AssignmentWriter;
import org.armature.mapping.internal.Conventions;
import org.armature.mapping.internal.Copies;
import org.armature.mapping.internal.Labels;
import org.armature.mapping.internal.MimDraft;
import org.armature.mapping.internal.ProductWriter;
import org.armature.mapping.internal.ReadBack;
import org.armature.mapping.internal.RelationshipWriter;
import org.armature.mapping.internal.Salvage;
import org.armature.mapping.internal.ScaffoldWriter;
import org.armature.mapping.internal.ShapeWriter;
import org.armature.mapping.internal.UnitWriter;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Names;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes ARM data as AP242. */
public final class ArmToMim {
  /** The header names no edition, so that a reader takes the newest that it has. */
  private static final String ANY_EDITION = Names.upper(Conventions.LONG_FORM);

  private ArmToMim() {}

  /**
   * Converts a population with all that it imports. Its structural check must have run, so that
   * faulty values are known; they are left behind.
   */
  public static Mapped convert(Population arm) {
    Map<Instance, Instance> copies = Copies.of(arm.instances(), false);
    Map<Instance, Instance> originals = new IdentityHashMap<>();
    copies.forEach((original, copy) -> originals.put(copy, original));
    List<Instance> valid = new Salvage(List.copyOf(copies.values())).kept(instance -> true);
    Map<Instance, List<Instance>> users = Arm.users(valid);
    Labels labels = labels(valid, originals, users);
    MimDraft draft = write(valid, users, labels);

    Map<Instance, Instance> numbered = Copies.of(draft.instances(), true);
    Map<Instance, Instance> written = new IdentityHashMap<>();
    for (Instance instance : valid) {
      Instance main = Objects.requireNonNull(numbered.get(draft.image(instance)));
      written.put(originals.getOrDefault(instance, instance), main);
      String label = labels.of(instance);
      if (label != null) {
        main.setOrigin(Origin.labelled(label));
      }
    }
    Population mim =
        new Population(new SchemaChoice(BundledSchemas.mim(), "mim", false), envelope(draft));
    numbered.values().forEach(mim::add);

    ReadBack readBack = new ReadBack(arm, mim, written);
    List<String> notes = new ArrayList<>(draft.notes());
    notes.addAll(readBack.notes());
    if (arm.instances().stream()
        .anyMatch(instance -> instance.hasFaults() || !instance.type().isRegular())) {
      notes.add(
          "The input has structural errors, which validate lists. Faulty values, and what cannot do without them, were left behind.");
    }
    return new Mapped(mim, readBack.leftBehind(), notes);
  }

  /**
   * The way back takes labels as the sign that nothing may be merged, and keeps an unused helper
   * only if it has one.
   */
  private static Labels labels(
      List<Instance> valid,
      Map<Instance, Instance> originals,
      Map<Instance, List<Instance>> users) {
    Function<Instance, @Nullable String> given =
        instance -> originals.getOrDefault(instance, instance).label();
    boolean unlabelled = valid.stream().allMatch(instance -> given.apply(instance) == null);
    return new Labels(
        valid,
        given,
        instance -> {
          int uses = users.getOrDefault(instance, List.of()).size();
          boolean numbered =
              originals.getOrDefault(instance, instance).number() != Instance.UNNUMBERED;
          return numbered || uses > 1 || uses == 0 && (unlabelled || Arm.isHelper(instance));
        });
  }

  private static MimDraft write(
      List<Instance> valid, Map<Instance, List<Instance>> users, Labels labels) {
    MimDraft draft = new MimDraft();
    UnitWriter units = new UnitWriter(draft);
    ShapeWriter shapes = new ShapeWriter(draft, units);
    ProductWriter products = new ProductWriter(draft, shapes, users, labels);
    RelationshipWriter relationships = new RelationshipWriter(draft, shapes, units, valid);
    AssignmentWriter assignments = new AssignmentWriter(draft, shapes);
    Map<String, Consumer<Instance>> writers = new LinkedHashMap<>();
    writers.put("Product", products::product);
    writers.put("Product_category", products::category);
    writers.put("Product_category_assignment", products::categoryAssignment);
    writers.put("Product_version", products::version);
    writers.put("View_definition_context", products::context);
    writers.put("Product_view_definition", products::view);
    writers.put("Product_view_definition_reference", products::reference);
    writers.put("External_source_identification", products::source);
    writers.put("Product_version_relationship", relationships::betweenVersions);
    writers.put("View_definition_relationship", relationships::betweenViews);
    writers.put("Next_assembly_usage", relationships::assemblyUsage);
    writers.put("Value_with_unit", units::measure);
    writers.put("Unit", units::unit);
    writers.put("Derived_unit_element", units::element);
    writers.put("Representation", shapes::representation);
    writers.put("Representation_context", shapes::context);
    writers.put("Representation_item", shapes::item);
    writers.put("Characterizable_object", assignments::object);
    writers.put("Activity_method", assignments::method);
    writers.put("Activity", assignments::activity);
    writers.put("Applied_activity_assignment", assignments::activityAssignment);
    writers.put("Identification_assignment", assignments::identification);
    for (Instance instance : valid) {
      writers.entrySet().stream()
          .filter(writer -> Arm.is(instance, writer.getKey()))
          .findFirst()
          .orElseThrow(() -> new IllegalStateException("no mapping for " + instance.type()))
          .getValue()
          .accept(instance);
    }
    products.finish();
    relationships.finish();
    new ScaffoldWriter(draft, shapes).write(valid);
    return draft;
  }

  /** An empty header makes the Part 21 writer name the first edition of AP242. */
  private static Envelope envelope(MimDraft draft) {
    Envelope envelope = new Envelope();
    if (draft.instances().stream()
        .anyMatch(instance -> instance.type().toString().equals(RelationshipWriter.DEFINITIONAL))) {
      Object[] blank = {""};
      envelope.header().add(entry("FILE_DESCRIPTION", blank, "2;1"));
      envelope
          .header()
          .add(entry("FILE_NAME", "", "1970-01-01T00:00:00", blank, blank, "Armature", "", ""));
      envelope.header().add(entry("FILE_SCHEMA", (Object) new Object[] {ANY_EDITION}));
    }
    return envelope;
  }

  private static Envelope.HeaderEntry entry(String name, Object... values) {
    return new Envelope.HeaderEntry(name, Values.elements(values));
  }
}
