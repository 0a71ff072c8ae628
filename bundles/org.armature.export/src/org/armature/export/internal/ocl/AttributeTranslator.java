package org.armature.export.internal.ocl;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.ExpressText;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Translates the reading of explicit, derived and inverse attributes. */
record AttributeTranslator(TranslationPass translation) {
  private static final String OWNER = "owner";

  private OclModel model() {
    return translation.model();
  }

  OclValue read(TranslationScope scope, OclValue owner, Attribute attribute) {
    Attribute root = attribute.root();
    EStructuralFeature feature = model().metamodel().feature(root);
    boolean constructed = owner.shape().constructed();
    OclValue value;
    if (!constructed
        && root.kind() == Attribute.Kind.EXPLICIT
        && model().derivations(root).isEmpty()
        && StoredValues.isPlain(feature, root.type())) {
      value = stored(scope, owner, root);
    } else {
      OclShape shape = shape(root, constructed);
      String getter =
          define(
              "get",
              root,
              constructed,
              OclModel.label(root),
              root.documentation(),
              shape,
              (inner, self) -> dispatch(inner, self, root, shape));
      value = OclValue.call(shape, getter, owner.text());
    }
    return narrowed(value, attribute);
  }

  /** A redeclaration may make an aggregate a SET, or give a simple value a defined type. */
  private static OclValue narrowed(OclValue value, Attribute attribute) {
    OclShape shape = OclShape.of(attribute.type());
    if (value.is(Kind.AGGREGATE) && shape.is(Kind.AGGREGATE)) {
      OclShape kept = value.shape();
      shape = OclShape.aggregate(shape.aggregate(), kept.low(), kept.element());
      return OclValue.of(value.text(), shape).declaredAs(attribute.type());
    }
    return value.declaredAs(attribute.type());
  }

  private OclShape shape(Attribute root, boolean constructed) {
    return OclShape.of(root.type()).orConstructed(constructed || translation.constructs(root));
  }

  private OclValue stored(TranslationScope scope, OclValue owner, Attribute root) {
    for (Type type = root.type().underlying();
        type instanceof AggregateType aggregate;
        type = aggregate.element().underlying()) {
      if (aggregate.sparse()
          || aggregate.element().underlying() instanceof SimpleType simple
              && simple.kind() == SimpleType.Kind.LOGICAL) {
        String members = aggregate.sparse() ? "unset members" : "UNKNOWN members";
        throw new NoOclForm(
            "it reads " + root + ", whose " + members + " an Ecore list cannot hold");
      }
    }
    requireFixedLowerBound(root);
    String instance = new TypeTestTranslator(scope).narrow(owner, root.owner()).primary();
    return new StoredValues(scope).read(instance, root);
  }

  private void requireFixedLowerBound(Attribute attribute) {
    for (DeclaredType type = model().program().dependentType(attribute);
        type instanceof DeclaredType.Aggregate aggregate;
        type = aggregate.element()) {
      if (!OclShape.of(aggregate).is(Kind.AGGREGATE)) {
        throw new NoOclForm("it reads " + attribute + ", whose first index is not a constant");
      }
    }
  }

  private String define(
      String purpose,
      Attribute attribute,
      boolean constructed,
      String wanted,
      String comment,
      OclShape result,
      BiFunction<TranslationScope, OclValue, String> body) {
    String subject =
        attribute.kind() == Attribute.Kind.DERIVED ? "derived attribute " + attribute : "";
    return translation.define(
        List.of(purpose, attribute, constructed),
        wanted + (constructed ? "_constructed" : ""),
        subject,
        comment,
        List.of(new OclDefinition.Parameter(OWNER, "OclAny")),
        result.type(),
        () -> {
          TranslationScope scope = new TranslationScope(translation, attribute.root());
          return body.apply(
              scope, OclValue.of(scope.fresh(OWNER), OclShape.OBJECT.orConstructed(constructed)));
        });
  }

  /** The most specific derivation that applies, or else the value as it is stored. */
  private String dispatch(TranslationScope scope, OclValue owner, Attribute root, OclShape shape) {
    TypeTestTranslator tests = new TypeTestTranslator(scope);
    String text = "null";
    if (root.kind() == Attribute.Kind.INVERSE) {
      String applies = tests.is(owner, root.owner());
      OclValue users = new UsageTranslator(translation).inverse(scope, owner, root);
      text = Ocl.conditional(applies, scope.convert(users, shape).text(), text);
    } else if (root.kind() == Attribute.Kind.EXPLICIT) {
      OclValue instance = owner.spelt(owner.text(), OclShape.OBJECT);
      String applies = tests.is(instance, root.owner());
      text =
          Ocl.conditional(
              applies, scope.convert(stored(scope, instance, root), shape).text(), text);
      if (owner.shape().constructed()) {
        String isBox = Ocl.call("tagOf", owner.text()) + " = 'ENTITY'";
        text = Ocl.conditional(isBox, part(scope, owner, root, shape), text);
      }
    }
    List<Attribute> derivations = model().derivations(root);
    for (int i = derivations.size() - 1; i >= 0; i--) {
      Attribute derived = derivations.get(i);
      text = Ocl.conditional(tests.is(owner, derived.owner()), derivation(owner, derived), text);
    }
    return text;
  }

