package org.armature.ocl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armature.ocl.internal.OclEvaluator;
import org.armature.ocl.internal.Vocabulary;
import org.armature.schema.data.Instance;
import org.armature.validation.InputException;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ocl.util.Tuple;
import org.jspecify.annotations.Nullable;

/** Evaluates an OCL expression over a file, and takes OCL's values apart for printing. */
public final class OclQuery {
  private OclQuery() {}

  /**
   * Evaluates an expression that has no {@code self}.
   *
   * @return null, an {@link Instance}, or one of OCL's own values
   * @throws InputException if it has a mistake, or its result is invalid
   */
  public static @Nullable Object evaluate(String expression, List<OclLevel> levels)
      throws InputException {
    Object result;
    try {
      result =
          Vocabulary.firstThatFits(
                  levels.stream().map(OclLevel::schema).toList(),
                  vocabulary -> {
                    OclEvaluator evaluator = new OclEvaluator(vocabulary);
                    evaluator.use(levels);
                    return Optional.ofNullable(evaluator.query(expression));
                  })
              .orElse(null);
    } catch (RuntimeException | StackOverflowError e) {
      throw new InputException("the query cannot be evaluated: " + OclEvaluator.reason(e));
    }
    if (OclEvaluator.isInvalid(result)) {
      throw new InputException(
          "the query's result is invalid: it goes through a value that is unset or faulty; leave those out with ->select(not x.oclIsUndefined())");
    }
    return result;
  }

  /** The members in their own order; those of a set or bag, which has none, sorted. */
  public static List<@Nullable Object> ordered(Collection<?> members) {
    List<@Nullable Object> list = new ArrayList<>(members);
    if (!(members instanceof List || members instanceof LinkedHashSet)) {
      list.sort(
          Comparator.<@Nullable Object>comparingDouble(OclQuery::rank)
              .thenComparing(String::valueOf));
    }
    return list;
  }

  private static double rank(@Nullable Object member) {
    return member instanceof Instance instance
        ? instance.span().line()
        : member instanceof Number number ? number.doubleValue() : Double.MAX_VALUE;
  }

  /** The parts of a tuple by name; null for any other value. */
  public static @Nullable Map<String, @Nullable Object> parts(@Nullable Object value) {
    if (!(value instanceof Tuple<?, ?> tuple)) {
      return null;
    }
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    for (Object part : tuple.getTupleType().oclProperties()) {
      String name = ((EStructuralFeature) part).getName();
      Object given = tuple.getValue(name);
      parts.put(name, OclEvaluator.isInvalid(given) ? null : given);
    }
    return parts;
  }
}
