package org.armature.io;

import java.io.IOException;

/** A consumer that reads or writes. */
@FunctionalInterface
public interface IoConsumer<T> {
  void accept(T value) throws IOException;
}
