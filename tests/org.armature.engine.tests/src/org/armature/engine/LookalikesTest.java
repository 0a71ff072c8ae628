package org.armature.engine;

import org.armature.express.CompiledSchema;
import org.junit.jupiter.api.Test;

/** Calls on instances of equal content share a result only if nothing can tell them apart. */
class LookalikesTest {
  private static final String DATA =
      "#1=ARROW((1.,0.));#2=ARROW((1.,0.));#3=ARROW((0.,0.));#4=PAIR(#1,#1);#5=PAIR(#1,#3);";

  private static Checked checked(String body, String rule) {
    CompiledSchema schema =
        Checked.schema(
            """
            ENTITY arrow; ratios : LIST OF REAL; WHERE WR1: %s; END_ENTITY;
            ENTITY pair; one, other : arrow; END_ENTITY;
            ENTITY gauge; size : REAL; END_ENTITY;
            FUNCTION made(a : arrow) : gauge; %s END_FUNCTION;
            """
                .formatted(rule, body));
    return Checked.of(schema, DATA);
  }

  @Test
  void contentDecides() {
    checked("RETURN (gauge(a.ratios[1]));", "made(SELF).size > 0").expect("arrow.WR1 #3");
  }

  @Test
  void aFunctionMayAskWhatRefersToItsArgument() {
    checked("RETURN (gauge(SIZEOF(USEDIN(a, ''))));", "made(SELF).size > 0").expect("arrow.WR1 #2");
  }

  @Test
  void resultsForEqualArgumentsAreStillTwoInstances() {
    CompiledSchema schema =
        Checked.schema(
            """
    ENTITY arrow; size : REAL; END_ENTITY;
    ENTITY pair; one, other : arrow; WHERE WR1: made(one) :<>: made(other); END_ENTITY;
    FUNCTION made(a : arrow) : arrow; RETURN (arrow(2 * a.size)); END_FUNCTION;
    """);
    Checked.of(schema, "#1=ARROW(1.);#2=ARROW(1.);#3=PAIR(#1,#2);").expect();
  }
}
