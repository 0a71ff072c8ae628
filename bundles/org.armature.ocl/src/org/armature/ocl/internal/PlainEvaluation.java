package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.validation.rules.CheckContext;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation of {@link PlainExpression}s. A value is null, an instance, a string, a number, a
 * Boolean or a collection of those. Where OCL would give invalid, it throws {@link NotPlain}.
 */
final class PlainEvaluation {
  private static final String IS_SET = "has";

  private final PlainRules rules;
  private final CheckContext check;

  private record Scope(String name, @Nullable Object value, @Nullable Scope outer) {
    @Nullable Object get(String wanted) {
      return name.equals(wanted) ? value : Objects.requireNonNull(outer).get(wanted);
    }
  }

  PlainEvaluation(PlainRules rules, CheckContext check) {
    this.rules = rules;
    this.check = check;
  }

  /**
   * @param arguments those of a definition, after {@code self}
   */
  @Nullable Object apply(OclRule rule, List<@Nullable Object> arguments) {
    String inverse = rule.clause().tags().get("inverse");
    if (inverse != null) {
      int dot = inverse.indexOf('.');
      Entity user = as(Entity.class, rule.schema().entity(inverse.substring(0, dot)));
      Attribute attribute = as(Attribute.class, user.attribute(inverse.substring(dot + 1)));
      return new HashSet<>(
          check.referrers().users(as(Instance.class, arguments.get(0)), user, attribute));
    }
    PlainParser.Parsed parsed = rules.parsed(rule);
    NotPlain.unless(parsed.parameters().size() == arguments.size() - 1);
    Scope scope = new Scope(PlainParser.SELF, arguments.get(0), null);
    for (int i = 1; i < arguments.size(); i++) {
      scope = new Scope(parsed.parameters().get(i - 1), arguments.get(i), scope);
    }
    return value(parsed.body(), scope);
  }

  private @Nullable Object value(PlainExpression expression, Scope scope) {
    return switch (expression.kind()) {
      case LITERAL -> expression.value();
      case VARIABLE -> scope.get(expression.text());
      case OPERATOR -> operator(expression, scope);
      case IF -> value(expression.operand(holds(expression.operand(0), scope) ? 1 : 2), scope);
      case LET ->
          value(
              expression.operand(1),
              new Scope(expression.text(), value(expression.operand(0), scope), scope));
      case SET -> members(values(expression, scope), new HashSet<>());
      case FEATURE -> feature(expression, values(expression, scope));
      case TYPE_TEST -> typeTest(expression, as(Object.class, value(expression.operand(0), scope)));
      case COLLECTION_CALL -> collectionCall(expression, scope);
    };
  }

  private List<@Nullable Object> values(PlainExpression expression, Scope scope) {
    List<@Nullable Object> values = new ArrayList<>(expression.operands().size());
    for (int i = 0; i < expression.operands().size(); i++) {
      values.add(value(expression.operand(i), scope));
    }
    return values;
  }

  private boolean holds(PlainExpression expression, Scope scope) {
    return as(Boolean.class, value(expression, scope));
  }

  private boolean operator(PlainExpression expression, Scope scope) {
    PlainExpression left = expression.operand(0);
    return switch (expression.text()) {
      case "not" -> !holds(left, scope);
      case "or" -> holds(left, scope) || holds(expression.operand(1), scope);
      case "and" -> holds(left, scope) && holds(expression.operand(1), scope);
      default ->
          compare(expression.text(), value(left, scope), value(expression.operand(1), scope));
    };
  }

  private static boolean compare(String operator, @Nullable Object left, @Nullable Object right) {
    if (!(left instanceof Number one && right instanceof Number other)) {
      NotPlain.unless(
          (operator.equals("=") || operator.equals("<>"))
              && !(left instanceof Collection || right instanceof Collection));
      return Objects.equals(left, right) == operator.equals("=");
    }
    // OCL tells the two zeros apart in some comparisons.
    NotPlain.unless(!one.equals(-0.0) && !other.equals(-0.0));
    int order = Double.compare(one.doubleValue(), other.doubleValue());
    return operator.indexOf(order < 0 ? '<' : order > 0 ? '>' : '=') >= 0;
  }

