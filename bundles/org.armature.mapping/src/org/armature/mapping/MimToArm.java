package org.armature.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.armature.mapping.internal.Arm;
import org.armature.mapping.internal.ArmView;
import org.armature.mapping.internal.Arrangement;
import org.armature.mapping.internal.Ledger;
import org.armature.mapping.internal.Salvage;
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
    return ArmView.of(mim, Ledger.NONE);
  }

  /** The view as a valid population of its own, named and ordered for people to read. */
  public static Mapped convert(Population mim) {
    Ledger ledger = new Ledger();
    Population view = ArmView.of(mim, ledger);
    Salvage salvage = new Salvage(view.instances());
    List<Instance> kept =
        salvage.kept(instance -> instance.label() != null || !Arm.isHelper(instance));
    Map<String, Integer> leftBehind = ledger.leftBehind(mim, kept);
    List<String> notes = new ArrayList<>();
    Set<String> spoilt = new TreeSet<>();
    for (Instance instance : kept) {
      for (String attribute : salvage.spoilt(instance)) {
        spoilt.add(instance.type() + "." + attribute);
        leftBehind.merge(instance.type() + "." + attribute, 1, Integer::sum);
      }
    }
    if (!spoilt.isEmpty()) {
      notes.add(
          "Where the file's value is faulty or has no ARM form, these are unset, empty or unspecified: "
              + String.join(", ", spoilt)
              + ".");
    }
    if (kept.stream().anyMatch(instance -> Arm.is(instance, "Unmapped_geometry"))) {
      notes.add(
          "An Unmapped_geometry only names the geometry that it stands for; keep the STEP file for the geometry itself.");
    }
    return new Mapped(Arrangement.of(kept), leftBehind, notes);
  }
}
