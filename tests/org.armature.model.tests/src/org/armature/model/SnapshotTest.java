package org.armature.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.armature.model.bundled.BundledModel;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Entity;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The command line's snapshots say all that Ecore and OCL do. */
class SnapshotTest {
  @ParameterizedTest
  @EnumSource(BundledModel.class)
  void aRestoredSchemaHasTheSameDeclarationsRulesAndClasses(BundledModel model) throws IOException {
    Schema original =
        switch (model) {
          case ARM -> BundledSchemas.arm();
          case MIM -> BundledSchemas.mim();
          case MIM_CORE -> BundledSchemas.mimCore();
        };
    Schema restored = model.restore(model.snapshot()).schema();
    assertEquals(rules(original), rules(restored));
    assertTrue(
        EcoreUtil.equals(
            Metamodel.documentedPackage(original), Metamodel.documentedPackage(restored)));
    for (Entity entity : original.entities()) {
      Entity twin = restored.entity(entity.name());
      assertEquals(entity.variesByEdition(), twin.variesByEdition());
      assertSame(Metamodel.of(original).eClass(entity), Metamodel.of(restored).eClass(twin));
    }
  }

  private static List<String> rules(Schema schema) {
    return schema.rules().stream()
        .map(rule -> rule.id() + rule.text().get() + rule.meaning().get())
        .toList();
  }
}
