package org.armature.mapping;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.InstanceCopies;
import org.armature.mapping.internal.layout.LabelGenerator;
import org.armature.mapping.internal.loss.RoundTripComparison;
import org.armature.mapping.internal.loss.StructuralRepair;
import org.armature.mapping.internal.modules.MappingModule;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;

/** Writes ARM data as AP242. */
public final class ArmToMim {
  private ArmToMim() {}

  /**
   * Converts a population with all that it imports. Its structural check must have run, so that
   * faulty values are known; they are left behind.
   */
  public static MappingResult convert(Population arm) {
    return convert(arm, MappingModule.ALL);
  }

  static MappingResult convert(Population arm, List<MappingModule> modules) {
    MimDraft draft = new MimDraft();
    modules.forEach(module -> module.writer().accept(draft));
    List<Instance> given = arm.instances();
    Map<Instance, Instance> copies = InstanceCopies.of(given, place -> given.get(place).number());
    List<Instance> valid =
        new StructuralRepair(List.copyOf(copies.values()), draft::hasRule).kept(instance -> true);
    Map<Instance, List<Instance>> users = ArmEntities.users(valid);
    LabelGenerator labels = labels(valid, users);

    Predicate<Instance> inline =
        one -> users.getOrDefault(one, List.of()).size() == 1 && labels.of(one) == null;
    Map<Instance, Instance> numbered = InstanceCopies.of(draft.write(valid, inline), i -> i + 1);
    Population mim = draft.newPopulation();
    numbered.values().forEach(mim::add);
    Map<Instance, Long> written = new IdentityHashMap<>();
    for (Instance instance : valid) {
      Instance main = numbered.get(draft.image(instance));
      String label = labels.of(instance);
      if (main != null) {
        written.put(instance, main.number());
        main.setOrigin(label == null ? main.origin() : Origin.labelled(label));
      }
    }

    RoundTripComparison comparison = new RoundTripComparison(copies, MimToArm.view(mim), written);
    List<String> notes = new ArrayList<>(draft.notes());
    notes.addAll(comparison.notes);
    if (given.stream().anyMatch(instance -> instance.hasFaults() || !instance.type().isRegular())) {
      notes.add(
          "The input has structural errors, which validate lists. Faulty values, and what cannot do without them, were left behind.");
    }
    return new MappingResult(mim, comparison.leftBehind, notes);
  }

  /**
   * The way back takes labels as the sign that nothing may be merged, and keeps an unused helper
   * only if it has one.
   */
  private static LabelGenerator labels(List<Instance> valid, Map<Instance, List<Instance>> users) {
    boolean unlabelled = valid.stream().allMatch(instance -> instance.label() == null);
    return new LabelGenerator(
        valid,
        instance -> {
          int uses = users.getOrDefault(instance, List.of()).size();
          return instance.number() != Instance.UNNUMBERED
              || uses > 1
              || uses == 0 && (unlabelled || ArmEntities.isHelper(instance));
        });
  }
}
