package org.armature.mapping.internal.modules.views;

import java.util.LinkedHashSet;
import java.util.Set;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;

/** Reads views and their contexts. */
public final class ViewReader {
  static final String CONTEXT = "product_definition_context";
  static final String PART_DEFINITION = "part definition";
  static final String ADDITIONAL_CONTEXT = "additional context";
  static final String STAGE_IN_WORDS = "stage in free words";
  static final String DOMAIN_IN_WORDS = "domain in free words";
  static final String STAGES = "LIFE_CYCLE_STAGE_ENUMERATION";

  private static final Backlink ASSOCIATION = new Backlink(CONTEXT + "_association", "definition");

  public static void addRules(ArmDraft arm) {
    arm.mapAll("product_definition", mim -> view(mim, ""));
  }

  /** Makes a view, which is also of the subtype unless that is empty. */
  public static Instance view(MimInstance mim, String subtype) {
    Object version = mim.map("formation", "product_definition_formation");
    boolean ofPart = ArmEntities.mayBe(version, "Part_version");
    String entity = ofPart ? "Part_view_definition" : "Product_view_definition";
    Instance arm = mim.make(subtype.isEmpty() ? entity : entity + " & " + subtype);
    Object id = mim.text("id");
    // A plain view must have an id, so there an empty one stays.
    arm.set("id", ofPart || !subtype.isEmpty() ? MimStrings.optional(id) : id)
        .set("name", mim.optionalText("description"))
        .set("additional_characterization", mim.sideValue(Backlink.NAME, arm))
        .set("initial_context", context(mim, "Initial", ofPart))
        .set("defined_version", version);
    Set<Instance> contexts = new LinkedHashSet<>();
    for (MimInstance link : mim.users(ASSOCIATION)) {
      MimInstance role = link.follow("role", CONTEXT + "_role");
      if (role.hasMark("name", ADDITIONAL_CONTEXT)
          && context(link, "Additional", ofPart) instanceof Instance context) {
        contexts.add(context);
        link.carriedBy(arm);
        role.carriedBy(arm);
      }
    }
    return ShapeReader.attach(mim, arm.set("additional_contexts", contexts.toArray()));
  }

  /** The enumeration of application domains for an initial or an additional context. */
  static String domains(String kind) {
    return Names.upper(kind) + "_APPLICATION_DOMAIN_ENUMERATION";
  }

  private static Object context(MimInstance user, String kind, boolean ofPart) {
    Object context =
        user.follow("frame_of_reference", CONTEXT).checked().image(kind, mim -> context(mim, kind));
    if (ofPart && context instanceof Instance arm) {
      arm.define(ArmEntities.instanceType(kind + "_part_view_definition_context"), arm.values());
    }
    return context;
  }

  private static Instance context(MimInstance mim, String kind) {
    Instance arm = mim.make(kind + "_view_definition_context");
    mim.hasMark("name", PART_DEFINITION);
    MimInstance application = mim.follow("frame_of_reference", "application_context").checked();
    Object domain = application.carriedBy(arm).text("application");
    Object remarks = application.user(Backlink.ID).peek("attribute_value");
    boolean freeStage = MimStrings.says(remarks, STAGE_IN_WORDS);
    boolean freeDomain = MimStrings.says(remarks, DOMAIN_IN_WORDS);
    if (freeStage || freeDomain) {
      application.sideValue(Backlink.ID, arm);
    }
    Object stage = mim.text("life_cycle_stage");
    return arm.set("description", application.sideValue(Backlink.DESCRIPTION, arm))
        .set("life_cycle_stage", choice(stage, STAGES, "LIFE_CYCLE_STAGE_STRING", freeStage))
        .set(
            "application_domain",
            choice(domain, domains(kind), "APPLICATION_DOMAIN_STRING", freeDomain));
  }

  private static Object choice(Object words, String enumeration, String string, boolean free) {
    Symbol item = free ? null : MimStrings.item(enumeration, words);
    if (item != null) {
      return new Values.Typed(enumeration, item);
    }
    return words instanceof String ? new Values.Typed(string, words) : words;
  }
}
