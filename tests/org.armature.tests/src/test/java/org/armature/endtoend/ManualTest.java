package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.testing.Cli;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Pattern TRANSCRIPT =
      Pattern.compile("(?s)```\\n\\$ \\./armature (\\w+) (\\S+)\\n(.*?)```");
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  @Test
  void theReadmeShowsTheRealOutput() throws IOException {
    var transcripts =
        TRANSCRIPT.matcher(Files.readString(Project.ROOT.resolve("README.md"))).results().toList();
    assertEquals(4, transcripts.size());
    for (var transcript : transcripts) {
      Path file = Project.ROOT.resolve(transcript.group(2));
      assertEquals(
          transcript.group(3),
          Cli.run(transcript.group(1), file).out().replace(file.toString(), transcript.group(2)));
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> pages = new ArrayList<>(Project.files(Project.ROOT.resolve("docs"), ".md"));
    pages.add(Project.ROOT.resolve("README.md"));
    for (Path page : pages) {
      for (Matcher link = LOCAL_LINK.matcher(Files.readString(page)); link.find(); ) {
        assertTrue(
            Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1));
      }
    }
  }
}
