package org.armature.engine.internal.eval;

import java.util.Arrays;
import org.armature.engine.internal.value.InstanceEquality;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a call, compared by content. A file states the same few directions thousands of
 * times, and a function that does not ask what refers to them cannot tell them apart.
 */
final class Lookalikes {
  private static final int MOST_NUMBERS = 4;

  private final Instance[] arguments;
  private final int hash;

  private Lookalikes(Instance[] arguments, int hash) {
    this.arguments = arguments;
    this.hash = hash;
  }

  /** Null unless the arguments in the frame are different instances that hold only small values. */
  static @Nullable Lookalikes of(@Nullable Object[] frame, int arity) {
    Instance[] arguments = new Instance[arity];
    int hash = 0;
    for (int i = 0; i < arity; i++) {
      if (!(frame[VariableChain.FIRST_VARIABLE + i] instanceof Instance argument)
          || argument.hasFaults()
          || isAmong(argument, arguments)) {
        return null;
      }
      arguments[i] = argument;
      for (Object value : argument.values()) {
        if (value instanceof double[] reals && reals.length <= MOST_NUMBERS) {
          hash = 31 * hash + InstanceEquality.mix(Arrays.hashCode(reals));
        } else if (value instanceof String || value instanceof Number) {
          hash = 31 * hash + value.hashCode();
        } else if (value instanceof Symbol symbol) {
          hash = 31 * hash + symbol.name().hashCode();
        } else if (value != null && value != Values.Marker.DERIVED) {
          return null;
        }
      }
    }
    return new Lookalikes(arguments, hash);
  }

  /**
   * A frame like this one, with copies that are in no population, so that nothing is remembered of
   * them.
   */
  @Nullable Object[] withCopies(@Nullable Object[] frame) {
    @Nullable Object[] other = frame.clone();
    for (int i = 0; i < arguments.length; i++) {
      other[VariableChain.FIRST_VARIABLE + i] =
          ConstructorCompiler.instance(arguments[i].type(), arguments[i].values());
    }
    return other;
  }

  private static boolean isAmong(Instance instance, Instance[] others) {
    for (Instance other : others) {
      if (other == instance) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Lookalikes those) || those.hash != hash) {
      return false;
    }
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i].type() != those.arguments[i].type()
          || !Arrays.deepEquals(arguments[i].values(), those.arguments[i].values())) {
        return false;
      }
    }
    return true;
  }

  /** The same in every run. */
  @Override
  public int hashCode() {
    return hash;
  }
}
