package org.armature.check.internal;

import java.util.List;
import org.armature.check.CheckRule;
import org.armature.check.internal.brep.DegenerateGeometryCheck;
import org.armature.check.internal.brep.ShellCheck;
import org.armature.check.internal.external.ExternalCheck;
import org.armature.check.internal.pmi.DatumRules;
import org.armature.check.internal.pmi.FeatureCheck;
import org.armature.check.internal.pmi.LimitsCheck;
import org.armature.check.internal.product.AssemblyCheck;
import org.armature.check.internal.product.AssemblyPropertiesCheck;
import org.armature.check.internal.product.ContextUnitsCheck;
import org.armature.check.internal.product.PartPropertiesCheck;
import org.armature.check.internal.product.PlacementCheck;
import org.armature.check.internal.product.ShapeLinkCheck;
import org.armature.check.internal.product.StatedCountsCheck;
import org.armature.check.internal.product.UnitDefinitionCheck;

/**
 * The list of our own checks, in the order in which they run. Later ones may use what earlier ones
 * find.
 */
public final class ExchangeChecks {
  public static final List<ExchangeCheck> ALL =
      List.of(
          new EditionCheck(),
          new UnitDefinitionCheck(),
          new ShapeLinkCheck(),
          new AssemblyCheck(),
          new PlacementCheck(),
          new ExternalCheck(),
          new DegenerateGeometryCheck(),
          new ShellCheck(),
          new MeshCheck(),
          new ContextUnitsCheck(),
          new FeatureCheck(),
          new DatumRules(),
          new LimitsCheck(),
          new PartPropertiesCheck(),
          new AssemblyPropertiesCheck(),
          new StatedCountsCheck(),
          new IfcCheck());

  private ExchangeChecks() {}

  public static List<CheckRule> rules() {
    return ALL.stream().flatMap(check -> check.rules().stream()).toList();
  }
}
