package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.armature.schema.Attribute;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EParameter;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.ocl.Environment;
import org.eclipse.ocl.ecore.CallOperationAction;
import org.eclipse.ocl.ecore.Constraint;
import org.eclipse.ocl.ecore.EcoreEnvironment;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.SendSignalAction;
import org.eclipse.ocl.util.TypeUtil;
import org.eclipse.ocl.utilities.TypedElement;
import org.jspecify.annotations.Nullable;

/**
 * Tells OCL's parser what a name means. A feature is an attribute by the standard's name, or else a
 * definition that this parser was given, an attribute by Ecore's name, or a bundled definition.
 */
final class NameLookup extends EcoreEnvironmentFactory {
  /** The places in which a name can only be a type's. */
  private static final String AS_TYPE =
      "\\b%1$s\\s*\\.\\s*allInstances"
          + "|(:|(KindOf|TypeOf|Kind|Type|Set|Bag|Sequence|Collection)\\s*\\()\\s*%1$s\\b";

  private final SchemaClasses classes;
  private final Function<OclRule, EcoreEnvironment> bundled;
  private final Map<String, List<EClassifier>> searchedInVain = new HashMap<>();
  private @Nullable OclRule parsed;
  private String text = "";

  /**
   * @param bundled gives an environment that has this bundled definition
   */
  NameLookup(SchemaClasses classes, Function<OclRule, EcoreEnvironment> bundled) {
    super(new EPackageRegistryImpl());
    this.classes = classes;
    this.bundled = bundled;
  }

  /** Takes the text that is parsed next, and its rule unless it is a query. */
  void start(@Nullable OclRule rule, String expression) {
    text = expression;
    parsed = rule;
    searchedInVain.clear();
  }

  /** The end of the message about a name that was not found. */
  String suggestion(String name) {
    String suggestion =
        Character.isUpperCase(name.charAt(0))
            ? OclNames.entitySuggestion(name, classes.schemas())
            : "";
    for (EClassifier owner : searchedInVain.getOrDefault(name, List.of())) {
      if (suggestion.isEmpty()) {
        suggestion =
            Names.suggestion(name, classes.attributes(owner).map(Attribute::name).toList());
      }
    }
    return suggestion;
  }

  /** An Ecore package, before the name or around the rule, says which schema to try first. */
  private @Nullable NamedType type(List<String> path) {
    String name = path.get(path.size() - 1);
    String around = parsed != null && parsed.inEcorePackage() ? parsed.clause().scope() : "";
    String ePackage = path.size() > 1 ? path.get(path.size() - 2) : around;
    List<Schema> schemas = classes.schemas();
    NamedType type =
        OclNames.type(
            name,
            schemas.stream().filter(schema -> BundledOcl.of(schema).hasPackage(ePackage)).toList());
    return type != null ? type : classes.vocabulary().type(name);
  }

  /** OCL refuses to define a name that it finds, but only the standard's names are reserved. */
  private boolean isBeingDefined(EClassifier owner, String name) {
    return parsed != null
        && parsed.clause().definition()
        && parsed.clause().name().equals(name)
        && classes.type(owner) == parsed.context();
  }

  private @Nullable OclRule bundledDefinition(EClassifier owner, String name) {
    for (Schema schema : classes.schemas()) {
      for (OclRule definition : BundledOcl.of(schema).definitions()) {
        if (definition.clause().name().equals(name)
            && owner instanceof EClass eClass
            && classes.eClass(definition.context()).isSuperTypeOf(eClass)) {
          return definition;
        }
      }
    }
    return null;
  }

  @Override
  public EcoreEnvironment createEnvironment() {
    return new NamingEnvironment();
  }

  @Override
  public EcoreEnvironment createEnvironment(
      Environment<
              EPackage,
              EClassifier,
              EOperation,
              EStructuralFeature,
              EEnumLiteral,
              EParameter,
              EObject,
              CallOperationAction,
              SendSignalAction,
              Constraint,
              EClass,
              EObject>
          parent) {
    return new NamingEnvironment((EcoreEnvironment) parent);
  }

  private final class NamingEnvironment extends EcoreEnvironment {
    NamingEnvironment() {
      super(NameLookup.this, null);
    }

    NamingEnvironment(EcoreEnvironment parent) {
      super(parent);
    }

    @Override
    public @Nullable EClassifier lookupClassifier(List<String> path) {
      // OCL tries classes first, so the entity Unit would hide every attribute named unit.
      String name = path.get(0);
      if (path.size() == 1
          && (lookup(name) != null || lookupImplicitSourceForProperty(name) != null)
          && !Pattern.compile(AS_TYPE.formatted(Pattern.quote(name))).matcher(text).find()) {
        return null;
      }
      NamedType type = type(path);
      return type == null ? null : classes.eClass(type);
    }

    @Override
    public @Nullable EStructuralFeature lookupProperty(@Nullable EClassifier owner, String name) {
      if (owner == null) {
        var source = lookupImplicitSourceForProperty(name);
        return source == null ? null : lookupProperty(source.getType(), name);
      }
      EStructuralFeature feature = classes.feature(owner, name, false);
      feature = feature != null ? feature : super.lookupProperty(owner, name);
      if (feature != null || isBeingDefined(owner, name)) {
        return feature;
      }
      feature = classes.feature(owner, name, true);
      if (feature != null) {
        return feature;
      }
      searchedInVain.computeIfAbsent(name, key -> new ArrayList<>()).add(owner);
      OclRule definition = bundledDefinition(owner, name);
      if (definition == null) {
        return null;
      }
      feature = classes.backlink(definition);
      return feature != null
          ? feature
          : TypeUtil.findAttribute(bundled.apply(definition), owner, name);
    }

    @Override
    public @Nullable EOperation lookupOperation(
        EClassifier owner, String name, List<? extends TypedElement<EClassifier>> arguments) {
      EOperation operation = super.lookupOperation(owner, name, arguments);
      if (operation != null || isBeingDefined(owner, name)) {
        return operation;
      }
      OclRule definition = bundledDefinition(owner, name);
      if (definition != null) {
        return TypeUtil.findOperationMatching(bundled.apply(definition), owner, name, arguments);
      }
      return arguments.isEmpty() ? classes.isSetTest(owner, name) : null;
    }
  }
}