  /** The value in a constructed owner's box. The constructor has made it a SET already. */
  private static String part(TranslationScope scope, OclValue box, Attribute root, OclShape shape) {
    String part = Ocl.call("partNamed", Ocl.call("partsOf", box.text()), OclModel.key(root));
    OclShape held = shape.is(Kind.AGGREGATE) ? OclShape.aggregate(null, 1, shape.element()) : shape;
    return scope.convert(OclValue.of(part, OclShape.ANY.orConstructed(true)), held).text();
  }

  /** The call of what this very declaration derives, for an owner of its entity. */
  String derivation(OclValue owner, Attribute derived) {
    boolean constructed = owner.shape().constructed();
    OclShape shape = shape(derived.root(), constructed);
    Expr expr = Objects.requireNonNull(model().program().derivation(derived));
    String comment = "DERIVE " + derived + " := " + ExpressText.of(expr);
    String name =
        define(
            "derive",
            derived,
            constructed,
            "derive_" + OclModel.label(derived),
            comment,
            shape,
            (scope, self) -> {
              requireFixedLowerBound(derived);
              OclValue instance =
                  constructed ? self : new TypeTestTranslator(scope).narrow(self, derived.owner());
              OclValue value =
                  scope
                      .withSelf(OclValue.defined(instance.text(), instance.shape()))
                      .evaluate(expr);
              OclShape own = OclShape.of(derived.type()).orConstructed(value.shape().constructed());
              return FunctionTranslator.guarded(
                  scope,
                  scope.convert(scope.convert(value, own).declaredAs(derived.type()), shape));
            });
    return Ocl.call(name, owner.text());
  }

  /** Reads an attribute that only the owner's entities can tell. */
  OclValue named(OclValue owner, String name) {
    Entity known = owner.shape().entity();
    boolean constructed = owner.shape().constructed();
    List<Attribute> all = model().attributesNamed(name);
    List<Attribute> candidates =
        known == null ? all : all.stream().filter(each -> areRelated(known, each.owner())).toList();
    if (candidates.isEmpty()) {
      return OclValue.NONE;
    }
    OclShape shape =
        candidates.stream()
            .map(each -> shape(each.root(), constructed))
            .reduce(OclShape.NONE, OclShape::join);
    String getter =
        translation.define(
            List.of("named", candidates, constructed),
            "attribute_" + name,
            "",
            "The attribute " + name + " of whichever entity has one.",
            List.of(new OclDefinition.Parameter(OWNER, "OclAny")),
            shape.type(),
            () -> choose(name, candidates, shape, constructed));
    Type declared = candidates.get(0).type();
    return OclValue.call(shape, getter, owner.text())
        .declaredAs(
            candidates.stream().allMatch(each -> each.type().equals(declared)) ? declared : null);
  }

  private String choose(
      String name, List<Attribute> candidates, OclShape shape, boolean constructed) {
    TranslationScope scope = new TranslationScope(translation, candidates);
    OclValue owner =
        OclValue.defined(scope.fresh(OWNER), OclShape.OBJECT.orConstructed(constructed));
    String text = "null";
    for (Entity entity : deciding(candidates)) {
      Attribute meant = Objects.requireNonNull(entity.attribute(name)).root();
      String applies = new TypeTestTranslator(scope).is(owner, entity);
      text = Ocl.conditional(applies, scope.convert(read(scope, owner, meant), shape).text(), text);
    }
    return Ocl.conditional(owner.isIndeterminate(), "null", text);
  }

  /** The entities that declare the name or inherit it twice, supertypes first. */
  private List<Entity> deciding(List<Attribute> candidates) {
    Set<Entity> owners = candidates.stream().map(Attribute::owner).collect(Collectors.toSet());
    return model().schema().entities().stream()
        .filter(
            entity ->
                owners.contains(entity)
                    || entity.supertypes().size() > 1
                        && entity.lineage().stream().filter(owners::contains).count() > 1)
        .sorted(Comparator.comparingInt(entity -> entity.lineage().size()))
        .toList();
  }

  /** Whether one instance could be of both, which takes a chain of supertypes and subtypes. */
  private boolean areRelated(Entity one, Entity other) {
    return model().family(one) == model().family(other);
  }
}
