package org.armature.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A property test: the method is called many times with random arguments, the same in every run.
 * Its parameters may be {@code long}, {@code boolean} or an enum. It is plain JUnit Jupiter, since
 * the engines of property-testing libraries are not OSGi bundles.
 */
@Test
@ExtendWith(SeededCalls.class)
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Seeded {
  long seed();

  int tries();
}
