package org.armature.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.model.arm.partdefinitionrelationship.MakeFromRelationship;
import org.armature.model.arm.products.Part;
import org.armature.model.arm.products.ProductsFactory;
import org.armature.model.arm.values.TypedAnyNumberValue;
import org.armature.model.arm.views.PartViewDefinition;
import org.armature.model.mim.productdefinitions.Product;
import org.armature.testing.Project;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as a toolchain uses it. */
class ArmatureTest {
  private final Armature armature = Armature.create();

  @TempDir Path folder;

  @Test
  void anArmFileGivesGeneratedObjectsAndTheirImports() throws IOException {
    Resource resource = armature.load(Project.RULE_CASES.resolve("make-from/quantity.arm"));
    MakeFromRelationship negative = (MakeFromRelationship) resource.getEObject("negative");
    assertEquals(
        -1.2, ((TypedAnyNumberValue) negative.getQuantity().getValueComponent()).getValue());
    assertEquals(
        "BAR-1",
        ((PartViewDefinition) negative.getRelatedView())
            .getDefinedVersion()
            .getOfProduct()
            .getId());
    assertEquals("common.arm", negative.getRelatedView().eResource().getURI().lastSegment());
  }

  @Test
  void anEditedArmFileKeepsItsNamesAndImports() throws IOException {
    Files.copy(Project.RULE_CASES.resolve("common.arm"), folder.resolve("common.arm"));
    Path file =
        Files.writeString(
            folder.resolve("cut.arm"),
            "import \"common.arm\"\nMake_from_relationship cut { relating_view: bracket, related_view: bar }\n");
    Resource resource = armature.load(file);
    ((MakeFromRelationship) resource.getEObject("cut")).setPriority(2);
    resource.save(null);
    assertEquals(
        "import \"common.arm\" Make_from_relationship cut { relating_view: bracket, related_view: bar, priority: 2 }",
        Files.readString(file).strip().replaceAll("\\s+", " "));
  }

  @Test
  void anEditedStepFileKeepsWhatNoClassHolds() throws IOException {
    String text =
        Files.readString(Project.RESOURCES.resolve("cases/mim-make-from.stp"))
            .replace("DATA;", "DATA;\n#99=ALIEN(#10,1.5);");
    Path file = Files.writeString(folder.resolve("part.stp"), text);
    Resource resource = armature.load(file);
    ((Product) resource.getEObject("10")).setName("Chassis");
    resource.save(null);
    assertTrue(Files.readString(file).contains("#10=PRODUCT('FRAME-1','Chassis',$,(#2));"));
    assertTrue(Files.readString(file).contains("#99=ALIEN(#10,1.5);"));
  }

  @Test
  void aResourceWithSyntaxErrorsIsNotSavedOverItsFile() throws IOException {
    Path file =
        Files.writeString(folder.resolve("broken.arm"), "Part a { id: \"1\" }\nPart b { id: }\n");
    Resource resource = armature.load(file);
    assertEquals(2, resource.getErrors().get(0).getLine());
    assertThrows(InputException.class, () -> resource.save(null));
    assertTrue(Files.readString(file).contains("Part b"));
  }

  @Test
  void objectsInAnyResourceAreValidatedAndWrittenAsStep() throws IOException {
    Part part = ProductsFactory.eINSTANCE.createPart();
    Resource resource = new XMIResourceImpl();
    resource.getContents().add(part);
    assertEquals(
        List.of("missing-attribute"),
        armature.validate(resource).findings().stream().map(Finding::rule).toList());
    part.setId("P-1");
    armature.save(resource, folder.resolve("part.stp"));
    assertTrue(Files.readString(folder.resolve("part.stp")).contains("PRODUCT('P-1'"));
  }

  @Test
  void stockEmfOpensOurXmi() throws IOException {
    armature.convert(
        Project.RULE_CASES.resolve("values/durations.arm"), folder.resolve("units.xmi"));
    Resource stock = new XMIResourceImpl(URI.createFileURI(folder.resolve("units.xmi").toString()));
    stock.load(null);
    assertEquals(
        "hour",
        ((org.armature.model.arm.values.ConversionBasedUnit) stock.getEObject("hour")).getName());
  }

  @Test
  void theVersionIsTheBuilds() throws IOException {
    assertTrue(
        Files.readString(Project.ROOT.resolve("pom.xml"))
            .contains("\n  <version>" + Armature.version()));
  }
}
