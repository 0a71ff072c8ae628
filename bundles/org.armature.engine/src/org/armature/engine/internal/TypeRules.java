package org.armature.engine.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.TypeOfResult;
import org.armature.express.program.Lazy;
import org.armature.schema.AggregateType;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** The WHERE rules of defined types, selects and enumerations, wherever a value has such a type. */
final class TypeRules {
  private final EngineRun run;
  private final Map<Type, Optional<Rules>> known = new IdentityHashMap<>();

  TypeRules(EngineRun run) {
    this.run = run;
  }

  /** Null if no value of the type has a rule to follow. */
  synchronized @Nullable Rules of(Type type) {
    Optional<Rules> rules = known.get(type);
    if (rules == null) {
      rules = Optional.ofNullable(hasRules(type, new HashSet<>()) ? new Rules(type) : null);
      known.put(type, rules);
    }
    return rules.orElse(null);
  }

  private boolean hasRules(Type type, Set<NamedType> seen) {
    if (type instanceof AggregateType aggregate) {
      return hasRules(aggregate.element(), seen);
    } else if (type instanceof Entity
        || type instanceof SimpleType
        || !seen.add((NamedType) type)) {
      return false;
    }
    boolean any = !run.compiler.program.whereRules((NamedType) type).isEmpty();
    if (type instanceof SelectType select) {
      for (NamedType member : select.members().all()) {
        any = any || hasRules(member, seen);
      }
    }
    return any || type instanceof DefinedType defined && hasRules(defined.base(), seen);
  }

  /** The rules of one type. Those of the types inside it are found when a value needs them. */
  final class Rules {
    private final Type type;
    private final List<LocalRule> own;
    private final Map<Type, Optional<Rules>> inner = new ConcurrentHashMap<>();
    private final Map<TypeOfResult, List<NamedType>> routes = new ConcurrentHashMap<>();
    private final Lazy<Optional<Rules>> next = new Lazy<>(this::findNext);

    private Rules(Type type) {
      this.type = type;
      own = type instanceof NamedType named ? run.rulesOf(named) : List.of();
    }

    /** Notes each rule that the value or a part of it breaks, with the first value that does. */
    void check(
        RuleEvaluator evaluator,
        Instance holder,
        @Nullable Object value,
        Map<LocalRule, Object> broken) {
      if (value == null) {
        return;
      }
      checkWithoutTag(evaluator, holder, value, broken, 0);
      if (value instanceof TaggedValue tagged && type.underlying() instanceof SelectType) {
        Rules rules = inner(tagged.type());
        if (rules != null && !(tagged.type().underlying() instanceof SelectType)) {
          rules.check(evaluator, holder, tagged.value(), broken);
        }
      }
    }

    private void checkWithoutTag(
        RuleEvaluator evaluator,
        Instance holder,
        Object value,
        Map<LocalRule, Object> broken,
        int depth) {
      for (LocalRule rule : own) {
        if (evaluator.fails(rule, value, holder)) {
          broken.putIfAbsent(rule, value);
        }
      }
      Rules below = next.get().orElse(null);
      if (type instanceof SelectType select && depth < Byte.MAX_VALUE) {
        checkNestedSelects(evaluator, holder, value, select, broken, depth);
      } else if (below != null && type instanceof DefinedType) {
        below.checkWithoutTag(evaluator, holder, value, broken, depth);
      } else if (below != null && TaggedValue.plain(value) instanceof Aggregate elements) {
        for (int i = 0; i < elements.size(); i++) {
          below.check(evaluator, holder, elements.get(i), broken);
        }
      }
    }

    /** A value that several members could take need only follow the rules of one. */
    private void checkNestedSelects(
        RuleEvaluator evaluator,
        Instance holder,
        Object value,
        SelectType select,
        Map<LocalRule, Object> broken,
        int depth) {
      Map<LocalRule, Object> first = Map.of();
      for (NamedType member : routes(run.compiler.types.of(evaluator.state, value), select)) {
        Rules rules = member.underlying() instanceof SelectType ? inner(member) : null;
        Map<LocalRule, Object> here = new LinkedHashMap<>();
        if (rules != null) {
          rules.checkWithoutTag(evaluator, holder, value, here, depth + 1);
        }
        if (here.isEmpty()) {
          return;
        }
        first = first.isEmpty() ? here : first;
      }
      first.forEach(broken::putIfAbsent);
    }

    private List<NamedType> routes(TypeOfResult names, SelectType select) {
      List<NamedType> members = routes.get(names);
      if (members == null) {
        members = new ArrayList<>();
        for (NamedType member : select.members().all()) {
          if (names.has(member)) {
            members.add(member);
          }
        }
        routes.put(names, members);
      }
      return members;
    }

    private @Nullable Rules inner(NamedType member) {
      Optional<Rules> rules = inner.get(member);
      if (rules == null) {
        rules = Optional.ofNullable(of(member));
        inner.put(member, rules);
      }
      return rules.orElse(null);
    }

    /** The rules of its base, or of its elements. */
    private Optional<Rules> findNext() {
      if (type instanceof DefinedType defined) {
        return Optional.ofNullable(of(defined.base()));
      }
      return Optional.ofNullable(
          type instanceof AggregateType aggregate ? of(aggregate.element()) : null);
    }
  }
}
