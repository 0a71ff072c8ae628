package org.armature.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.armature.model.bundled.BundledSchemas;
import org.armature.ocl.OclDocument;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.ecore.Metamodel;
import org.armature.testing.Project;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ocl.OCLInput;
import org.eclipse.ocl.ParserException;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.OCL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MetamodelTest {
  private static final String EXPRESS = "urn:armature:express";

  static List<Schema> schemas() {
    return List.of(BundledSchemas.arm(), BundledSchemas.mim());
  }

  /** Such as that an optional aggregate has its {@code hasX()}, and no annotation repeats Ecore. */
  @ParameterizedTest
  @MethodSource("schemas")
  void theModelFollowsTheConventionsOfTheExport(Schema schema) {
    List<EPackage> packages = List.copyOf(EcoreUtil.copyAll(Metamodel.of(schema).packages()));
    packages.forEach(ePackage -> ePackage.getEClassifiers().forEach(MetamodelTest::keepToEcore));
    Schema plain = Metamodel.read(schema.name(), packages, "urn:test", List.of());
    EPackage exported = Metamodel.documentedPackage(plain);
    exported.eAllContents().forEachRemaining(MetamodelTest::restoreLowerBound);
    assertEquals(outline(List.of(exported)), outline(packages));
  }

  /** A bundled feature keeps its bound though a subtype derives it: our validator knows of that. */
  private static void restoreLowerBound(EObject object) {
    if (object instanceof EStructuralFeature feature
        && EcoreUtil.getAnnotation(feature, EXPRESS, "required") != null) {
      EMap<String, String> details = feature.getEAnnotation(EXPRESS).getDetails();
      details.removeKey("required");
      String least = details.removeKey("minSize");
      feature.setLowerBound(least == null ? 1 : Integer.parseInt(least));
    }
  }

  /** The export would inherit from every supertype, and rename the features that then clash. */
  private static void keepToEcore(EClassifier classifier) {
    if (classifier.getEAnnotation(EXPRESS).getDetails().removeKey("supertypes") != null) {
      classifier.getEAnnotations().remove(classifier.getEAnnotation(EXPRESS + ":redeclared"));
    }
  }

  /** Anything more would change what {@code validate} says of a file whose schema is missing. */
  @Test
  void theCoreOfTheMimIsItsProductStructure() {
    assertEquals(
        List.of(
            "support",
            "measures",
            "representations",
            "productdefinitions",
            "behaviouridentificationandversion"),
        Metamodel.of(BundledSchemas.mimCore()).packages().stream().map(EPackage::getName).toList());
    assertEquals(
        List.of("item_defined_transformation"),
        members(BundledSchemas.mimCore(), "transformation"));
    assertEquals(
        List.of("functionally_defined_transformation", "item_defined_transformation"),
        members(BundledSchemas.mim(), "transformation"));
  }

  private static List<String> members(Schema schema, String select) {
    return ((SelectType) schema.type(select)).entities().stream().map(Entity::name).toList();
  }

  @ParameterizedTest
  @MethodSource("schemas")
  void everyElementIsDocumentedWithItsPart(Schema schema) {
    for (NamedType type : schema.types()) {
      assertTrue(type.documentation().contains("10303"), type.name());
      if (type instanceof Entity entity) {
        entity
            .attributes()
            .forEach(
                attribute ->
                    assertTrue(
                        attribute.documentation().contains("10303")
                            || entity.name().equals("Unmapped_geometry"),
                        attribute.toString()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("schemas")
  void stockOclParsesTheRules(Schema schema) throws IOException, ParserException {
    EPackage.Registry registry = new EPackageRegistryImpl();
    Metamodel.of(schema)
        .packages()
        .forEach(ePackage -> registry.put(ePackage.getNsURI(), ePackage));
    String text =
        Files.readString(
            Project.ROOT.resolve("bundles/org.armature.model/model/" + schema.name() + ".ocl"));
    OclDocument ours = OclDocument.parse(schema.name(), text);
    assertEquals(
        ours.size(),
        OCL.newInstance(new EcoreEnvironmentFactory(registry)).parse(new OCLInput(text)).size());
  }

  /**
   * A list of members may leave out those that Ecore adds, so it is not compared. Nor is the schema
   * of a carrier, which the export does not write.
   */
  private static List<String> details(EModelElement element) {
    boolean carrier = EcoreUtil.getAnnotation(element, EXPRESS, "typed") != null;
    return element.getEAnnotations().stream()
        .filter(annotation -> annotation.getSource().startsWith(EXPRESS))
        .flatMap(annotation -> annotation.getDetails().stream())
        .filter(detail -> !detail.getKey().equals("members"))
        .filter(detail -> !(carrier && detail.getKey().equals("schema")))
        .map(detail -> detail.getKey() + "=" + detail.getValue())
        .sorted()
        .toList();
  }

  private static List<String> outline(List<EPackage> packages) {
    List<String> lines = new ArrayList<>();
    for (EClassifier classifier :
        packages.stream().flatMap(ePackage -> ePackage.getEClassifiers().stream()).toList()) {
      lines.add(classifier.getName() + details(classifier));
      if (classifier instanceof EClass eClass) {
        lines.add(
            eClass.getName()
                + eClass.isAbstract()
                + eClass.getESuperTypes().stream().map(EClass::getName).sorted().toList()
                + eClass.getEOperations().size());
        for (EStructuralFeature feature : eClass.getEStructuralFeatures()) {
          lines.add(
              List.of(
                      eClass.getName(),
                      feature.getName(),
                      feature.getEType().getName(),
                      feature.getLowerBound(),
                      feature.getUpperBound(),
                      feature.isUnique(),
                      feature.isOrdered(),
                      feature.isUnsettable(),
                      feature.isDerived(),
                      details(feature))
                  .toString());
        }
      } else {
        lines.add(
            classifier.getName()
                + (classifier instanceof EEnum eEnum
                    ? eEnum.getELiterals().stream().map(EEnumLiteral::getName).sorted().toList()
                    : classifier.getInstanceClassName()));
      }
    }
    Collections.sort(lines);
    return lines;
  }
}
