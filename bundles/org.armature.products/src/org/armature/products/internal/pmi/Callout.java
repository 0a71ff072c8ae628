package org.armature.products.internal.pmi;

import java.util.List;
import org.armature.contents.Pmi;
import org.armature.products.internal.Phrase;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * One datum, dimension or tolerance.
 *
 * @param source its instance in the ARM
 * @param view the view that it belongs to; null if that cannot be told
 */
public record Callout(
    Instance source,
    String kind,
    Phrase phrase,
    @Nullable Instance view,
    @Nullable String part,
    Target target,
    Numbers numbers,
    List<String> datums)
    implements Pmi.Datum, Pmi.Dimension, Pmi.Tolerance {

  /** A number that is not given is null. */
  record Numbers(
      @Nullable Double value,
      @Nullable Double lower,
      @Nullable Double upper,
      @Nullable String unit) {
    static final Numbers NONE = new Numbers(null, null, null, null);
  }

  @Override
  public @Nullable String instance() {
    return source.name();
  }

  @Override
  public String text() {
    return phrase.toString();
  }

  @Override
  public List<String> faces() {
    return target.names();
  }

  @Override
  public String appliesTo() {
    return target.words();
  }

  @Override
  public String label() {
    return phrase.words().get(0).toString();
  }

  @Override
  public @Nullable Double nominal() {
    return numbers.value;
  }

  @Override
  public @Nullable Double magnitude() {
    return numbers.value;
  }

  @Override
  public @Nullable Double lowerLimit() {
    return numbers.lower;
  }

  @Override
  public @Nullable Double upperLimit() {
    return numbers.upper;
  }

  @Override
  public @Nullable String unit() {
    return numbers.unit;
  }
}
