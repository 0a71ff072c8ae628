package org.armature.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;

/** Says why a job could not be done, with no stack trace unless one is asked for. */
public final class Failures {
  private static final String DEBUG_VARIABLE = "ARMATURE_DEBUG";

  private Failures() {}

  public static String describe(Throwable failure) {
    if (System.getenv(DEBUG_VARIABLE) != null) {
      failure.printStackTrace();
    }
    if (failure instanceof UncheckedIOException wrapped) {
      return describe(Objects.requireNonNull(wrapped.getCause()));
    } else if (failure instanceof IOException || failure instanceof InvalidPathException) {
      return String.valueOf(failure.getMessage());
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory with a heap of "
            + megabytes
            + " MB; give Java more, for example with ARMATURE_OPTS=-Xmx"
            + Math.max(2, megabytes * 4 >> 10)
            + "g (in Maven, MAVEN_OPTS)";
      }
    }
    return "internal error ("
        + failure
        + "); please report it, with the output under "
        + DEBUG_VARIABLE
        + "=1";
  }
}
