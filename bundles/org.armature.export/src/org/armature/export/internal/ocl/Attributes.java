package org.armature.export.internal.ocl;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.armature.export.internal.ocl.Shape.Kind;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.ExpressText;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.SimpleType;
import org.armature.schema.internal.Type;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Translates the reading of explicit, derived and inverse attributes. */
record Attributes(Translation translation) {
  private static final String OWNER = "owner";

  private Model model() {
    return translation.model();
  }

  Value read(Scope scope, Value owner, Attribute attribute) {
    Attribute root = attribute.root();
    EStructuralFeature feature = model().metamodel().feature(root);
    boolean constructed = owner.shape().constructed();
    Value value;
    if (!constructed
        && root.kind() == Attribute.Kind.EXPLICIT
        && model().derivations(root).isEmpty()
        && StoredValues.isPlain(feature, root.type())) {
      value = stored(scope, owner, root);
    } else {
      Shape shape = shape(root, constructed);
      String getter =
          define(
              "get",
              root,
              constructed,
              Model.label(root),
              root.documentation(),
              shape,
              (inner, self) -> dispatch(inner, self, root, shape));
      value = Value.of(Ocl.call(getter, owner.text()), shape);
    }
    return narrowed(value, attribute);
  }

  /** A redeclaration may make an aggregate a SET, or give a simple value a defined type. */
  private static Value narrowed(Value value, Attribute attribute) {
    Shape shape = Shape.of(attribute.type());
    if (value.is(Kind.AGGREGATE) && shape.is(Kind.AGGREGATE)) {
      return Value.of(
              value.text(),
              Shape.aggregate(shape.aggregate(), value.shape().low(), value.shape().element()))
          .declaredAs(attribute.type());
    }
    return value.declaredAs(attribute.type());
  }

  private Shape shape(Attribute root, boolean constructed) {
    return Shape.of(root.type()).orConstructed(constructed || translation.constructs(root));
  }

  private Value stored(Scope scope, Value owner, Attribute root) {
    for (Type type = root.type().underlying();
        type instanceof AggregateType aggregate;
        type = aggregate.element().underlying()) {
      if (aggregate.sparse()
          || aggregate.element().underlying() instanceof SimpleType simple
              && simple.kind() == SimpleType.Kind.LOGICAL) {
        throw new NoOclForm(
            "it reads "
                + root
                + ", whose "
                + (aggregate.sparse() ? "unset" : "UNKNOWN")
                + " members an Ecore list cannot hold");
      }
    }
    requireFixedLowerBound(root);
    String instance = new TypeTests(scope).narrow(owner, root.owner()).primary();
    return new StoredValues(scope).read(instance, model().metamodel().feature(root), root.type());
  }

