package org.armature.check.internal.judgement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.armature.schema.Names;

/** Tells whether a failure has the cause that an entry of the catalogue describes. */
public final class Condition {
  private final List<Predicate<Failure>> terms = new ArrayList<>();

  private final String text;

  Condition(String text) {
    this.text = text;
    for (String term : text.isEmpty() ? new String[0] : text.split(" ")) {
      terms.add(term.startsWith("!") ? term(term.substring(1)).negate() : term(term));
    }
  }

  private static Predicate<Failure> term(String text) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      return Cause.valueOf(Names.upper(text).replace('-', '_'))::explains;
    }
    List<String> names = List.of(text.substring(colon + 1).split("\\|"));
    return switch (text.substring(0, colon)) {
      case "is" -> failure -> names.stream().anyMatch(failure.instance()::is);
      case "attribute" -> failure -> names.contains(failure.attribute());
      case "value" ->
          failure -> names.stream().anyMatch(failure.instance().ref(failure.attribute())::is);
      case "blank" -> failure -> failure.instance().text(names.get(0)).isEmpty();
      default -> throw new IllegalArgumentException(text);
    };
  }

  /** Whether it holds for every failure. */
  public boolean isAlways() {
    return terms.isEmpty();
  }

  /** Whether it holds for the failures of the bundled modules' rules, and for no others. */
  public boolean isForModules() {
    return text.equals("module");
  }

  boolean holds(Failure failure) {
    for (Predicate<Failure> term : terms) {
      if (!term.test(failure)) {
        return false;
      }
    }
    return true;
  }
}
