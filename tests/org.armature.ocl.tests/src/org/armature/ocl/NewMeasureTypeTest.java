package org.armature.ocl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Metamodel;
import org.armature.testing.Project;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.junit.jupiter.api.Test;

class NewMeasureTypeTest {
  private static final Path MODEL = Project.ROOT.resolve("bundles/org.armature.model/model");

  @Test
  void theQuantityRulesCoverItWithNoChangeToTheOcl() throws IOException {
    Schema schema = armWithMassMeasure();
    Population population = new Population(SchemaChoice.of(schema), new Envelope());
    for (Object amount : List.of(-1.5, 1.5, -5_000_000_000L)) {
      Instance quantity = new Instance(schema.instanceType(schema.entity("Value_with_unit")));
      population.add(quantity.set("value_component", new Values.Typed("MASS_MEASURE", amount)));
      for (String entity : List.of("Make_from_relationship", "Next_assembly_usage")) {
        Instance usage = new Instance(schema.instanceType(schema.entity(entity)));
        population.add(usage.set("quantity", quantity)).setPosition(usage.index(), 1);
      }
    }
    Findings findings = new Findings();
    CheckContext check = new CheckContext(population, findings, CheckContext.Settings.DEFAULT);
    StructuralRules.run(check);
    String rules = Files.readString(MODEL.resolve("arm.ocl"));
    OclRuleSet.bundled(schema, OclDocument.parse("arm.ocl", rules)).check(check);
    assertEquals(
        List.of(
            "1 Make_from_relationship.WR2",
            "2 Assembly_component_relationship.WR1",
            "7 Make_from_relationship.WR2",
            "8 Assembly_component_relationship.WR1"),
        findings.sorted().stream()
            .filter(finding -> !finding.rule().equals("missing-attribute"))
            .map(finding -> finding.line() + " " + finding.rule())
            .toList());
  }

  private static Schema armWithMassMeasure() throws IOException {
    URI file = URI.createFileURI(MODEL.resolve("arm.ecore").toString());
    Resource ecore = new EcoreResourceFactoryImpl().createResource(file);
    new ResourceSetImpl().getResources().add(ecore);
    ecore.load(null);
    EDataType type = EcoreUtil.copy((EDataType) ecore.getEObject("//values/CountMeasure"));
    type.setName("MassMeasure");
    EcoreUtil.setAnnotation(type, "urn:armature:express", "type", "mass_measure");
    EClass carrier = EcoreUtil.copy((EClass) ecore.getEObject("//values/TypedCountMeasure"));
    carrier.setName("TypedMassMeasure");
    carrier.getEStructuralFeature("value").setEType(type);
    EcoreUtil.setAnnotation(carrier, "urn:armature:express", "typed", "mass_measure");
    ((EPackage) ecore.getEObject("//values")).getEClassifiers().addAll(List.of(type, carrier));
    EPackage root = (EPackage) ecore.getContents().get(0);
    return Metamodel.read(root.getName(), root.getESubpackages(), root.getNsURI(), List.of());
  }
}
