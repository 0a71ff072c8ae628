package org.armature.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.armature.model.arm.partdefinitionrelationship.DefinitionalPartViewUsage;
import org.armature.model.arm.partdefinitionrelationship.MakeFromRelationship;
import org.armature.model.arm.partdefinitionrelationship.PartDefinitionRelationshipFactory;
import org.armature.model.arm.partdefinitionrelationship.PartDefinitionRelationshipPackage;
import org.armature.model.arm.products.ProductsPackage;
import org.armature.model.arm.values.ConversionBasedUnit;
import org.armature.model.arm.values.LengthUnit;
import org.armature.model.arm.values.TypedAnyNumberValue;
import org.armature.model.arm.values.Unit;
import org.armature.model.arm.values.ValueWithUnit;
import org.armature.model.arm.values.ValuesFactory;
import org.armature.model.arm.values.ValuesPackage;
import org.armature.model.arm.views.InitialPartViewDefinitionContext;
import org.armature.model.arm.views.PartViewDefinition;
import org.armature.model.arm.views.ViewsFactory;
import org.armature.model.mim.measures.MeasuresPackage;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** A plain EMF program: generated factories, no resource, and no call to our validation. */
class DiagnosticianTest {
  private static final PartDefinitionRelationshipFactory USAGES =
      PartDefinitionRelationshipFactory.eINSTANCE;

  @Test
  void verdictsAreRightOnManyThreads() throws InterruptedException, ExecutionException {
    Unit shared = ValuesFactory.eINSTANCE.createMassUnit();
    List<Callable<Long>> jobs =
        IntStream.range(0, 8)
            .<Callable<Long>>mapToObj(
                seed ->
                    () ->
                        new Random(seed)
                            .doubles(1000, -1, 1)
                            .filter(
                                amount -> {
                                  MakeFromRelationship cut = USAGES.createMakeFromRelationship();
                                  cut.setRelatingView(view());
                                  cut.setRelatedView(view());
                                  cut.setQuantity(quantity(amount, shared));
                                  return !rules(cut)
                                      .equals(
                                          amount > 0
                                              ? List.of()
                                              : List.of("Make_from_relationship.WR2"));
                                })
                            .count())
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(jobs.size());
    try {
      for (Future<Long> wrong : threads.invokeAll(jobs)) {
        assertEquals(0, wrong.get());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aComplexInstanceGetsTheRulesOfEachSupertype() {
    EObject both =
        ComplexInstances.create(
            PartDefinitionRelationshipPackage.Literals.DEFINITIONAL_PART_VIEW_USAGE,
            PartDefinitionRelationshipPackage.Literals.MAKE_FROM_RELATIONSHIP);
    PartViewDefinition view = view();
    ((DefinitionalPartViewUsage) both).setRelatingView(view);
    ((MakeFromRelationship) both).setRelatedView(view);
    assertEquals(
        List.of(
            "Definitional_part_view_usage.WR1",
            "Make_from_relationship.WR1",
            "pdr_view_definition_usage_subtypes"),
        rules(both));
  }

  @Test
  void anInchIsBothKindsOfUnit() {
    EObject inch =
        ComplexInstances.create(
            ValuesPackage.Literals.LENGTH_UNIT, ValuesPackage.Literals.CONVERSION_BASED_UNIT);
    ((LengthUnit) inch).setName("inch");
    ((LengthUnit) inch).setSiUnit(false);
    ((ConversionBasedUnit) inch)
        .setConversionFactor(quantity(25.4, ValuesFactory.eINSTANCE.createLengthUnit()));
    assertEquals("inch", ((ConversionBasedUnit) EcoreUtil.copy(inch)).getName());
    assertEquals(List.of(), rules(inch));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            ComplexInstances.create(
                ProductsPackage.Literals.PART, MeasuresPackage.Literals.SI_UNIT));
  }

  @Test
  void anInverseAttributeFollowsTheReferences() {
    InitialPartViewDefinitionContext context =
        ViewsFactory.eINSTANCE.createInitialPartViewDefinitionContext();
    PartViewDefinition view = view();
    view.setInitialContext(context);
    assertEquals(List.of(view), context.getViews());
    assertFalse(rules(context).contains("Initial_view_definition_context.views"));
    view.setInitialContext(null);
    assertEquals(List.of(), context.getViews());
    assertTrue(rules(context).contains("Initial_view_definition_context.views"));
  }

  @Test
  void aRedeclaredAttributeRefusesItsSupertypesWiderType() {
    MakeFromRelationship cut = USAGES.createMakeFromRelationship();
    cut.setRelatingView(view());
    cut.setRelatedView(ViewsFactory.eINSTANCE.createProductViewDefinition());
    assertEquals(List.of("attribute-type"), rules(cut));
  }

  @Test
  void aLongCycleIsFoundInOneRunOverAllItsUsages() {
    List<DefinitionalPartViewUsage> usages = new ArrayList<>();
    PartViewDefinition first = view();
    PartViewDefinition last = first;
    for (int i = 0; i < 10_000; i++) {
      DefinitionalPartViewUsage usage = USAGES.createDefinitionalPartViewUsage();
      usage.setRelatingView(last);
      last = i == 9_999 ? first : view();
      usage.setRelatedView(last);
      usages.add(usage);
    }
    BasicDiagnostic all = new BasicDiagnostic();
    Map<Object, Object> context = Diagnostician.INSTANCE.createDefaultContext();
    usages.forEach(usage -> Diagnostician.INSTANCE.validate(usage, all, context));
    assertEquals(usages.size(), all.getChildren().size());
    assertTrue(
        all.getChildren().get(0).getMessage().contains("-> ... ->"),
        all.getChildren().get(0).getMessage());
  }

  private static PartViewDefinition view() {
    return ViewsFactory.eINSTANCE.createPartViewDefinition();
  }

  private static ValueWithUnit quantity(double amount, Unit unit) {
    TypedAnyNumberValue number = ValuesFactory.eINSTANCE.createTypedAnyNumberValue();
    number.setValue(amount);
    ValueWithUnit quantity = ValuesFactory.eINSTANCE.createValueWithUnit();
    quantity.setValueComponent(number);
    quantity.setUnit(unit);
    return quantity;
  }

  private static List<String> rules(EObject object) {
    return Diagnostician.INSTANCE.validate(object).getChildren().stream()
        .map(Diagnostic::getMessage)
        .map(message -> message.substring(message.lastIndexOf('[') + 1, message.length() - 1))
        .sorted()
        .toList();
  }
}
