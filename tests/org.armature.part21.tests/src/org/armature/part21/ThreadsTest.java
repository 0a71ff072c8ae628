package org.armature.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.armature.io.ReadRequest;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files large enough to be read on several threads give what one thread gives. */
class ThreadsTest {
  private static final int INSTANCES = 22_000;
  private static final String PADDING = "x".repeat(400);

  private static Reading read(byte[] file, int threads) throws IOException {
    Findings findings = new Findings();
    ReadRequest request =
        Reading.request(null, new CheckContext.Settings(threads, rule -> false, () -> false, null));
    return new Reading(
        Reading.FORMAT.read(new ByteArrayInputStream(file), request, findings), findings.sorted());
  }

  /** Each odd statement comes again and again in the last third, where threads are at work. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "#%d=A(1e3,'\u00E4',#999999,@1); /* @name n%<d */\n",
        "#%d=(B()A(#7));#7=A();",
        "#%d=A('#1=B(); %s #2=C();'); /* #3=D(); */\r",
        "#%d=A('open);\r\n",
        "#%d=A()\nENDSEC;DATA;"
      })
  void readAlike(String odd) throws IOException {
    StringBuilder data = new StringBuilder();
    String end = odd.substring(odd.length() - 1).replace(";", " ");
    for (int i = 1; i <= INSTANCES; i++) {
      if (i > 2 * INSTANCES / 3 && i % 1000 < 2) {
        data.append(odd.formatted(i, PADDING.repeat(1000)));
      } else {
        data.append(
            "#"
                + i
                + "=A(#"
                + (i * 7919L % INSTANCES + 1)
                + ",'"
                + PADDING
                + "',("
                + i
                + ".5));"
                + end);
      }
    }
    byte[] file = Reading.file(data.toString()).getBytes(StandardCharsets.UTF_8);
    Reading alone = read(file, 1);
    Reading together = read(file, 3);
    assertTrue(alone.names().size() >= INSTANCES - 20);
    assertEquals(alone.findings(), together.findings());
    assertEquals(alone.population().isIncomplete(), together.population().isIncomplete());
    assertTrue(alone.written().equals(together.written()));
    assertTrue(places(alone).equals(places(together)));
  }

  private static List<Span> places(Reading reading) {
    return reading.population().instances().stream().map(Instance::span).toList();
  }
}
