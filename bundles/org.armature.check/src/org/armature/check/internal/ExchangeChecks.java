package org.armature.check.internal;

import java.util.List;
import org.armature.check.CheckRule;
import org.armature.check.internal.external.ExternalCheck;

/** The list of our own checks, in the order in which they run. */
public final class ExchangeChecks {
  public static final List<ExchangeCheck> ALL =
      List.of(
          // Units and products
          new ExternalCheck()
          // Shapes
          // Meshes, PMI and IFC
          );

  private ExchangeChecks() {}

  public static List<CheckRule> rules() {
    return ALL.stream().flatMap(check -> check.rules().stream()).toList();
  }
}
