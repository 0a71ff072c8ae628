package org.armature.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.armature.api.Surface.Accept;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The comparison itself, on breaks that are made for it. */
class PlantedBreakTest {
  @TempDir Path folder;

  public interface Original {
    String find(String name);
  }

  public interface Removed {}

  public interface Retyped {
    String find(CharSequence name);
  }

  public interface Throwing {
    String find(String name) throws IOException;
  }

  public interface Nulled {
    @Nullable String find(String name);
  }

  @Test
  void aChangedMethodIsABreak() throws IOException {
    for (Class<?> changed : List.of(Removed.class, Retyped.class, Throwing.class, Nulled.class)) {
      List<String> after =
          JavaFacts.of(changed).stream()
              .map(fact -> fact.replace(changed.getName(), Original.class.getName()))
              .toList();
      assertBreak(JavaFacts.of(Original.class), after, "#find(String): String");
    }
  }

  @Test
  void aChangedModelIsABreak() throws IOException {
    List<Consumer<EAttribute>> changes =
        List.of(
            id -> id.setName("number"),
            id -> id.setLowerBound(1),
            id -> id.setUpperBound(-1),
            id -> id.setEType(EcorePackage.Literals.EINT),
            id -> id.getEContainingClass().getEPackage().setNsURI("urn:other"),
            EcoreUtil::remove);
    for (Consumer<EAttribute> change : changes) {
      EAttribute id = EcoreFactory.eINSTANCE.createEAttribute();
      id.setName("id");
      id.setEType(EcorePackage.Literals.ESTRING);
      EClass part = EcoreFactory.eINSTANCE.createEClass();
      part.setName("Part");
      part.getEStructuralFeatures().add(id);
      EPackage parts = EcoreFactory.eINSTANCE.createEPackage();
      parts.setNsURI("urn:parts");
      parts.getEClassifiers().add(part);
      List<String> before = ModelFacts.of(parts);
      change.accept(id);
      assertBreak(before, ModelFacts.of(parts), "- urn:parts#Part.id");
    }
  }

  @Test
  void aRenamedOptionIsABreak() throws IOException {
    assertBreak(command("--out"), command("--output"), "- tool --out takes");
  }

  private static List<String> command(String option) {
    return ToolFacts.of(
        CommandSpec.create().name("tool").addOption(OptionSpec.builder(option).build()));
  }

  @Test
  void anAdditionFailsUntilItIsRecorded() throws IOException {
    Path record = Files.write(folder.resolve("record"), List.of("old"));
    Surface grown = Surface.of(List.of("old", "new"));
    String complaint = grown.compareWith(record, Accept.NOTHING).orElseThrow();
    assertTrue(complaint.contains("+ new") && complaint.endsWith("=additions"), complaint);
    assertEquals(Optional.empty(), grown.compareWith(record, Accept.ADDITIONS));
    assertEquals(Optional.empty(), grown.compareWith(record, Accept.NOTHING));
  }

  private void assertBreak(List<String> before, List<String> after, String lost)
      throws IOException {
    Path record = Files.write(folder.resolve("record"), before);
    for (Accept accept : List.of(Accept.ADDITIONS, Accept.NOTHING)) {
      String complaint = Surface.of(after).compareWith(record, accept).orElseThrow();
      assertTrue(complaint.startsWith("This breaks") && complaint.contains(lost), complaint);
    }
    assertEquals(Optional.empty(), Surface.of(after).compareWith(record, Accept.BREAKS));
    assertEquals(Optional.empty(), Surface.of(after).compareWith(record, Accept.NOTHING));
  }
}
