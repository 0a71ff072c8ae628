package org.armature.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.layout.ReadableLayout;
import org.armature.mapping.internal.loss.LossAccount;
import org.armature.mapping.internal.loss.StructuralRepair;
import org.armature.mapping.internal.modules.MappingModule;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;

/** Reads STEP data as the modules' ARM. */
public final class MimToArm {
  private MimToArm() {}

  /** Whether the schema has the MIM's product entities. */
  public static boolean applies(Schema schema) {
    return schema.entity("product") != null
        && schema.entity("product_definition_formation") != null
        && schema.entity("product_definition") != null;
  }

  /**
   * The ARM instances that a population stands for, each with the name and place of its source. A
   * value is of its attribute's type, or unreadable. Time and memory are linear in the input.
   */
  public static Population view(Population mim) {
    return read(mim, LossAccount.NONE);
  }

  /** The view as a valid population of its own, named and ordered for people to read. */
  public static MappingResult convert(Population mim) {
    LossAccount account = new LossAccount();
    StructuralRepair repair =
        new StructuralRepair(read(mim, account).instances(), instance -> true);
    List<Instance> kept =
        repair.kept(instance -> instance.label() != null || !ArmEntities.isHelper(instance));
    Map<String, Integer> leftBehind = account.leftBehind(mim, kept);
    Map<String, Integer> spoilt = repair.spoilt(kept);
    leftBehind.putAll(spoilt);
    List<String> notes = new ArrayList<>();
    if (!spoilt.isEmpty()) {
      notes.add(
          "Where the file's value is faulty or has no ARM form, these are unset, empty or unspecified: "
              + String.join(", ", spoilt.keySet())
              + ".");
    }
    if (kept.stream().anyMatch(instance -> ArmEntities.is(instance, "Unmapped_geometry"))) {
      notes.add(
          "An Unmapped_geometry only names the geometry that it stands for; keep the STEP file for the geometry itself.");
    }
    return new MappingResult(ReadableLayout.of(kept), leftBehind, notes);
  }

  private static Population read(Population mim, LossAccount account) {
    ArmDraft draft = new ArmDraft(mim, account);
    for (MappingModule module : MappingModule.ALL) {
      module.reader().accept(draft);
    }
    return draft.read();
  }
}
