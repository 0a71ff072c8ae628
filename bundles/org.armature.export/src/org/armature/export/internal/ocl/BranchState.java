package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.export.internal.ocl.OclShape.Kind;

/**
 * What comes out of a branch or a round of a loop: the variables that it assigns, and how it ended
 * if that is in doubt. One thing stands alone, and more make a tuple.
 */
final class BranchState {
  private static final String EXIT = "howEnded";
  private static final String RESULT = "returnedValue";

  private final TranslationScope before;
  private final List<String> variables;
  private final Set<BlockExit> exits;
  private final OclShape result;
  private final Map<String, String> parts = new LinkedHashMap<>();

  BranchState(
      TranslationScope before, Set<String> assigned, Set<BlockExit> exits, OclShape result) {
    this.before = before;
    this.exits = exits;
    this.result = result;
    variables = assigned.stream().filter(before.variables()::containsKey).toList();
    variables.forEach(name -> parts.put(name, before.variable(name).shape().type()));
    if (mayLeave() || parts.isEmpty()) {
      parts.put(EXIT, "String");
    }
    if (exits.contains(BlockExit.RETURN)) {
      parts.put(RESULT, result.type());
    }
  }

  boolean mayLeave() {
    return exits.stream().anyMatch(exit -> exit != BlockExit.NEXT);
  }

  String type() {
    return parts.size() == 1
        ? parts.values().iterator().next()
        : parts.entrySet().stream()
            .map(part -> Ocl.part(part.getKey(), part.getValue()))
            .collect(Collectors.joining(", ", "Tuple(", ")"));
  }

  String pack(TranslationScope scope, BlockExit exit, OclValue value) {
    if (exit == BlockExit.RETURN && !value.is(Kind.NONE)) {
      return scope.let(value, bound -> tuple(scope, exit, bound));
    }
    return tuple(scope, exit, value);
  }

  private String tuple(TranslationScope scope, BlockExit exit, OclValue value) {
    List<String> texts = new ArrayList<>();
    parts.forEach(
        (name, type) -> {
          String text =
              switch (name) {
                case EXIT -> Ocl.string(exit.name());
                case RESULT -> value.text();
                default -> scope.variable(name).value().text();
              };
          texts.add(parts.size() == 1 ? text : Ocl.part(name, type, text));
        });
    return parts.size() == 1 ? texts.get(0) : "Tuple{" + String.join(", ", texts) + "}";
  }

  private String part(String state, String name) {
    return parts.size() == 1
        ? state
        : Ocl.readPart(state, name, Objects.requireNonNull(parts.get(name)));
  }

  /** The scope in which the variables have the values that the state holds. */
  TranslationScope unpack(TranslationScope scope, String state) {
    TranslationScope after = scope;
    for (String name : variables) {
      TranslationScope.Variable variable = before.variable(name);
      OclValue value = OclValue.of(part(state, name), variable.shape());
      after = after.with(name, variable.holding(value.declaredAs(variable.declared())));
    }
    return after;
  }

  String ended(String state, BlockExit exit) {
    return part(state, EXIT) + " = " + Ocl.string(exit.name());
  }

  /** Binds the state, and goes on as it says. */
  String resume(String value, BlockExit.Continuation next) {
    String state =
        before.fresh(parts.size() == 1 && variables.size() == 1 ? variables.get(0) : "state");
    TranslationScope after = unpack(before, state);
    String text = next.after(after, BlockExit.NEXT, OclValue.NONE);
    for (BlockExit exit : exits) {
      if (exit != BlockExit.NEXT) {
        OclValue returned =
            exit == BlockExit.RETURN ? OclValue.of(part(state, RESULT), result) : OclValue.NONE;
        text = Ocl.conditional(ended(state, exit), next.after(after, exit, returned), text);
      }
    }
    return Ocl.let(state, type(), value, text);
  }
}
