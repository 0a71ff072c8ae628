package org.armature.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.armature.io.Limits;
import org.armature.io.ReadRequest;
import org.armature.validation.InputException;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SyntaxErrorTest {
  private static final String REST =
      "\nPart_version v { id: \"A\", of_product: a }\nPart_version w { id: \"B\", of_product: nowhere }\n";

  /** A broken definition of {@code a}, the error's column, and its message. */
  private static final String CASES =
      """
      Part a { id: "1" | 8 | this '{' is not closed: '}' is missing
      Part a { id: "1 } | 14 | this string is not closed on its line: " is missing
      Part a { id: ["1" | 14 | this '[' is not closed: ']' is missing
      Part a { id: ["1" } | 19 | expected a value or ']', but found '}'
      Part a { id "1" } | 13 | expected ':' after id, but found '"1"'
      Part a { id = "1" } | 13 | expected ':' after id, but found '='
      Part a { id: } | 14 | expected a value for id, but found '}'
      Part a { id: name: "x" } | 10 | the attribute id has no value after its ':'
      Part a { id: "1",, } | 18 | expected an attribute or '}', but found ','
      Part a { id: "1" "2" } | 18 | expected an attribute or '}', but found '"2"'
      Part a { id: b = } | 16 | expected an attribute or '}', but found '='
      Part a { id: '1' } | 14 | a string stands in straight double quotes, as in "text"
      Part a { id: "C:\\dir" } | 14 | unknown escape \\d in a string; write \\\\ for a backslash
      Part a { id: 1.2.3 } | 14 | malformed number 1.2.3
      Part a { id: 1e999 } | 14 | the real number 1e999 is too large
      Part a { id: label() } | 20 | expected a value, but found ')'
      Part a { id: label(1, 2) } | 21 | expected ')', but found ','
      Part a { id: Part b { } } | 19 | an inline instance has no name; define b by itself and refer to it
      Part a { id: Part & { } } | 21 | expected an entity after '&', but found '{'
      Part a { id: "1"; } | 17 | unexpected character ';'
      Part a id: "1" } | 8 | expected '{' after a, but found 'id'
      Part a | 6 | expected '{' after a
      Part & & a { } | 8 | expected an entity after '&', but found '&'
      Part a { id: "1" } } | 20 | expected an instance, as in Part bracket { ... }, but found '}'
      Part a { id: "1" } name: "x" } | 20 | the attribute name stands outside an instance's braces
      a = part("1" | 9 | this '(' is not closed: ')' is missing
      Part a { id: "1" } header data(1) | 27 | DATA marks a section in Part 21, and cannot name a header entry
      import a | 1 | malformed import; write it as in import "stock.arm"
      """;

  @TestFactory
  Stream<DynamicTest> anErrorIsOneFindingAndReadingGoesOn() {
    return CASES
        .lines()
        .map(line -> line.split(" \\| "))
        .map(
            parts ->
                DynamicTest.dynamicTest(
                    parts[0],
                    () -> {
                      Arm arm = Arm.read(parts[0] + REST).checked();
                      assertEquals(
                          List.of(
                              "1:" + parts[1] + ": error: " + parts[2] + " [syntax]",
                              "3:39: error: no instance is named nowhere [unresolved-reference]"),
                          arm.findings());
                      assertTrue(arm.population().isIncomplete());
                    }));
  }

  @Test
  void aFileThatBreaksOffIsOneFinding() throws IOException {
    String start = "Part_version v { id: \"A\", of_product: later }\n";
    for (String end : List.of("Part a { id: \"1", "Part a {", "Par", "/* Part later { }")) {
      assertEquals(1, Arm.read(start + end).checked().findings().size(), end);
    }
  }

  @Test
  void anEmptyOrBinaryFileIsOneFinding() throws IOException {
    assertEquals(List.of("1:1: error: the file is empty [syntax]"), Arm.read(" \n").findings());
    assertEquals(
        List.of("1:1: error: the file is binary, not .arm text [syntax]"),
        Arm.read("PK\3\4\0\0\0{}[").findings());
    assertEquals(List.of(), Arm.read("// nothing yet\n").findings());
  }

  @Test
  void manyUnclosedBracketsAreErrorsAndNotDeepNesting() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      text.append("Part p").append(i).append(" { id: [\n");
    }
    assertEquals(300, Arm.read(text.toString()).findings().size());
  }

  /** A stream that begins with a text and then repeats one byte for ever. */
  private static List<String> readEndless(String start, char filler) throws IOException {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return filler;
          }
        };
    Findings findings = new Findings();
    ReadRequest request =
        new ReadRequest(
            Path.of("test.arm"),
            null,
            Arm.BUNDLED,
            Files::newInputStream,
            CheckContext.Settings.DEFAULT);
    InputStream content =
        new SequenceInputStream(
            new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8)), endless);
    return new Arm(new ArmFormat().read(content, request, findings), findings).findings();
  }

  @Test
  void hopelessInputIsNotReadToItsEnd() throws IOException {
    assertThrows(InputException.class, () -> readEndless("\nPart a { id: \"", 'x'));
    assertThrows(InputException.class, () -> readEndless("Part a { id: ", '1'));
    assertThrows(InputException.class, () -> readEndless("Part a { } /*", '\n'));
    assertThrows(InputException.class, () -> readEndless("Part a { id: ", '['));
    assertEquals(
        List.of("1:1: error: the file is binary, not .arm text [syntax]"), readEndless("", '\0'));
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    int most = Limits.NESTING_DEPTH;
    assertEquals(
        List.of(),
        Arm.read("Part a { id: " + "[".repeat(most) + "]".repeat(most) + " }").findings());
    for (String value :
        List.of(
            "[".repeat(most + 1),
            "Part { id: ".repeat(100_000),
            "1".repeat(Limits.WORD_LENGTH + 1),
            '"' + "x".repeat(Limits.TOKEN_LENGTH + 1) + '"')) {
      String message =
          assertThrows(InputException.class, () -> Arm.read("\nPart a { id: " + value))
              .getMessage();
      assertTrue(message.startsWith("test.arm:2: ") && message.contains("limit"), message);
    }
  }
}
