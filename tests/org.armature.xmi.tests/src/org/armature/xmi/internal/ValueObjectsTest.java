package org.armature.xmi.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ValueObjectsTest {
  @Test
  void onlyWhatXmlCannotWriteIsReplaced() {
    String allowed = "\t\n\r a\uD7FF\uE000\uFFFD\uD83D\uDE00\uDBFF\uDFFF";
    assertEquals(allowed, ValueObjects.storable(allowed));
    assertEquals("\uFFFD".repeat(6), ValueObjects.storable("\0\u001F\uFFFE\uFFFF\uDC00\uD800"));
  }
}