  private void requireFixedLowerBound(Attribute attribute) {
    for (DeclaredType type = model().program().dependentType(attribute);
        type instanceof DeclaredType.Aggregate aggregate;
        type = aggregate.element()) {
      if (!Shape.of(aggregate).is(Kind.AGGREGATE)) {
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
      Shape result,
      BiFunction<Scope, Value, String> body) {
    String subject =
        attribute.kind() == Attribute.Kind.DERIVED ? "derived attribute " + attribute : "";
    return translation
        .definitions()
        .name(
            List.of(purpose, attribute, constructed),
            wanted + (constructed ? "_constructed" : ""),
            name ->
                new Definition(
                    name,
                    subject,
                    comment,
                    List.of(new Definition.Parameter(OWNER, "OclAny")),
                    result.type(),
                    () -> {
                      Scope scope = new Scope(translation, attribute.root());
                      return body.apply(
                          scope,
                          Value.of(scope.fresh(OWNER), Shape.OBJECT.orConstructed(constructed)));
                    }));
  }

  /** The most specific derivation that applies, or else the value as it is stored. */
  private String dispatch(Scope scope, Value owner, Attribute root, Shape shape) {
    TypeTests tests = new TypeTests(scope);
    String text = "null";
    if (root.kind() == Attribute.Kind.INVERSE) {
      text =
          Ocl.conditional(
              tests.is(owner, root.owner()),
              scope.convert(new Usage(translation).inverse(scope, owner, root), shape).text(),
              text);
    } else if (root.kind() == Attribute.Kind.EXPLICIT) {
      Value instance = owner.spelt(owner.text(), Shape.OBJECT);
      text =
          Ocl.conditional(
              tests.is(instance, root.owner()),
              scope.convert(stored(scope, instance, root), shape).text(),
              text);
      if (owner.shape().constructed()) {
        Value part =
            Value.of(
                Ocl.call("partNamed", Ocl.call("partsOf", owner.text()), Model.key(root)),
                Shape.ANY.orConstructed(true));
        text =
            Ocl.conditional(
                Ocl.call("tagOf", owner.text()) + " = 'ENTITY'", unpack(scope, part, shape), text);
      }
    }
    List<Attribute> derivations = model().derivations(root);
    for (int i = derivations.size() - 1; i >= 0; i--) {
      Attribute derived = derivations.get(i);
      text = Ocl.conditional(tests.is(owner, derived.owner()), derivation(owner, derived), text);
    }
    return text;
  }

  /** A constructor has made its argument a SET already. */
  private static String unpack(Scope scope, Value part, Shape shape) {
    return scope
        .convert(part, shape.is(Kind.AGGREGATE) ? Shape.aggregate(null, 1, shape.element()) : shape)
        .text();
  }

  /** The call of what this very declaration derives, for an owner of its entity. */
  String derivation(Value owner, Attribute derived) {
    boolean constructed = owner.shape().constructed();
    Shape shape = shape(derived.root(), constructed);
    Expr expr = Objects.requireNonNull(model().program().derivation(derived));
    String comment = "DERIVE " + derived + " := " + ExpressText.of(expr);
    String name =
        define(
            "derive",
            derived,
            constructed,
            "derive_" + Model.label(derived),
            comment,
            shape,
            (scope, self) -> {
              requireFixedLowerBound(derived);
              Value instance =
                  constructed ? self : new TypeTests(scope).narrow(self, derived.owner());
              Value value =
                  scope.withSelf(Value.defined(instance.text(), instance.shape())).evaluate(expr);
              Shape own = Shape.of(derived.type()).orConstructed(value.shape().constructed());
              return Functions.guarded(
                  scope,
                  scope.convert(scope.convert(value, own).declaredAs(derived.type()), shape));
            });
    return Ocl.call(name, owner.text());
  }

  /** Reads an attribute that only the owner's entities can tell. */
  Value named(Value owner, String name) {
    Entity known = owner.shape().entity();
    boolean constructed = owner.shape().constructed();
    List<Attribute> all = model().attributesNamed(name);
    List<Attribute> candidates =
        known == null ? all : all.stream().filter(each -> areRelated(known, each.owner())).toList();
    if (candidates.isEmpty()) {
      return Value.NONE;
    }
    Shape shape =
        candidates.stream()
            .map(each -> shape(each.root(), constructed))
            .reduce(Shape.NONE, Shape::join);
    String getter =
        translation
            .definitions()
            .name(
                List.of("named", candidates, constructed),
                "attribute_" + name,
                free ->
                    new Definition(
                        free,
                        "",
                        "The attribute " + name + " of whichever entity has one.",
                        List.of(new Definition.Parameter(OWNER, "OclAny")),
                        shape.type(),
                        () -> choose(name, candidates, shape, constructed)));
    Type declared = candidates.get(0).type();
    return Value.of(Ocl.call(getter, owner.text()), shape)
        .declaredAs(
            candidates.stream().allMatch(each -> each.type().equals(declared)) ? declared : null);
  }

  private String choose(String name, List<Attribute> candidates, Shape shape, boolean constructed) {
    Scope scope = new Scope(translation, candidates);
    Value owner = Value.defined(scope.fresh(OWNER), Shape.OBJECT.orConstructed(constructed));
    String text = "null";
    for (Entity entity : deciding(candidates)) {
      Attribute meant = Objects.requireNonNull(entity.attribute(name)).root();
      text =
          Ocl.conditional(
              new TypeTests(scope).is(owner, entity),
              scope.convert(read(scope, owner, meant), shape).text(),
              text);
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
