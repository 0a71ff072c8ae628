package org.armature.schema;

import static org.junit.jupiter.api.Assertions.assertSame;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SchemaTest {
  private final Schema schema = new Schema("s", List.of(), Map.of(), List.of());

  /** So many kinds that some must share a bin of the table. */
  @Test
  void makingAnAttachmentMayNeedAnother() {
    assertSame(attach(int[].class, 100), attach(int[].class, 0));
  }

  private <T> T attach(Class<T> kind, int further) {
    return schema.attachment(
        kind,
        () -> {
          if (further > 0) {
            attach(kind.arrayType(), further - 1);
          }
          return kind.cast(Array.newInstance(kind.componentType(), 0));
        });
  }
}
