package org.armature.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armature.testing.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each expression becomes a rule and a rule of its negation, which together show its value. */
class ExpressionTest {
  private static final String SUBJECT =
      """
      ENTITY subject;
        count : INTEGER;
        unset : OPTIONAL INTEGER;
        flag : BOOLEAN;
        name : STRING;
        bits : BINARY;
        hue : colour;
        sizes : LIST [1:5] OF distance;
        tags : SET OF STRING;
        heap : BAG OF INTEGER;
        cells : ARRAY [-1:1] OF OPTIONAL INTEGER;
        grid : LIST OF LIST OF INTEGER;
        left, right, odd_one : point;
        path : LIST OF point;
        choice : anything;
      WHERE
      """;
  private static final String DATA =
      """
      #1=SUBJECT(3,$,.T.,'Bolt',"15",.GREEN.,(1.5,2.5,1.5),('a','b'),(1,2,1),(7,$,9),((1,2),(3,4)),
        #2,#3,#4,(#2,#2),POSITIVE(2.));
      #2=POINT(1.,2.);
      #3=POINT(1.,2.);
      #4=NAMED_POINT(1.,2.,'p');
      """;

  @TestFactory
  Stream<DynamicTest> hasItsValue() throws IOException {
    Path folder = Project.resources("engine");
    List<String> cases =
        Files.readAllLines(folder.resolve("expressions.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("--"))
            .toList();
    StringBuilder text = new StringBuilder(Files.readString(folder.resolve("expressions.exp")));
    text.append(SUBJECT);
    for (int i = 0; i < cases.size(); i++) {
      text.append(
          "is%1$d : %2$s;\nnot%1$d : NOT (%2$s);\n".formatted(i, cases.get(i).substring(2)));
    }
    Checked checked = Checked.of(Checked.schema(text + "END_ENTITY;"), DATA);
    assertEquals(List.of(), checked.unchecked());
    assertEquals(
        List.of(), checked.verdicts().stream().filter(one -> !one.startsWith("subject.")).toList());
    List<String> failed = checked.verdicts().stream().map(String::toLowerCase).toList();
    return IntStream.range(0, cases.size())
        .mapToObj(
            i -> {
              String value =
                  (failed.contains("subject.is" + i + " #1") ? "F" : "")
                      + (failed.contains("subject.not" + i + " #1") ? "T" : "");
              String line = cases.get(i);
              return DynamicTest.dynamicTest(
                  line,
                  () -> assertEquals(line.substring(0, 1), value.isEmpty() ? "U" : value, line));
            });
  }
}
