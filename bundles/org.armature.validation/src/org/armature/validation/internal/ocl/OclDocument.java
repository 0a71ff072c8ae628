package org.armature.validation.internal.ocl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.armature.schema.internal.Rule;

/**
 * An OCL document cut into its constraints, so that each is parsed only when a file needs it. It
 * takes the layout of the bundled documents for granted: each clause and comment starts a line.
 */
public record OclDocument(List<Clause> definitions, List<Clause> invariants) {
  /**
   * An {@code inv} or a {@code def}.
   *
   * @param context the name of the class for which it is written
   * @param body the expression; for a definition, its whole declaration
   * @param meaning the first paragraph of the comment before it
   * @param tags what follows each {@code @word} in that comment
   */
  public record Clause(
      String context, String name, String body, String meaning, Map<String, String> tags) {
    Rule describe(String id) {
      return new Rule(id, () -> body, () -> meaning);
    }
  }

  public static OclDocument parse(String text) {
    OclDocument document = new OclDocument(new ArrayList<>(), new ArrayList<>());
    List<String> lines = text.lines().toList();
    List<String> comment = new ArrayList<>();
    String context = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("context ")) {
        context = line.substring("context ".length()).strip();
      } else if (line.startsWith(" *") && !line.startsWith(" */")) {
        comment.add(line.substring(2).strip());
      } else if (line.startsWith("inv ") || line.startsWith("def: ")) {
        StringBuilder whole = new StringBuilder(line);
        while (i + 1 < lines.size() && lines.get(i + 1).startsWith("  ")) {
          whole.append('\n').append(lines.get(++i));
        }
        document.add(context, whole.toString(), comment);
        comment.clear();
      }
    }
    return document;
  }

  private void add(String context, String text, List<String> comment) {
    int colon = text.indexOf(':');
    String body = text.substring(colon + 1).strip();
    if (text.startsWith("def")) {
      definitions.add(
          new Clause(context, body.substring(0, body.indexOf(' ')), body, "", Map.of()));
      return;
    }
    Map<String, String> tags = new HashMap<>();
    StringJoiner meaning = new StringJoiner(" ");
    boolean firstParagraph = true;
    for (String line : comment) {
      firstParagraph &= !line.isEmpty() && !line.startsWith("@");
      if (firstParagraph) {
        meaning.add(line);
      } else if (line.startsWith("@")) {
        tags.put(line.substring(1, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
      }
    }
    invariants.add(
        new Clause(
            context, text.substring("inv ".length(), colon), body, meaning.toString(), tags));
  }

  /** The invariants that stand for a global rule of EXPRESS, and so have an id of their own. */
  public List<Rule> globalRules() {
    List<Rule> rules = new ArrayList<>();
    for (Clause invariant : invariants) {
      String id = invariant.tags().get("id");
      if (id != null) {
        rules.add(invariant.describe(id));
      }
    }
    return rules;
  }
}
