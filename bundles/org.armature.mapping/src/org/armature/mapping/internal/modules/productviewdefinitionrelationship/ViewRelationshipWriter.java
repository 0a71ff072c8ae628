package org.armature.mapping.internal.modules.productviewdefinitionrelationship;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.shapes.ShapeWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Writes the relationships between views. */
public final class ViewRelationshipWriter {
  private static final String UNIQUE_ID = ViewRelationshipReader.USAGE + ".UR1";

  public static void addRules(MimDraft mim) {
    mim.mapAll("View_definition_relationship", ViewRelationshipWriter::relationship);
    mim.afterAll(ViewRelationshipWriter::noteCycle);
  }

  /** Writes a View_definition_relationship, or a subtype of it, that is still to be connected. */
  public static Instance define(MimDraft mim, Instance arm, String entity) {
    String id = MimStrings.required(arm.get("id"));
    if (ArmEntities.is(arm, "View_definition_usage")
        && mim.isRepeated(UNIQUE_ID, id, arm.get("relating_view"), arm.get("related_view"))) {
      if (arm.get("id") == null) {
        id = mim.madeUpId();
      } else {
        mim.noteBreach(UNIQUE_ID, "Two usages have the same id and the same ends");
      }
    }
    return mim.copy(arm, entity, "description")
        .set("id", id)
        .set("name", MimStrings.required(arm.get("relation_type")));
  }

  /** Writes the ends and the shapes. */
  public static void connect(MimDraft mim, Instance arm) {
    mim.image(arm)
        .set(ViewRelationshipReader.RELATING, mim.value(arm, "relating_view"))
        .set(ViewRelationshipReader.RELATED, mim.value(arm, "related_view"));
    ShapeWriter.attach(mim, arm);
  }

  private static void relationship(MimDraft mim, Instance arm) {
    boolean usage = ArmEntities.is(arm, "View_definition_usage");
    define(mim, arm, usage ? ViewRelationshipReader.USAGE : ViewRelationshipReader.RELATIONSHIP);
    connect(mim, arm);
  }

  /** Peels off the views that nothing uses; any usage that remains is on or below a cycle. */
  private static void noteCycle(MimDraft mim) {
    List<Instance> usages = mim.sources("View_definition_usage", "Next_assembly_usage");
    Map<@Nullable Object, List<Instance>> below = new HashMap<>();
    Map<@Nullable Object, Integer> uses = new HashMap<>();
    for (Instance usage : usages) {
      below.computeIfAbsent(usage.get("relating_view"), key -> new ArrayList<>()).add(usage);
      uses.merge(usage.get("related_view"), 1, Integer::sum);
    }
    List<Instance> peeled = new ArrayList<>(usages);
    peeled.removeIf(usage -> uses.containsKey(usage.get("relating_view")));
    for (int i = 0; i < peeled.size(); i++) {
      Object view = peeled.get(i).get("related_view");
      if (uses.merge(view, -1, Integer::sum) == 0) {
        peeled.addAll(below.getOrDefault(view, List.of()));
      }
    }
    if (peeled.size() < usages.size()) {
      mim.noteBreach("product_definition_usage.WR1", "Usages of all kinds together form a cycle");
    }
  }
}
