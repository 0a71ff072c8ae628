package org.armature.text.internal.read;

import java.util.AbstractMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.armature.schema.data.Span;
import org.jspecify.annotations.Nullable;

/** Where an instance's values are written, packed because every instance of a file has one. */
final class ValueSpans extends AbstractMap<Integer, Span> {
  private final int[] packed;

  ValueSpans(int slots) {
    packed = new int[slots * 3];
  }

  void set(int slot, Span span) {
    packed[slot * 3] = span.line();
    packed[slot * 3 + 1] = span.column();
    packed[slot * 3 + 2] = span.length();
  }

  @Override
  public @Nullable Span get(@Nullable Object key) {
    int at = key instanceof Integer slot ? slot * 3 : -1;
    return at < 0 || at >= packed.length || packed[at] == 0
        ? null
        : new Span(packed[at], packed[at + 1], packed[at + 2]);
  }

  @Override
  public Set<Map.Entry<Integer, Span>> entrySet() {
    Set<Map.Entry<Integer, Span>> entries = new LinkedHashSet<>();
    for (int slot = 0; slot < packed.length / 3; slot++) {
      Span span = get(slot);
      if (span != null) {
        entries.add(Map.entry(slot, span));
      }
    }
    return entries;
  }
}
