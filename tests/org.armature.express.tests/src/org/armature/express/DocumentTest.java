package org.armature.express;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.armature.express.internal.source.SourceText;
import org.armature.testing.SchemaFiles;
import org.armature.testing.Seeded;
import org.armature.validation.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
  private static final String TEXT =
      """
      SCHEMA s;
      USE FROM other (base);
      CONSTANT most : INTEGER := 3; END_CONSTANT;
      TYPE side = EXTENSIBLE ENUMERATION OF (left, right); END_TYPE;
      TYPE any = SELECT (pipe, side); END_TYPE;
      ENTITY pipe SUPERTYPE OF (ONEOF (hose)) SUBTYPE OF (base);
        ends : LIST [1:most] OF side; next : OPTIONAL pipe;
      DERIVE n : INTEGER := count(ends);
      INVERSE before : SET OF pipe FOR next;
      UNIQUE ur1 : ends;
      WHERE wr1 : {0 < n <= most} AND (left IN ends) AND (id <> 'x');
      END_ENTITY;
      ENTITY hose SUBTYPE OF (pipe); SELF\\pipe.next RENAMED rest : hose; END_ENTITY;
      FUNCTION count (items : LIST OF GENERIC) : INTEGER;
        LOCAL k : INTEGER := 0; END_LOCAL;
        REPEAT i := 1 TO SIZEOF(items); k := k + 1; END_REPEAT;
        RETURN (k);
      END_FUNCTION;
      RULE few FOR (pipe); WHERE wr1 : SIZEOF(QUERY(p <* pipe | p.n > 1)) < 9; END_RULE;
      END_SCHEMA;
      """;
  private static final String OTHER =
      "SCHEMA other;\nENTITY base; id : STRING; END_ENTITY; END_SCHEMA;";

  private static ExpressDocument open(Path folder) throws IOException {
    SchemaFiles files = new SchemaFiles(folder);
    files.write("beside.exp", OTHER);
    SchemaCatalog nothing =
        new SchemaCatalog(List.of(), folder.resolve(".store"), folder.resolve(".cache"));
    return ExpressDocument.of(TEXT, folder.resolve("unsaved.exp"), nothing);
  }

  @ParameterizedTest
  @CsvSource({
    "other (, beside.exp:1:8",
    "base);, beside.exp:2:8",
    "id <>, beside.exp:2:14",
    "most], unsaved.exp:3:10",
    "left IN, unsaved.exp:4:40",
    "count(, unsaved.exp:14:10",
    "items);, unsaved.exp:14:17",
    "n > 1, unsaved.exp:8:8",
    "next RENAMED, unsaved.exp:7:33"
  })
  void findsDefinitions(String use, String place, @TempDir Path folder) throws IOException {
    ExpressDocument.Location found = open(folder).definition(TEXT.indexOf(use));
    SourceText home =
        found.file().endsWith("unsaved.exp")
            ? new SourceText(found.file(), TEXT)
            : SourceText.read(found.file());
    int at = found.offset();
    assertEquals(place, found.file().getFileName() + ":" + home.line(at) + ":" + home.column(at));
  }

  @Test
  void outlinesTheDeclarations(@TempDir Path folder) throws IOException {
    ExpressDocument document = open(folder);
    assertEquals(List.of(), document.findings());
    assertNull(document.definition(TEXT.indexOf("END_SCHEMA")));
    List<OutlineNode> nodes = document.outline().get(0).children();
    assertEquals(
        List.of("most", "side", "any", "pipe", "hose", "count", "few"),
        nodes.stream().map(OutlineNode::name).toList());
    assertEquals("most : INTEGER := 3;", TEXT.substring(nodes.get(0).start(), nodes.get(0).end()));
    assertEquals(
        List.of("ends", "next", "n", "before", "wr1"),
        nodes.get(3).children().stream().map(OutlineNode::name).toList());
  }

  @Seeded(tries = 1500, seed = 11)
  void placesItsFindingsInAnyGarbledText(long seed) {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>(List.of((TEXT + OTHER).split("(?<=\\W)|(?=\\W)")));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(words.size());
      String other = " " + words.get(random.nextInt(words.size())) + " ";
      switch (random.nextInt(8)) {
        case 0 -> words.subList(at + 1, words.size()).clear();
        case 1, 2 -> words.set(at, "");
        case 3, 4 -> words.add(at, other);
        default -> words.set(at, other);
      }
    }
    String text = String.join("", words);
    Path nowhere = Path.of("nowhere");
    ExpressDocument document =
        ExpressDocument.of(
            text, nowhere.resolve("s.exp"), new SchemaCatalog(List.of(), nowhere, nowhere));
    for (Finding finding : document.findings()) {
      String line = text.split("\n", -1)[finding.line() - 1];
      assertTrue(finding.column() - 1 + finding.length() <= line.length(), text);
    }
    document.outline().forEach(node -> assertNested(node, 0, text.length()));
  }

  private static void assertNested(OutlineNode node, int start, int end) {
    assertTrue(
        start <= node.start() && node.start() <= node.nameOffset() && node.end() <= end,
        node::toString);
    node.children().forEach(child -> assertNested(child, node.start(), node.end()));
  }
}
