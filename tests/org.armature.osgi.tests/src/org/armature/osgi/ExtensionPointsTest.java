package org.armature.osgi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.core.Armature;
import org.armature.model.arm.partdefinitionrelationship.MakeFromRelationship;
import org.armature.model.arm.products.Part;
import org.armature.model.arm.values.ConversionBasedUnit;
import org.armature.model.arm.values.LengthUnit;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What another EMF tool sees, with a plain resource set and none of our code. */
class ExtensionPointsTest {
  @TempDir Path folder;

  private Path bracket;

  @BeforeEach
  void write() throws IOException {
    assertTrue(EMFPlugin.IS_ECLIPSE_RUNNING);
    bracket = Files.writeString(folder.resolve("bracket.arm"), Samples.BRACKET);
  }

  private static Resource open(Path file) {
    Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
    assertEquals(List.of(), resource.getErrors());
    return resource;
  }

  @Test
  void everyRegisteredPackageLoadsAndHasItsGenmodel() throws IOException {
    Map<String, URI> genmodels =
        new HashMap<>(EcorePlugin.getEPackageNsURIToGenModelLocationMap(false));
    genmodels.keySet().removeIf(namespace -> !namespace.startsWith("urn:armature:"));
    assertFalse(genmodels.isEmpty());
    for (Map.Entry<String, URI> entry : genmodels.entrySet()) {
      assertEquals(
          entry.getKey(), EPackage.Registry.INSTANCE.getEPackage(entry.getKey()).getNsURI());
      assertTrue(new ResourceSetImpl().getURIConverter().exists(entry.getValue(), null));
    }
  }

  @Test
  void armTextGivesGeneratedObjects() {
    assertEquals("BR-1", assertInstanceOf(Part.class, open(bracket).getEObject("bracket")).getId());
  }

  @Test
  void diagnosticianFindsTheRules() {
    Resource resource = open(bracket);
    assertEquals(
        Diagnostic.OK,
        Diagnostician.INSTANCE.validate(resource.getEObject("bracket")).getSeverity());
    Diagnostic verdict = Diagnostician.INSTANCE.validate(resource.getEObject("cut"));
    assertEquals(1, verdict.getChildren().size(), verdict::toString);
    assertTrue(verdict.toString().contains(Samples.BROKEN_RULE), verdict::toString);
  }

  @Test
  void aComplexInstanceIsOfBothItsClasses() {
    assertInch(open(bracket));
  }

  @Test
  void stockXmiOpensWhatWeWrite() throws IOException {
    Armature.create().convert(bracket, folder.resolve("bracket.xmi"));
    assertInch(open(folder.resolve("bracket.xmi")));
  }

  @Test
  void part21GivesGeneratedObjects() throws IOException {
    Armature.create().convert(bracket, folder.resolve("bracket.stp"));
    assertEquals(
        2,
        open(folder.resolve("bracket.stp")).getContents().stream()
            .filter(org.armature.model.mim.productdefinitions.Product.class::isInstance)
            .count());
  }

  private static void assertInch(Resource resource) {
    MakeFromRelationship cut =
        assertInstanceOf(MakeFromRelationship.class, resource.getEObject("cut"));
    EObject inch = cut.getQuantity().getUnit();
    assertEquals("inch", assertInstanceOf(LengthUnit.class, inch).getName());
    assertEquals(
        "millimetre",
        assertInstanceOf(ConversionBasedUnit.class, inch)
            .getConversionFactor()
            .getUnit()
            .getName());
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(inch).getSeverity());
  }
}