  private @Nullable Object feature(PlainExpression expression, List<@Nullable Object> operands) {
    String name = expression.text();
    Object source = operands.get(0);
    boolean call = Boolean.TRUE.equals(expression.value());
    if (call && name.equals("oclIsUndefined")) {
      NotPlain.unless(!(source instanceof Collection));
      return source == null;
    } else if (source instanceof Values.Typed typed && name.equals("value")) {
      return scalar(typed, null);
    } else if (source instanceof String text && call) {
      return switch (name) {
        case "toString" -> text;
        case "size" -> (long) text.length();
        case "matches" -> text.matches(as(String.class, operands.get(1)));
        default -> throw NotPlain.THROWN;
      };
    }
    Instance instance = as(Instance.class, source);
    PlainRules.Feature feature = rules.feature(instance.type(), name);
    OclRule definition = feature.definition();
    if (definition != null) {
      return apply(definition, operands);
    } else if (call) {
      NotPlain.unless(name.startsWith(IS_SET) && feature.slot() == null);
      Object value =
          instance.get(rules.feature(instance.type(), name.substring(IS_SET.length())).slot());
      NotPlain.unless(value == null || Values.isAggregate(value));
      return value != null;
    }
    Slot slot = as(Slot.class, feature.slot());
    Object value = instance.get(slot);
    if (!(slot.type().underlying() instanceof AggregateType aggregate)) {
      return scalar(value, slot.type());
    }
    NotPlain.unless(value == null || Values.isAggregate(value));
    List<@Nullable Object> members = new ArrayList<>();
    for (Object member : Values.elements(value)) {
      members.add(as(Object.class, scalar(member, aggregate.element())));
    }
    // A redeclaration may make a set of a bag, and then OCL's count depends on the declared type.
    NotPlain.unless(
        members.size() < 2
            || !aggregate.forbidsDuplicates()
            || new HashSet<>(members).size() == members.size());
    return members;
  }

  private static @Nullable Object scalar(@Nullable Object value, @Nullable Type declared) {
    Type type = declared == null ? null : declared.underlying();
    if (value instanceof Values.Typed typed) {
      return scalar(typed.value(), null);
    } else if (value instanceof Symbol symbol) {
      NotPlain.unless(
          type instanceof EnumerationType
              || type instanceof SimpleType simple && simple.kind() != SimpleType.Kind.GENERIC);
      return type instanceof EnumerationType
          ? symbol.toString()
          : symbol == Symbol.UNKNOWN ? null : Boolean.valueOf(symbol == Symbol.TRUE);
    }
    NotPlain.unless(
        value == null
            || value instanceof String
            || value instanceof Double
            || value instanceof Long integer && integer == integer.intValue()
            || value instanceof Instance instance && instance.type().isKnown());
    return value;
  }

  private static Object typeTest(PlainExpression test, Object value) {
    boolean fits;
    if (test.value() instanceof NamedType type && !OclTypes.carriesValues(type)) {
      InstanceType actual = as(Instance.class, value).type();
      fits =
          test.text().equals("oclIsTypeOf")
              ? actual.leaves().size() == 1 && actual.leaves().get(0) == type
              : OclTypes.is(actual, type);
    } else {
      NotPlain.unless(test.value() == Number.class && !test.text().equals("oclIsTypeOf"));
      fits = value instanceof Number;
    }
    boolean cast = test.text().equals("oclAsType");
    NotPlain.unless(fits || !cast);
    return cast ? value : fits;
  }

  private Object collectionCall(PlainExpression call, Scope scope) {
    Collection<?> source = as(Collection.class, value(call.operand(0), scope));
    if (call.value() instanceof String variable) {
      List<@Nullable Object> results = new ArrayList<>();
      for (Object member : source) {
        Object result = value(call.operand(1), new Scope(variable, member, scope));
        results.add(call.text().equals("collect") ? result : as(Boolean.class, result));
      }
      return switch (call.text()) {
        case "forAll" -> !results.contains(false);
        case "exists" -> results.contains(true);
        default -> members(results, new ArrayList<>());
      };
    }
    Object argument = call.operands().size() > 1 ? value(call.operand(1), scope) : null;
    return switch (call.text()) {
      case "size" -> (long) source.size();
      case "notEmpty" -> !source.isEmpty();
      case "includes" -> source.contains(member(argument));
      case "excludes" -> !source.contains(member(argument));
      case "asSet" -> members(source, new HashSet<>());
      case "intersection" -> {
        NotPlain.unless(source instanceof Set && argument instanceof Set);
        Collection<Object> common = members(source, new HashSet<>());
        common.retainAll((Set<?>) Objects.requireNonNull(argument));
        yield common;
      }
      case "at" -> {
        List<?> list = as(List.class, source);
        long place = as(Long.class, argument);
        NotPlain.unless(place >= 1 && place <= list.size());
        yield as(Object.class, list.get((int) place - 1));
      }
      default -> throw NotPlain.THROWN;
    };
  }

  private static Collection<Object> members(Collection<?> values, Collection<Object> into) {
    for (Object value : values) {
      into.add(member(value));
    }
    return into;
  }

  /** OCL and Java agree on which of these are equal. */
  private static Object member(@Nullable Object value) {
    return value instanceof String text ? text : as(Instance.class, value);
  }

  private static <T> T as(Class<T> kind, @Nullable Object value) {
    if (value == null || !kind.isInstance(value)) {
      throw NotPlain.THROWN;
    }
    return kind.cast(value);
  }
}
