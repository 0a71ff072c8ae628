package org.armature.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.armature.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryOutputTest {
  @Test
  void jsonEscapesWhatWouldSteerATerminal(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("part.arm");
    Files.writeString(file, "Part p { id: \"a\u202Eb\u009Bc\" }");
    Cli run = Cli.run("query", "--format=json", file, "Part.allInstances().id").expect(0);
    assertEquals("[\n  \"a\\u202eb\\u009bc\"\n]\n", run.out().toLowerCase(Locale.ROOT));
  }
}
