package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.armature.export.internal.ocl.OclShape.Kind;
import org.armature.express.program.WhereRule;
import org.armature.schema.AggregateType;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.Type;

/** Translates the WHERE rules of types, and applies them wherever a value of the type may stand. */
final class TypeRuleTranslator {
  private final TranslationPass translation;
  private final Map<Type, Set<NamedType>> reached = new IdentityHashMap<>();
  private final Set<SelectType> entered = new HashSet<>();

  TypeRuleTranslator(TranslationPass translation) {
    this.translation = translation;
  }

  /** A definition that is true unless the rule is FALSE for its argument. */
  String define(NamedType type, WhereRule rule) {
    OclShape shape = OclShape.of(type);
    return translation.define(
        rule,
        rule.id().replaceAll("\\W", "_"),
        "rule " + rule.id(),
        translation.model().describe(rule),
        List.of(new OclDefinition.Parameter("value", shape.type())),
        "Boolean",
        () -> {
          TranslationScope scope = new TranslationScope(translation, rule);
          OclValue value = OclValue.of(scope.fresh("value"), shape).declaredAs(type);
          OclValue self =
              value.is(Kind.LOGICAL)
                  ? value
                  : OclValue.defined(value.text(), shape).declaredAs(type);
          return Ocl.infix(value.isIndeterminate(), "or", scope.withSelf(self).holds(rule));
        });
  }

  /**
   * The types with rules that a value of this type may have to obey, or hold members that do. A
   * typed value in a select is an object, whose own class has its rules.
   */
  Set<NamedType> ruledTypes(Type type) {
    return reached.computeIfAbsent(
        type,
        key -> {
          Set<NamedType> found = new LinkedHashSet<>();
          collect(type, found);
          found.removeIf(each -> translation.model().program().whereRules(each).isEmpty());
          return found;
        });
  }

  private static void collect(Type type, Set<NamedType> found) {
    if (type instanceof AggregateType aggregate) {
      collect(aggregate.element(), found);
    } else if (type instanceof NamedType named && !(type instanceof Entity) && found.add(named)) {
      if (type instanceof DefinedType defined) {
        collect(defined.base(), found);
      } else if (type instanceof SelectType select) {
        select.members().all().stream()
            .filter(TypeRuleTranslator::isNested)
            .forEach(member -> collect(member, found));
      }
    }
  }

  /** Whether a value of the declared type, with all its members, obeys the rule of a ruled type. */
  String apply(
      TranslationScope scope, OclValue value, Type declared, NamedType ruled, WhereRule rule) {
    if (declared == ruled) {
      return Ocl.call(define(ruled, rule), scope.convert(value, OclShape.of(ruled)).text());
    } else if (declared instanceof DefinedType defined) {
      return apply(scope, value, defined.base(), ruled, rule);
    } else if (declared instanceof AggregateType aggregate) {
      OclValue members = new Conversions(scope).sequence(value);
      String name = scope.fresh("each");
      String obeys = apply(scope, members.member(name), aggregate.element(), ruled, rule);
      return Ocl.call("notFalse", Ocl.iterator(members.primary(), "forAll", name, obeys));
    }
    SelectType select = (SelectType) declared;
    if (!entered.add(select)) {
      return "true";
    }
    // If no member of the select takes the value, the first that could have is blamed.
    String blamed = "true";
    List<NamedType> members = List.copyOf(select.members().all());
    for (int i = members.size() - 1; i >= 0; i--) {
      NamedType member = members.get(i);
      boolean relevant = isNested(member) && ruledTypes(member).contains(ruled);
      if (relevant || isNested(member) && !blamed.equals("true") && !ruledTypes(member).isEmpty()) {
        blamed =
            Ocl.conditional(
                new TypeTestTranslator(scope).is(value, member),
                relevant ? apply(scope, value, member, ruled, rule) : "true",
                blamed);
      }
    }
    entered.remove(select);
    return Ocl.infix(blamed, "or", Ocl.call(takenByMember(select), value.text()));
  }

  private static boolean isNested(NamedType member) {
    return member.underlying() instanceof SelectType;
  }

  /** A definition that tells whether a value is of some member whose rules it obeys. */
  private String takenByMember(SelectType select) {
    return translation.define(
        List.of("member", select),
        "fits_" + select.name(),
        "",
        "Whether a member of " + select + " takes the value.",
        List.of(new OclDefinition.Parameter("value", "OclAny")),
        "Boolean",
        () -> {
          TranslationScope scope = new TranslationScope(translation, select);
          OclValue value = OclValue.defined(scope.fresh("value"), OclShape.of(select));
          List<String> routes = new ArrayList<>();
          for (NamedType member : select.members().all()) {
            routes.add(takes(scope, value, member));
          }
          return Ocl.sequence(routes) + "->includes(true)";
        });
  }

  private String takes(TranslationScope scope, OclValue value, NamedType member) {
    StringJoiner demands = new StringJoiner(" and ");
    demands.add(Ocl.primary(new TypeTestTranslator(scope).is(value, member)));
    for (NamedType ruled : isNested(member) ? ruledTypes(member) : Set.<NamedType>of()) {
      for (WhereRule rule : translation.model().program().whereRules(ruled)) {
        demands.add(Ocl.primary(apply(scope, value, member, ruled, rule)));
      }
    }
    return demands.toString();
  }
}
