package org.armature.export.internal.ocl;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.Type;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Translates the search for the instances that refer to one: USEDIN, ROLESOF and INVERSE. */
record UsageTranslator(TranslationPass translation) {
  static final String TARGET = "value";

  private static final OclShape USERS =
      OclShape.aggregate(AggregateType.Kind.BAG, 1, OclShape.OBJECT);

  static OclValue extent(OclModel model, Entity entity) {
    return OclValue.defined(
        model.className(entity) + ".allInstances()->asSequence()",
        OclShape.aggregate(AggregateType.Kind.SET, 1, OclShape.instanceOf(entity)));
  }

  OclValue usedIn(String target, OclValue role) {
    if (!(role.constant() instanceof String text)) {
      throw new NoOclForm("it uses USEDIN with a role that is not a constant");
    } else if (text.isEmpty()) {
      return OclValue.call(USERS, "usersOf", target);
    }
    int dot = text.lastIndexOf('.');
    if (dot > 0 && translation.model().typeNamed(text.substring(0, dot)) instanceof Entity entity) {
      Attribute attribute = entity.attribute(text.substring(dot + 1));
      if (attribute != null && attribute.root().kind() == Attribute.Kind.EXPLICIT) {
        return users(target, entity, attribute.root());
      }
    }
    return OclValue.defined("Sequence{}", USERS.withElement(OclShape.NONE));
  }

  /** The instances of the entity whose attribute refers to the target, each once. */
  private OclValue users(String target, Entity entity, Attribute root) {
    OclModel model = translation.model();
    String name =
        translation.define(
            List.of("users", entity, root),
            "using_" + entity.name() + "_" + root.name(),
            "",
            "",
            List.of(new OclDefinition.Parameter(TARGET, "OclAny")),
            "Sequence(" + model.className(entity) + ")",
            () ->
                Ocl.conditional(TARGET + ".oclIsUndefined()", "Sequence{}", search(entity, root)));
    return OclValue.defined(Ocl.call(name, target), USERS.withElement(OclShape.instanceOf(entity)));
  }

  /** The users of the variable {@link #TARGET}, which must be defined. */
  String search(Entity entity, Attribute root) {
    OclModel model = translation.model();
    String refers = refers("user", model.metamodel().feature(root), root.type(), 1);
    return Ocl.iterator(extent(model, entity).text(), "select", "user", refers);
  }

  private String refers(String owner, EStructuralFeature feature, Type type, int depth) {
    if (targets(type).isEmpty()) {
      return "false";
    }
    String value = owner + "." + Ocl.name(feature.getName());
    String member = "member" + depth;
    if (!(type.underlying() instanceof AggregateType aggregate)) {
      return isOrHolds(value, type);
    }
    Type element = aggregate.element();
    String test =
        element.underlying() instanceof AggregateType
            ? refers(member, Metamodel.content((EClass) feature.getEType()), element, depth + 1)
            : isOrHolds(member, element);
    return Ocl.iterator(value, "exists", member, test);
  }

  private static String isOrHolds(String value, Type type) {
    boolean nested =
        type.underlying() instanceof SelectType select
            && select.valueTypes().stream().anyMatch(each -> !targets(each).isEmpty());
    return nested ? Ocl.call("occurrences", value, TARGET) + " > 0" : value + " = " + TARGET;
  }

  /** The entities and selects whose instances a value of this type may refer to. */
  static Set<NamedType> targets(Type type) {
    Set<NamedType> targets = new LinkedHashSet<>();
    addTargets(type, targets);
    targets.removeIf(each -> each instanceof SelectType select && select.entities().isEmpty());
    return targets;
  }

  private static void addTargets(Type type, Set<NamedType> targets) {
    Type underlying = type.underlying();
    if (underlying instanceof AggregateType aggregate) {
      addTargets(aggregate.element(), targets);
    } else if (underlying instanceof Entity entity) {
      targets.add(entity);
    } else if (underlying instanceof SelectType select && targets.add(select)) {
      select.valueTypes().forEach(each -> addTargets(each, targets));
    }
  }

  OclValue inverse(TranslationScope scope, OclValue owner, Attribute inverse) {
    Type type = inverse.type().underlying();
    Type source = type instanceof AggregateType aggregate ? aggregate.element().underlying() : type;
    Attribute forward = inverse.inverseOf();
    if (forward == null
        || forward.root().kind() != Attribute.Kind.EXPLICIT
        || !(source instanceof Entity entity)
        || !entity.isA(forward.root().owner())) {
      throw new NoOclForm(
          "it reads " + inverse + ", which is not the inverse of an explicit attribute");
    }
    OclValue users = users(owner.text(), entity, forward.root());
    if (type instanceof AggregateType bag
        && bag.kind() == AggregateType.Kind.BAG
        && forward.root().type().underlying() instanceof AggregateType) {
      // A BAG has a user once for each of its references.
      String user = scope.fresh("user");
      OclValue held =
          new StoredValues(scope)
              .read(user, scope.model().metamodel().feature(forward), forward.root().type());
      String times = Ocl.call("occurrences", scope.untyped(held), owner.text());
      String copies =
          Ocl.iterator("Sequence{1.." + times + "}", "collect", scope.fresh("each"), user);
      return OclValue.defined(
          Ocl.iterator(users.text(), "collect", user, copies), OclShape.of(type));
    }
    return type instanceof AggregateType
        ? users.spelt(users.text(), OclShape.of(type))
        : OclValue.of(scope.let(users, UsageTranslator::onlyMember), OclShape.OBJECT);
  }

  private static String onlyMember(OclValue all) {
    return Ocl.conditional(all.text() + "->size() <> 1", "null", all.text() + "->first()");
  }
}
