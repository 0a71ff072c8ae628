package org.armature.ocl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.armature.ocl.internal.InstanceNavigation;
import org.armature.schema.data.Instance;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ocl.util.Tuple;
import org.jspecify.annotations.Nullable;

/** Takes OCL's values apart, for those who print them. */
public final class QueryResult {
  private QueryResult() {}

  /** The members in their own order; those of a set or bag, which has none, sorted. */
  public static List<@Nullable Object> ordered(Collection<?> members) {
    List<@Nullable Object> list = new ArrayList<>(members);
    if (!(members instanceof List || members instanceof LinkedHashSet)) {
      list.sort(
          Comparator.<@Nullable Object>comparingDouble(QueryResult::rank)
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
      parts.put(name, given == InstanceNavigation.invalid() ? null : given);
    }
    return parts;
  }
}
