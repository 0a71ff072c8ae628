package org.armature.mapping.internal.modules.views;

import java.util.ArrayList;
import java.util.List;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.shapes.ShapeWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes views and their contexts. */
public final class ViewWriter {
  public static void addRules(MimDraft mim) {
    mim.mapAll("View_definition_context", ViewWriter::context);
    mim.mapAll("Product_view_definition", (draft, arm) -> view(draft, arm, "product_definition"));
  }

  /** Writes a view as a product_definition, or as a subtype of it. */
  public static Instance view(MimDraft mim, Instance arm, String entity) {
    Object id = arm.get("id");
    boolean plain = id != null && ArmEntities.isExactly(arm, "Product_view_definition");
    Instance view =
        mim.copy(arm, entity)
            .set("id", plain ? id : MimStrings.required(id))
            .set("description", arm.get("name"))
            .set("formation", mim.value(arm, "defined_version"))
            .set("frame_of_reference", mim.value(arm, "initial_context"));
    mim.side("name", arm.get("additional_characterization"), view);
    for (Object context : Values.elements(mim.value(arm, "additional_contexts"))) {
      Instance role = mim.share(ViewReader.CONTEXT + "_role", ViewReader.ADDITIONAL_CONTEXT, null);
      mim.add(ViewReader.CONTEXT + "_association", view, context, role);
    }
    ShapeWriter.attach(mim, arm);
    return view;
  }

  private static void context(MimDraft mim, Instance arm) {
    Object stage = arm.get("life_cycle_stage");
    Object domain = arm.get("application_domain");
    Instance application = mim.add("application_context", words(domain));
    boolean ofParts =
        ArmEntities.isAny(
            arm, "Initial_part_view_definition_context", "Additional_part_view_definition_context");
    String name = ofParts ? ViewReader.PART_DEFINITION : "";
    mim.define(arm, ViewReader.CONTEXT, name, application, words(stage));
    mim.side("description", arm.get("description"), application);
    List<String> remarks = new ArrayList<>();
    if (readsAsItem(stage, ViewReader.STAGES)) {
      remarks.add(ViewReader.STAGE_IN_WORDS);
    }
    String kind = ArmEntities.is(arm, "Initial_view_definition_context") ? "Initial" : "Additional";
    if (readsAsItem(domain, ViewReader.domains(kind))) {
      remarks.add(ViewReader.DOMAIN_IN_WORDS);
    }
    mim.side("id", remarks.isEmpty() ? null : MimStrings.join(remarks), application);
  }

  private static @Nullable Object words(@Nullable Object choice) {
    Object value = choice instanceof Values.Typed typed ? typed.value() : choice;
    return value instanceof Symbol item ? MimStrings.words(item) : value;
  }

  private static boolean readsAsItem(@Nullable Object choice, String enumeration) {
    return choice instanceof Values.Typed typed
        && MimStrings.item(enumeration, typed.value()) != null;
  }
}
