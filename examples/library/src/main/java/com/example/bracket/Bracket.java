package com.example.bracket;

import org.armature.model.ComplexInstances;
import org.armature.model.arm.partdefinitionrelationship.MakeFromRelationship;
import org.armature.model.arm.partdefinitionrelationship.PartDefinitionRelationshipFactory;
import org.armature.model.arm.products.ProductsFactory;
import org.armature.model.arm.values.ConversionBasedUnit;
import org.armature.model.arm.values.Unit;
import org.armature.model.arm.values.ValueWithUnit;
import org.armature.model.arm.values.ValuesFactory;
import org.armature.model.arm.values.ValuesPackage;
import org.armature.model.arm.views.InitialViewDefinitionContext;
import org.armature.model.arm.views.LifeCycleStageEnumeration;
import org.armature.model.arm.views.PartViewDefinition;
import org.armature.model.arm.views.ViewsFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** A bracket that is made from a bar, built with the generated API. */
final class Bracket {
  private static final ProductsFactory PRODUCTS = ProductsFactory.eINSTANCE;
  private static final ValuesFactory VALUES = ValuesFactory.eINSTANCE;
  private static final ViewsFactory VIEWS = ViewsFactory.eINSTANCE;

  final Resource resource = new ResourceImpl(URI.createURI("bracket"));
  final MakeFromRelationship cut;

  Bracket(double inchesOfBar) {
    InitialViewDefinitionContext context = designContext();
    cut = add(PartDefinitionRelationshipFactory.eINSTANCE.createMakeFromRelationship());
    cut.setRelatingView(part("BR-100", "Bracket", context));
    cut.setRelatedView(part("ST-20", "Steel bar", context));
    cut.setQuantity(length(inchesOfBar, inch()));
  }

  private InitialViewDefinitionContext designContext() {
    // A select's member that is no entity travels in a Typed... object.
    var stage = VIEWS.createTypedLifeCycleStageEnumeration();
    stage.setValue(LifeCycleStageEnumeration.DESIGN);
    var domain = VIEWS.createTypedApplicationDomainString();
    domain.setValue("mechanical design");

    var context = add(VIEWS.createInitialPartViewDefinitionContext());
    context.setLifeCycleStage(stage);
    context.setApplicationDomain(domain);
    return context;
  }

  private PartViewDefinition part(String id, String name, InitialViewDefinitionContext context) {
    var part = add(PRODUCTS.createPart());
    part.setId(id);
    part.setName(name);

    var version = add(PRODUCTS.createPartVersion());
    version.setId("A");
    version.setOfProduct(part);

    var view = add(VIEWS.createPartViewDefinition());
    view.setId("design");
    view.setDefinedVersion(version);
    view.setInitialContext(context);
    return view;
  }

  /** An inch is of two entities at once. */
  private Unit inch() {
    var millimetre = add(VALUES.createLengthUnit());
    millimetre.setName("millimetre");
    millimetre.setSiUnit(true);

    var inch =
        (ConversionBasedUnit)
            ComplexInstances.create(
                ValuesPackage.Literals.CONVERSION_BASED_UNIT, ValuesPackage.Literals.LENGTH_UNIT);
    inch.setName("inch");
    inch.setSiUnit(false);
    inch.setConversionFactor(length(25.4, millimetre));
    return add(inch);
  }

  private ValueWithUnit length(double value, Unit unit) {
    var measure = VALUES.createTypedLengthMeasure();
    measure.setValue(value);

    var length = add(VALUES.createValueWithUnit());
    length.setValueComponent(measure);
    length.setUnit(unit);
    return length;
  }

  /** No instance contains another, so each is a root of the resource. */
  private <T extends EObject> T add(T instance) {
    resource.getContents().add(instance);
    return instance;
  }
}
