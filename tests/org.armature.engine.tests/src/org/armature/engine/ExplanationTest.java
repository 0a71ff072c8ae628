package org.armature.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.armature.testing.Project;
import org.armature.validation.Finding;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static final String DATA =
      """
      #1=STOP('a');
      #2=STOP('');
      #3=STOP('c');
      #4=STOP('d');
      #5=LEG(#1,#2,4.,3.);
      #6=LEG(#1,#1,-1.,$);
      #7=ROUTE((#5,#6));
      """;

  @Test
  void eachFailureShowsWhatDecidedIt() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Finding finding : Checked.of(Checked.resource("explained.exp"), DATA).findings()) {
      text.append(
          "%s at %s: %s\n".formatted(finding.rule(), finding.instance(), finding.message()));
      for (Finding.Evidence fact : finding.evidence()) {
        String place = fact.line() == 0 ? "" : " on line " + fact.line();
        text.append("  %s = %s%s\n".formatted(fact.expression(), fact.value(), place));
      }
    }
    String expected = Files.readString(Project.resources("engine").resolve("explained.findings"));
    assertEquals(expected, text.toString());
  }
}
