package org.armature.check.damage;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage to something that many parts share gives few findings. */
class SharedCauseTest {
  private static final int COPIES = 30;

  @TempDir Path folder;

  /** Adds copies of an item to a list. They share all that is not of these entities. */
  private static void multiply(Edited file, String holder, String item, String entities) {
    List<String> own = file.text.below(List.of(item), entities);
    for (int i = 0; i < COPIES; i++) {
      Map<String, String> copies = new HashMap<>();
      for (String id : own) {
        String body =
            Pattern.compile("#\\d+")
                .matcher(file.text.get(id))
                .replaceAll(found -> copies.getOrDefault(found.group(), found.group()));
        copies.put(id, file.text.add(body));
      }
      file.text.replace(holder, item + "(?=[,)])", item + "," + copies.get(item));
    }
  }

  private Edited knobs() throws IOException {
    Edited file = new Edited("stand.stp", folder);
    multiply(file, "#465", "#453", "(?!CARTESIAN_POINT|DIRECTION)\\w+");
    file.expect();
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"(9.,9.,9.)", "(1.E300,1.E300,0.)"})
  void aPoint(String place) throws IOException {
    Edited file = knobs();
    file.text.set("#260", 1, place);
    file.expect("error geometry-vertex-off-curve");
    assertTrue(file.report().findings().get(0).message().endsWith("and 27 more)"));
  }

  @Test
  void aDirection() throws IOException {
    Edited file = knobs();
    file.text.set("#317", 1, file.text.value("#318", 1));
    file.expect("error geometry-degenerate-axis");
    file.text.set("#317", 1, "(0.,0.6,0.8)");
    file.expect("error geometry-edge-off-surface");
  }

  @Test
  void aUnitOfAngle() throws IOException {
    Edited file = knobs();
    file.text.replace("#455", "#259", "#6");
    file.expect("error geometry-degenerate-size");
  }

  @Test
  void aShape() throws IOException {
    Edited file = knobs();
    file.text.set("#465", 1, "(#463)");
    file.expect("error shape-in-no-representation");
  }

  @Test
  void aListOfPoints() throws IOException {
    Edited file = new Edited("tip.stp", folder);
    file.text.delete("#25");
    multiply(file, "#10", "#9", "TRIANGULATED_FACE");
    file.text.set("#8", 1, "3");
    file.text.replace("#8", ",\\(0.,0.,10.\\)", "");
    file.expect("error mesh-index");
  }

  @Test
  void theShapeOfAComponent() throws IOException {
    Edited file = new Edited("bench.stp", folder);
    for (int i = 1; i <= COPIES; i++) {
      file.add(
          "NEXT_ASSEMBLY_USAGE_OCCURRENCE('more " + i + "','',$,#21,#34,$)",
          "PRODUCT_DEFINITION_SHAPE('',$,@0)",
          "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#45,@1)");
    }
    file.expect("warning assembly-duplicate-component");
    file.text.replace("#45", "#40", "#65");
    file.expect("error assembly-wrong-shape", "warning assembly-duplicate-component");
    file.text.delete("#45");
    file.expect("error assembly-no-placement");
  }

  @Test
  void aCycleOfUnits() throws IOException {
    Edited file = new Edited("stand.stp", folder);
    String unit = "#257";
    for (int i = 0; i < 5; i++) {
      unit =
          file.last(
              "LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.)," + unit + ")",
              "(CONVERSION_BASED_UNIT('span',@0)LENGTH_UNIT()NAMED_UNIT(*))");
    }
    file.text.set("#256", 1, unit);
    file.expect("error units-wrong-factor");
  }
}
