package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.check.CheckRule;
import org.armature.check.RuleExplanations;
import org.armature.cli.Main;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.PlainText;
import org.armature.schema.Schema;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Says what a rule means, and what to do about it.")
public final class ExplainCommand extends Subcommand {
  private static final int WIDTH = 100;

  @Parameters(
      paramLabel = "RULE",
      arity = "0..1",
      description =
          "A rule's id, as a report gives it. Without one, the rules of check are listed.")
  private @Nullable String id;

  @Option(
      names = "--schema",
      paramLabel = "FILE_OR_NAME",
      description = "The schema that states the rule: an EXPRESS file, or a schema's name.")
  private @Nullable String schema;

  @Option(
      names = "--schema-path",
      paramLabel = "DIR",
      description = "A folder in which to find that schema by name.")
  private List<Path> schemaPath = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    if (id == null) {
      listRules();
    } else {
      explain(id.strip());
    }
    return Main.PASSED;
  }

  private void listRules() {
    RuleExplanations.ownRules()
        .forEach(
            (area, rules) -> {
              out().println(area);
              for (CheckRule rule : rules) {
                out().printf("  %-36s%s%n", rule.id(), rule.severity());
              }
            });
    out().println();
    out().println("'armature explain RULE' says more about one of these, or about a formal rule.");
  }

  private void explain(String rule) throws IOException {
    Pipeline pipeline = new Pipeline(Options.DEFAULT.withSchemas(null, schemaPath));
    Schema given = schema == null ? null : pipeline.schema(schema);
    RuleExplanations rules = new RuleExplanations(given, pipeline.sentences(given));
    RuleExplanations.Explanation explanation = rules.explain(rule);
    if (explanation == null) {
      String hint =
          schema == null && rule.contains(".")
              ? "\nfor a rule of an EXPRESS schema, give that schema with --schema"
              : "";
      throw new InputException("there is no rule " + rule + rules.suggestion(rule) + hint);
    }
    out().println(PlainText.of(explanation.heading()));
    for (String paragraph : explanation.paragraphs()) {
      out().println();
      wrap(paragraph, "", "");
    }
    if (!explanation.causes().isEmpty()) {
      out().println();
      out().println("What check makes of a failure in an exchange file:");
      explanation.causes().forEach(cause -> wrap(cause, "  - ", "    "));
    }
    if (!explanation.text().isEmpty()) {
      out().println();
      out().println("The rule:");
      explanation.text().lines().forEach(line -> out().println("  " + PlainText.of(line)));
    }
  }

  private void wrap(String text, String firstIndent, String indent) {
    StringBuilder line = new StringBuilder(firstIndent);
    for (String word : text.strip().split("\\s+")) {
      if (line.length() + word.length() > WIDTH && line.length() > indent.length()) {
        out().println(line.toString().stripTrailing());
        line = new StringBuilder(indent);
      }
      line.append(PlainText.of(word)).append(' ');
    }
    out().println(line.toString().stripTrailing());
  }
}
