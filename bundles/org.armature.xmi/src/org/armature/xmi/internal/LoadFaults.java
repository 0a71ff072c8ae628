package org.armature.xmi.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.Attribute;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Metamodel;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.jspecify.annotations.Nullable;

/** Turns what EMF could not load into findings, and marks the values that it spoils. */
record LoadFaults(
    XmiDocument document,
    Metamodel metamodel,
    Map<EObject, Instance> instances,
    Findings findings) {
  void report(XMIException fault) {
    if (fault instanceof ClassNotFoundException missing) {
      reportClass(missing);
    } else if (fault instanceof FeatureNotFoundException unknown && unknown.getObject() != null) {
      EObject object = unknown.getObject();
      EClass eClass = object.eClass();
      List<String> known =
          eClass.getEAllStructuralFeatures().stream().map(EStructuralFeature::getName).toList();
      String meant = Names.nearest(unknown.getName(), known);
      EStructuralFeature feature = meant == null ? null : eClass.getEStructuralFeature(meant);
      spoil(object, feature == null || object.eIsSet(feature) ? null : feature);
      String message =
          eClass.getName()
              + " has no attribute "
              + unknown.getName()
              + Names.suggestion(unknown.getName(), known);
      add(fault, StructuralRule.UNKNOWN_ATTRIBUTE, object, message);
    } else if (fault instanceof IllegalValueException illegal) {
      EStructuralFeature feature = illegal.getFeature();
      spoil(illegal.getObject(), feature);
      String actual =
          illegal.getValue() instanceof EObject object
              ? Objects.requireNonNullElse(document.id(object), "its value")
                  + " is of "
                  + object.eClass().getName()
              : "is " + ValueText.of(String.valueOf(illegal.getValue()));
      String demand = feature.getName() + " must be of " + feature.getEType().getName();
      add(fault, StructuralRule.ATTRIBUTE_TYPE, illegal.getObject(), demand + ", but " + actual);
    } else if (fault instanceof UnresolvedReferenceException dangling) {
      spoil(dangling.getObject(), dangling.getFeature());
      if (!document.declares(dangling.getReference())) {
        String message = "no instance has the id " + ValueText.of(dangling.getReference());
        add(fault, StructuralRule.UNRESOLVED_REFERENCE, dangling.getObject(), message);
      }
    } else {
      add(fault, StructuralRule.SYNTAX, null, "EMF cannot read this element");
    }
  }

  private void reportClass(ClassNotFoundException missing) {
    String name = missing.getName();
    List<String> known =
        metamodel.packages().stream()
            .flatMap(ePackage -> ePackage.getEClassifiers().stream())
            .map(EClassifier::getName)
            .toList();
    if (missing.getFactory() != null
        && missing.getFactory().getEPackage().getEClassifier(name) instanceof EClass eClass
        && eClass.isAbstract()) {
      add(missing, StructuralRule.ABSTRACT_ENTITY, null, name + " is abstract");
    } else {
      String hint = known.contains(name) ? " in this namespace" : Names.suggestion(name, known);
      add(missing, StructuralRule.UNKNOWN_ENTITY, null, "there is no class " + name + hint);
    }
  }

  /** A fault within a typed value spoils the attribute that holds the value. */
  private void spoil(@Nullable EObject object, @Nullable EStructuralFeature feature) {
    Instance instance = instances.get(object);
    if (instance == null && object != null) {
      spoil(object.eContainer(), object.eContainingFeature());
      return;
    }
    Attribute attribute = feature == null ? null : metamodel.attribute(feature);
    Slot slot = instance == null || attribute == null ? null : instance.type().slot(attribute);
    if (instance != null && slot != null) {
      instance.values()[slot.index()] = Values.Marker.UNREADABLE;
    }
  }

  private void add(
      XMIException fault, StructuralRule rule, @Nullable EObject object, String message) {
    Instance instance = object == null ? null : instances.get(EcoreUtil.getRootContainer(object));
    findings.at(
        new Span(Math.max(1, fault.getLine()), 1, 0),
        Severity.ERROR,
        rule,
        instance == null ? null : instance.name(),
        message);
  }
}
