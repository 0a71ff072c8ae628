package org.armature.api;

import java.util.ArrayList;
import java.util.List;
import org.armature.check.CheckRule;
import org.armature.model.bundled.BundledSchemas;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.armature.validation.rules.StructuralRule;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The bundled Ecore models, and the ids of the bundled rules. */
final class ModelFacts {
  private ModelFacts() {}

  static List<String> ecore() {
    List<String> facts = new ArrayList<>();
    for (Schema schema : List.of(BundledSchemas.arm(), BundledSchemas.mim())) {
      Metamodel metamodel = Metamodel.of(schema);
      facts.add(metamodel.complexPackage().getNsURI() + " holds the complex classes");
      metamodel.packages().forEach(ePackage -> facts.addAll(of(ePackage)));
      // Files and users' rules use these names, and a redeclaration has no feature of its own.
      for (Entity entity : schema.entities()) {
        String name = schema.name() + " " + entity.name();
        facts.add(name + " is " + name(metamodel.eClass(entity)));
        for (Attribute attribute : entity.attributes()) {
          String optional = attribute.isOptional() ? "OPTIONAL " : "";
          facts.add(name + "." + attribute.name() + ": " + optional + attribute.type());
        }
      }
    }
    return facts;
  }

  static List<String> of(EPackage ePackage) {
    List<String> facts = new ArrayList<>();
    facts.add(ePackage.getNsURI() + " is " + ePackage.getName() + " as " + ePackage.getNsPrefix());
    for (EClassifier classifier : ePackage.getEClassifiers()) {
      String name = name(classifier);
      if (classifier instanceof EClass eClass) {
        String kind = eClass.isInterface() ? "interface" : "class";
        facts.add(name + " is " + (eClass.isAbstract() ? "abstract " : "") + kind);
        eClass.getEAllSuperTypes().forEach(parent -> facts.add(name + " extends " + name(parent)));
        eClass.getEStructuralFeatures().forEach(feature -> facts.add(name + describe(feature)));
      } else if (classifier instanceof EEnum eEnum) {
        facts.add(name + " is enumeration");
        eEnum.getELiterals().forEach(literal -> facts.add(name + " has " + literal.getLiteral()));
      } else {
        facts.add(name + " is " + classifier.getInstanceClassName());
      }
    }
    return facts;
  }

  private static String describe(EStructuralFeature feature) {
    return "."
        + feature.getName()
        + ": "
        + name(feature.getEType())
        + " [%d..%s]"
            .formatted(
                feature.getLowerBound(),
                feature.getUpperBound() < 0 ? "*" : feature.getUpperBound())
        + (feature instanceof EReference link && link.isContainment() ? " containment" : "")
        + (feature.isMany() && feature.isOrdered() ? " ordered" : "")
        + (feature.isMany() && feature.isUnique() ? " unique" : "")
        + (feature.isUnsettable() ? " unsettable" : "")
        + (feature.isDerived() ? " derived" : "")
        + (feature.isChangeable() ? "" : " read-only");
  }

  private static String name(EClassifier classifier) {
    return classifier.getEPackage().getNsURI() + "#" + classifier.getName();
  }

  static List<String> rules() {
    List<String> facts = new ArrayList<>();
    for (StructuralRule rule : StructuralRule.values()) {
      facts.add("any " + rule.id());
    }
    CheckRule.all().forEach(rule -> facts.add("check " + rule.id()));
    for (OclRuleSet rules : List.of(BundledSchemas.armRules(), BundledSchemas.mimRules())) {
      String schema = rules.schema().name() + " ";
      rules.severities().forEach((id, severity) -> facts.add(schema + id + " " + severity));
      for (Entity entity : rules.schema().entities()) {
        entity.uniqueRules().forEach(rule -> facts.add(schema + rule.id()));
        entity.attributes().stream()
            .filter(attribute -> attribute.inverseOf() != null)
            .forEach(inverse -> facts.add(schema + entity.name() + "." + inverse.name()));
        entity.subtypeConstraints().stream()
            .filter(constraint -> constraint.name() != null)
            .forEach(constraint -> facts.add(schema + constraint.name()));
      }
    }
    return facts;
  }
}
