package org.armature.engine;

import java.io.IOException;
import org.armature.testing.Golden;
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
    Golden.check(Project.resources("engine").resolve("explained.findings"), text.toString());
  }

  @Test
  void eachShapeOfRuleHasItsSentence() throws IOException {
    String data =
        """
        #1=GAUGE(5.);
        #2=GAUGE(2.5);
        #3=LIMITS(#1,#2,.CUSTOM.,$,(3.,-1.));
        #4=BOLT('m6');
        #5=BOLT($);
        #6=THING('tag');
        #7=KIT('c',(#4,#5,#6));
        #8=WASHER('loose',1.);
        #9=NUT('m8');
        """;
    StringBuilder text = new StringBuilder();
    for (Finding finding : Checked.of(Checked.resource("shapes.exp"), data).findings()) {
      text.append(finding.rule()).append(": ").append(finding.message()).append('\n');
    }
    Golden.check(Project.resources("engine").resolve("shapes.findings"), text.toString());
  }
}
