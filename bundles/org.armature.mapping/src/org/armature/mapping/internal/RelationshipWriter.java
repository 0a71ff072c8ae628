package org.armature.mapping.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes the relationships between versions, and those between views. */
public final class RelationshipWriter {
  /** The one entity that we write which the first edition of AP242 lacks. */
  public static final String DEFINITIONAL = "definitional_product_definition_usage";

  private final MimDraft mim;
  private final ShapeWriter shapes;
  private final UnitWriter units;
  private final List<Instance> usages = new ArrayList<>();
  private final Set<List<@Nullable Object>> keys = new HashSet<>();
  private final Map<@Nullable Object, BigInteger> lastPriorities = new HashMap<>();
  private int madeUpIds;

  public RelationshipWriter(
      MimDraft mim, ShapeWriter shapes, UnitWriter units, List<Instance> all) {
    this.mim = mim;
    this.shapes = shapes;
    this.units = units;
    for (Instance arm : all) {
      if (Arm.is(arm, "Make_from_relationship") && arm.get("priority") instanceof Number priority) {
        lastPriorities.merge(
            arm.get("relating_view"), new BigInteger(priority.toString()), BigInteger::max);
      }
    }
  }

  public void betweenVersions(Instance arm) {
    Object type = arm.get("relation_type");
    String id = "";
    Object name = type == null ? "" : type;
    if (Arm.is(arm, "Behaviour_version_sequence")) {
      name = Conventions.required(type);
    } else if (!Arm.is(arm, "Supplied_part_relationship")) {
      boolean ofBehaviours =
          Arm.is(arm.get("relating_version"), "Behaviour_version")
              && Arm.is(arm.get("related_version"), "Behaviour_version");
      id = ofBehaviours || Conventions.isSupplied(type) ? Conventions.PLAIN_RELATIONSHIP : "";
    } else if (type == null) {
      id = Conventions.NO_RELATION_TYPE;
      name =
          Arm.is(arm.get("relating_version"), "Document_version")
              ? Conventions.SUPPLIED_DOCUMENT
              : Conventions.SUPPLIED_ITEM;
    }
    // Readers that go by the first edition of AP203 take the description to be required.
    String description = Conventions.required(arm.get("description"));
    mim.define(
        arm,
        "product_definition_formation_relationship",
        id,
        name,
        description,
        mim.value(arm, "relating_version"),
        mim.value(arm, "related_version"));
  }

  public void assemblyUsage(Instance arm) {
    Object quantity = mim.value(arm, "quantity");
    String quantified =
        quantity == null ? "assembly_component_usage" : "quantified_assembly_component_usage";
    Object place = arm.get("location_indicator");
    Instance usage =
        mim.define(arm, List.of("next_assembly_usage_occurrence", quantified))
            .set("id", madeUpId())
            .set("name", "")
            .set("reference_designator", place == null ? null : Conventions.required(place));
    if (quantity != null) {
      usage.set("quantity", quantity);
    }
    if (place != null && isRepeated("place", place, arm.get("relating_view"))) {
      mim.note(
          "Two components of one assembly have the same location_indicator, which AP242 forbids (next_assembly_usage_occurrence.UR1).");
    }
    usages.add(arm);
    finishEnds(arm, usage);
  }

  public void betweenViews(Instance arm) {
    String name = Conventions.required(arm.get("relation_type"));
    String entity = "product_definition_relationship";
    Object id = Conventions.required(arm.get("id"));
    if (Arm.is(arm, "View_definition_usage")) {
      entity = "product_definition_usage";
      id = uniqueId(arm, id);
      usages.add(arm);
    }
    if (Arm.is(arm, "Make_from_relationship")) {
      entity = "make_from_usage_option";
    } else if (Arm.is(arm, "Definitional_part_view_usage") && name.isEmpty()) {
      name = Conventions.DEFINITIONAL_USAGE;
    } else if (Arm.is(arm, "Definitional_part_view_usage")) {
      entity = DEFINITIONAL;
      mim.note(
          "A Definitional_part_view_usage with a relation_type is written as "
              + DEFINITIONAL
              + ", which the first edition of AP242 lacks.");
      if (isRepeated("pair", arm.get("relating_view"), arm.get("related_view"))) {
        mim.note(
            "Two definitional usages have the same ends, which AP242 forbids ("
                + DEFINITIONAL
                + ".UR1).");
      }
    }
    Instance made =
        mim.define(arm, List.of(entity))
            .set("id", id)
            .set("name", name)
            .set("description", arm.get("description"));
    if (Arm.is(arm, "Make_from_relationship")) {
      finishMakeFrom(arm, made);
    }
    finishEnds(arm, made);
  }

  /** Peels off the views that nothing uses; any usage that remains is on or below a cycle. */
  public void finish() {
    Map<@Nullable Object, List<Instance>> below = new HashMap<>();
    Map<@Nullable Object, Integer> uses = new HashMap<>();
    for (Instance usage : usages) {
      below.computeIfAbsent(usage.get("relating_view"), key -> new ArrayList<>()).add(usage);
      uses.merge(usage.get("related_view"), 1, Integer::sum);
    }
    Deque<Instance> free = new ArrayDeque<>();
    usages.stream()
        .filter(usage -> !uses.containsKey(usage.get("relating_view")))
        .forEach(free::add);
    int remaining = usages.size();
    while (!free.isEmpty()) {
      Object view = free.remove().get("related_view");
      remaining--;
      if (uses.merge(view, -1, Integer::sum) == 0) {
        free.addAll(below.getOrDefault(view, List.of()));
      }
    }
    if (remaining > 0) {
      mim.note(
          "Usages of all kinds together form a cycle, which AP242 forbids (product_definition_usage.WR1).");
    }
  }

  private void finishMakeFrom(Instance arm, Instance made) {
    List<String> remarks = new ArrayList<>();
    Object ranking = arm.get("priority");
    if (ranking == null) {
      remarks.add(Conventions.NO_PRIORITY);
      BigInteger last =
          lastPriorities
              .getOrDefault(arm.get("relating_view"), BigInteger.ZERO)
              .add(BigInteger.ONE);
      ranking = last.bitLength() < Long.SIZE ? (Object) last.longValue() : last;
    }
    Object quantity = mim.value(arm, "quantity");
    if (quantity == null) {
      remarks.add(Conventions.NO_QUANTITY);
      quantity =
          mim.share(
              "measure_with_unit", new Values.Typed("COUNT_MEASURE", 1.0), units.filler(null));
    }
    made.set("ranking", ranking)
        .set("ranking_rationale", Conventions.join(remarks))
        .set("quantity", quantity);
  }

  private void finishEnds(Instance arm, Instance made) {
    made.set("relating_product_definition", mim.value(arm, "relating_view"))
        .set("related_product_definition", mim.value(arm, "related_view"));
    shapes.attach(arm);
  }

  private Object uniqueId(Instance usage, Object id) {
    if (!isRepeated("id", id, usage.get("relating_view"), usage.get("related_view"))) {
      return id;
    } else if (usage.get("id") == null) {
      return madeUpId();
    }
    mim.note(
        "Two usages have the same id and the same ends, which AP242 forbids (product_definition_usage.UR1).");
    return id;
  }

  private String madeUpId() {
    madeUpIds++;
    return Conventions.MADE_UP_ID + madeUpIds;
  }

  private boolean isRepeated(@Nullable Object... key) {
    return !keys.add(Arrays.asList(key));
  }
}
