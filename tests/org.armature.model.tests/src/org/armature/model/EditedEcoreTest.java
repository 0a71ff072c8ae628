package org.armature.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Objects;
import org.armature.schema.Schema;
import org.armature.schema.Symbol;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Metamodel;
import org.armature.testing.Project;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A change to {@code arm.ecore}, such as the Ecore editor makes, is a change to the checks. */
class EditedEcoreTest {
  private Resource ecore;

  @BeforeEach
  void open() {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("ecore", new EcoreResourceFactoryImpl());
    String file = Project.ROOT.resolve("bundles/org.armature.model/model/arm.ecore").toString();
    ecore = resources.getResource(URI.createFileURI(file), true);
  }

  @Test
  void aLowerBoundMakesAnAttributeRequired() {
    assertEquals(List.of(), faults("Part", "name", null));
    feature("products/Product/name").setLowerBound(1);
    assertEquals(List.of("missing-attribute"), faults("Part", "name", null));
  }

  @Test
  void anUpperBoundLimitsAnAggregate() {
    double[] three = {1, 2, 3};
    assertEquals(List.of(), faults("Direction", "direction_ratios", three));
    feature("shapes/Direction/directionRatios").setUpperBound(2);
    assertEquals(List.of("aggregate-size"), faults("Direction", "direction_ratios", three));
  }

  @Test
  void uniqueForbidsDuplicates() {
    double[] twice = {1, 1};
    assertEquals(List.of(), faults("Direction", "direction_ratios", twice));
    feature("shapes/Direction/directionRatios").setUnique(true);
    assertEquals(List.of("duplicate-member"), faults("Direction", "direction_ratios", twice));
  }

  @Test
  void theTypeDecidesWhatFits() {
    assertEquals(List.of("attribute-type"), faults("Part", "id", 7L));
    feature("products/Product/id").setEType(EcorePackage.Literals.EINTEGER_OBJECT);
    assertEquals(List.of(), faults("Part", "id", 7L));
    assertEquals(List.of("attribute-type"), faults("Part", "id", "seven"));
  }

  @Test
  void aRedeclarationFollowsTheFeature() {
    feature("shapes/Representation/items").setLowerBound(2);
    feature("shapes/Representation/items").setOrdered(true);
    assertEquals(
        "LIST [2:?] OF UNIQUE geometric_model_item",
        schema().entity("Geometric_model").attribute("items").type().toString());
  }

  @Test
  void anAbstractClassHasNoInstances() {
    assertEquals(List.of(), faults("Part", null, null));
    eClass("products/Part").setAbstract(true);
    assertEquals(List.of("abstract-entity"), faults("Part", null, null));
  }

  @Test
  void aSelectTakesWhatImplementsIt() {
    Object count = new Values.Typed("COUNT_MEASURE", 1.0);
    Object stage = new Values.Typed("LIFE_CYCLE_STAGE_STRING", "design");
    assertEquals(List.of(), faults("Value_with_unit", "value_component", count));
    assertEquals(List.of("attribute-type"), faults("Value_with_unit", "value_component", stage));
    eClass("values/TypedCountMeasure").getESuperTypes().clear();
    eClass("views/TypedLifeCycleStageString").getESuperTypes().add(eClass("values/MeasureValue"));
    assertEquals(List.of("attribute-type"), faults("Value_with_unit", "value_component", count));
    assertEquals(List.of(), faults("Value_with_unit", "value_component", stage));
  }

  @Test
  void anEnumerationTakesItsLiterals() {
    Symbol solid = Symbol.of("solid");
    assertEquals(List.of("attribute-type"), faults("Part_view_definition", "shape_type", solid));
    EEnumLiteral literal = EcoreFactory.eINSTANCE.createEEnumLiteral();
    literal.setName("solid");
    ((EEnum) ecore.getEObject("//views/ProductShapeTypeEnumeration")).getELiterals().add(literal);
    assertEquals(List.of(), faults("Part_view_definition", "shape_type", solid));
  }

  @Test
  void aNewFeatureNeedsNoAnnotation() {
    EStructuralFeature added = EcoreFactory.eINSTANCE.createEAttribute();
    added.setName("stockCode");
    added.setEType(EcorePackage.Literals.ESTRING);
    eClass("products/Part").getEStructuralFeatures().add(added);
    assertEquals(List.of("attribute-type"), faults("Part", "stock_code", 7L));
  }

  @Test
  void whatExpressCannotSayIsRefusedByName() {
    feature("products/Product/id").setEType(EcorePackage.Literals.EINT);
    assertEquals(
        "EInt is no EXPRESS type; use EString, EIntegerObject, EDoubleObject or EBooleanObject",
        assertThrows(IllegalArgumentException.class, this::schema).getMessage());
    eClass("products/Part").getEAnnotations().clear();
    assertEquals(
        "Part needs the detail schema in the annotation urn:armature:express",
        assertThrows(IllegalArgumentException.class, this::schema).getMessage());
  }

  private EClass eClass(String path) {
    return (EClass) ecore.getEObject("//" + path);
  }

  private EStructuralFeature feature(String path) {
    return (EStructuralFeature) ecore.getEObject("//" + path);
  }

  private Schema schema() {
    EPackage root = (EPackage) ecore.getContents().get(0);
    return Metamodel.read(root.getName(), root.getESubpackages(), root.getNsURI(), List.of());
  }

  /** The rules that one instance breaks at this attribute, or with none given, as a whole. */
  private List<String> faults(String entity, String attribute, Object value) {
    Schema schema = schema();
    Population population = new Population(SchemaChoice.of(schema), new Envelope());
    Instance instance = population.add(new Instance(schema.instanceType(schema.entity(entity))));
    if (attribute != null) {
      instance.set(attribute, value);
    }
    Findings findings = new Findings();
    StructuralRules.run(new CheckContext(population, findings, CheckContext.Settings.DEFAULT));
    return findings.sorted().stream()
        .filter(finding -> Objects.equals(finding.attribute(), attribute))
        .map(Finding::rule)
        .toList();
  }
}
