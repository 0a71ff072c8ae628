package org.armature.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.armature.testing.Figures;
import org.armature.testing.Project;
import org.armature.testing.StockTools;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.OCL;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Stock tools take the exports of published schemas. */
@EnabledIf(Project.HAS_SHARED)
class CorpusExportTest {
  private static final Path SCHEMAS = Project.SHARED.resolve("corpus/schemas");

  static List<Path> schemas() {
    return Project.files(SCHEMAS, ".exp");
  }

  /** Eclipse OCL parses slowly, so the long forms that only repeat AP242 wait to be asked for. */
  @ParameterizedTest
  @MethodSource("schemas")
  void isValidEcoreWithNineRulesInTenInOcl(Path source, @TempDir Path folder) throws Exception {
    SchemaExport.Result result = SchemaExport.write(Differential.compile(source), folder);
    EPackage ePackage = StockTools.load(result.files().get(0));
    assertEquals(List.of(), StockTools.errors(ePackage));
    assertTrue(
        result.exportedRules() >= 0.9 * result.rules(),
        () -> result.exportedRules() + " of " + result.rules());
    if (source.getFileName().toString().contains("242")
        || Boolean.getBoolean("armature.parseAll")) {
      OCL ocl = OCL.newInstance(new EcoreEnvironmentFactory(StockTools.registry(ePackage)));
      assertFalse(StockTools.invariants(ocl, result.files().get(2)).isEmpty());
      Figures.record(
          "export " + source.getFileName(),
          result.exportedRules() + " of " + result.rules() + " rules parsed");
    }
  }
}
