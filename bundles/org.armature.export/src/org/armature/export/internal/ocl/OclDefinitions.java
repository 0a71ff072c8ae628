package org.armature.export.internal.ocl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The definitions of one document. A body is translated only once something calls it. */
final class OclDefinitions {
  private static final Pattern CALL = Pattern.compile(Ocl.RECEIVER + "(\\w+)");

  /** The operations that an object has already. */
  private static final Pattern BUILT_IN =
      Pattern.compile("ocl[A-Z].*|e[A-Z].*|toString|allInstances");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, OclDefinition> declared = new HashMap<>();
  private final Map<String, String> bodies = new HashMap<>();
  private final Map<String, List<String>> callees = new HashMap<>();
  private final Map<String, String> failures = new HashMap<>();

  void add(OclDefinition definition) {
    taken.add(definition.name());
    declared.put(definition.name(), definition);
  }

  String freeName(String wanted) {
    return Ocl.freeName(BUILT_IN.matcher(wanted).matches() ? "express_" + wanted : wanted, taken);
  }

  OclDefinition get(String name) {
    return Objects.requireNonNull(declared.get(name), name);
  }

  String body(String name) {
    return Objects.requireNonNull(bodies.get(name), name);
  }

  static List<String> callsIn(String text) {
    return CALL.matcher(text).results().map(call -> call.group(1)).distinct().toList();
  }

  /** Translates the definition if that has not been tried. */
  List<String> callees(String name) {
    List<String> called = callees.get(name);
    if (called == null) {
      try {
        bodies.put(name, get(name).body().get());
        called = callsIn(body(name));
      } catch (NoOclForm failure) {
        failures.put(name, failure.reason());
        called = List.of();
      }
      callees.put(name, called);
    }
    return called;
  }

  /**
   * Why the text has no OCL form after all, or null if everything that it needs has one.
   *
   * @param subject what the text stands for, which the reason then does not name
   */
  @Nullable String obstacle(String text, String subject) {
    Set<String> seen = new HashSet<>(callsIn(text));
    Deque<String> waiting = new ArrayDeque<>(callsIn(text));
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      callees(name).stream().filter(seen::add).forEach(waiting::add);
      String reason = failures.get(name);
      if (reason != null) {
        String culprit = get(name).subject();
        return culprit.isEmpty() || culprit.equals(subject)
            ? reason
            : "it needs " + culprit + ": " + reason;
      }
    }
    return null;
  }
}
