package org.armature.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.armature.schema.data.Population;
import org.armature.testing.Populations;
import org.armature.testing.Seeded;
import org.armature.text.internal.parser.ArmScanner;

/** Seeded properties over populations of any values, whether or not they fit their attributes. */
class ArmPropertiesTest {

  private static final List<String> GAPS =
      List.of(
          " ",
          " ",
          "  ",
          "\t",
          "\n",
          "\n\n\n",
          " /* a */ ",
          "/* b\n c */",
          " // d\n",
          "\n  // e\n\n");

  @Seeded(seed = 10303, tries = 400)
  void whatIsWrittenIsReadBackExactly(long seed) throws IOException {
    Population population = RandomArm.population(new Random(seed));
    String text = Arm.write(new ArmFormat(), population);
    Arm again = Arm.read(text);
    assertFalse(again.population().isIncomplete(), text + again.findings());
    assertEquals(Populations.content(population), Populations.content(again.population()), text);
    assertEquals(Populations.names(population), Populations.names(again.population()));
    assertEquals(text, again.written());
  }

  @Seeded(seed = 10303, tries = 120)
  void formattingKeepsEveryTokenAndIsIdempotent(long seed) throws IOException {
    Random random = new Random(seed);
    String written = RandomArm.text(random);
    assertEquals(written, Arm.format(written));
    StringBuilder untidy = new StringBuilder();
    for (String token : tokens(written)) {
      untidy
          .append(
              !token.equals("mim") && random.nextInt(3) == 0 ? RandomArm.pick(random, GAPS) : " ")
          .append(token);
    }
    String formatted = Arm.format(untidy.toString());
    assertEquals(tokens(untidy.toString()), tokens(String.valueOf(formatted)), untidy.toString());
    assertEquals(formatted, Arm.format(formatted));
  }

  @Seeded(seed = 10303, tries = 1500)
  void garbledTextIsReadWholeOrHasAFinding(long seed) throws IOException {
    Random random = new Random(seed);
    String text = RandomArm.garble(RandomArm.text(random), random);
    Arm arm = Arm.read(text).checked();
    if (arm.population().isIncomplete()) {
      assertTrue(!arm.findings().isEmpty(), text);
    } else {
      assertEquals(
          arm.population().instances().size(),
          Arm.read(arm.written()).population().instances().size());
    }
  }

  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    for (ArmScanner scanner = new ArmScanner(text); scanner.nextOfAnyKind() != TokenKind.END; ) {
      if (scanner.kind() != TokenKind.SPACE) {
        tokens.add(scanner.token().getText());
      }
    }
    return tokens;
  }
}
