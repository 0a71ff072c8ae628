package org.armature.part21.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.ValueText;
import org.armature.validation.InputException;
import org.armature.validation.rules.Findings;

/** Checks anchors, which other formats hold as plain text. */
public final class Anchors {
  private Anchors() {}

  /** Refuses the first text that is not one entry of an ANCHOR section, less its semicolon. */
  public static void check(List<String> anchors) throws IOException {
    if (anchors.isEmpty()) {
      return;
    }
    byte[] section = (String.join(";", anchors) + ";").getBytes(StandardCharsets.UTF_8);
    ByteWindow source =
        new ByteWindow(new ByteArrayInputStream(section), Path.of("anchors"), () -> false);
    Tokens tokens =
        new Tokens(
            source, new ReadFindings(new Findings()), StandardCharsets.UTF_8, new InstanceTable());
    tokens.parameters.allowConstants(true);
    LinkSections links = new LinkSections(tokens, new Envelope());
    long end = 0;
    for (String anchor : anchors) {
      end += anchor.getBytes(StandardCharsets.UTF_8).length + 1;
      String refusal = "Part 21 cannot hold the anchor ";
      try {
        links.readAnchor();
      } catch (SyntaxError error) {
        throw new InputException(refusal + ValueText.of(anchor) + ": " + error.text());
      }
      if (source.offset() != end) {
        throw new InputException(refusal + ValueText.of(anchor) + ": it is not one entry");
      }
    }
  }
}
