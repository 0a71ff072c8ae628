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
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.step.StepFile;
import org.jspecify.annotations.Nullable;

/** Reads STEP data as the modules' ARM. */
public final class MimToArm {
  private MimToArm() {}

  /** Whether the schema has the MIM's product entities. */
  public static boolean applies(Schema schema) {
    return schema.entity("product") != null
        && schema.entity("product_definition_formation") != null
        && schema.entity("product_definition") != null;
  }

  /** The whole view. Time and memory are linear in the input. */
  public static ArmView view(StepFile mim) {
    return read(mim.population(), mim, MappingModule.ALL, LossAccount.NONE);
  }

  static Population view(Population mim) {
    return view(explained(mim)).population();
  }

  /** The view of the core modules alone, on which {@code validate} runs their rules. */
  public static Population coreView(Population mim) {
    return read(mim, null, MappingModule.CORE, LossAccount.NONE).population();
  }

  /** The view as a valid population of its own, named and ordered for people to read. */
  public static MappingResult convert(Population mim) {
    LossAccount account = new LossAccount();
    ArmView view = read(mim, explained(mim), MappingModule.ALL, account);
    StructuralRepair repair = new StructuralRepair(view.population().instances(), instance -> true);
    List<Instance> kept =
        repair.kept(instance -> instance.label() != null || ArmEntities.standsAlone(instance));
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

  private static StepFile explained(Population mim) {
    Referrers referrers = new Referrers(mim);
    return new StepFile(mim, () -> referrers, BundledSchemas::mim);
  }

  private static ArmView read(
      Population mim, @Nullable StepFile step, List<MappingModule> modules, LossAccount account) {
    ArmDraft draft = new ArmDraft(mim, step, account);
    for (MappingModule module : modules) {
      module.reader().accept(draft);
    }
    return draft.read();
  }
}
