package org.armature.cli.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of a well-formed call. Picocli words whatever is wrong with any other. */
final class PlainCall {
  private final Iterator<String> arguments;
  private final Set<String> seen = new HashSet<>();

  /** What follows the equals sign of the current option, until it is taken. */
  private @Nullable String attached;

  PlainCall(List<String> arguments) {
    this.arguments = arguments.iterator();
  }

  /**
   * @param options takes an option by its name, and tells whether there is such a one
   * @return whether the call is well-formed
   */
  boolean readInto(List<Path> paths, BiPredicate<String, PlainCall> options) {
    try {
      while (arguments.hasNext()) {
        String word = arguments.next();
        int equals = word.indexOf('=');
        if (!word.startsWith("-")) {
          paths.add(Path.of(word));
          continue;
        }
        attached = equals < 0 ? null : word.substring(equals + 1);
        require(
            options.test(equals < 0 ? word : word.substring(0, equals), this) && attached == null);
      }
      return true;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  String value() {
    String value = attached != null ? attached : arguments.hasNext() ? arguments.next() : "";
    attached = null;
    require(value.equals("-") || !value.isEmpty() && !value.startsWith("-"));
    return value;
  }

  /** The value of an option that may not be repeated. */
  String onlyValue(String name) {
    require(seen.add(name));
    return value();
  }

  boolean flag(String name) {
    require(seen.add(name));
    return true;
  }

  <T extends Enum<T>> T choice(String name, T[] choices) {
    return Enum.valueOf(choices[0].getDeclaringClass(), Names.upper(onlyValue(name)));
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException();
    }
  }
}
