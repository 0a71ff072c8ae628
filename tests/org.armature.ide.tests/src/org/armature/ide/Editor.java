package org.armature.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.core.pipeline.Options;
import org.eclipse.lsp4j.CompletionItemKind;

/** A workspace held in memory, and what a user does in it. A {@code |} in a text is the cursor. */
public final class Editor implements EditorWorkspace {
  public static final String STOCK =
      """
      Part bar_part { id: "BAR-1", name: "Bar" }
      Part_version bar_a { id: "A", of_product: bar_part }
      Part_version bar_b { id: "B", of_product: bar_part }
      Initial_part_view_definition_context design { life_cycle_stage: design, application_domain: "cad" }
      Part_view_definition bar { initial_context: design, defined_version: bar_a }
      Mass_unit kg { name: "kilogram", si_unit: true }
      """;

  private final Map<Path, String> texts = new HashMap<>();

  final EditorServices services;
  EditorText source;
  int cursor;

  Editor(Path... schemaPath) {

    services = new EditorServices(this, Options.DEFAULT.withSchemas(null, List.of(schemaPath)));
    open("stock.arm", STOCK);
  }

  Editor open(String name, String text) {
    cursor = text.indexOf('|');
    source = new EditorText(Path.of("no such folder", name), text.replace("|", ""));
    texts.put(source.file(), source.text());
    return this;
  }

  /** Opens a file that imports the stock. */
  Editor type(String text) {
    return open("main.arm", "import \"stock.arm\"\n" + text);
  }

  List<Proposal> proposals() {
    return services.on(source).complete(cursor);
  }

  List<String> labels(CompletionItemKind kind) {
    return proposals().stream()
        .filter(proposal -> proposal.kind() == kind)
        .map(Proposal::label)
        .toList();
  }

  List<PlacedFinding> problems() {
    return services.on(source).problems(() -> false);
  }

  String at(TextRange range) {
    return source.text().substring(range.start(), range.end());
  }

  /** The present file after those of the edits that are in it. */
  String edited(List<TextReplacement> edits) {
    StringBuilder text = new StringBuilder(source.text());
    edits.stream()
        .filter(edit -> edit.place().file().equals(source.file()))
        .sorted(Comparator.comparingInt(edit -> -edit.place().range().start()))
        .forEach(
            edit ->
                text.replace(
                    edit.place().range().start(), edit.place().range().end(), edit.text()));
    return text.toString();
  }

  @Override
  public String unsavedText(Path file) {
    return texts.get(file);
  }

  @Override
  public Collection<Path> files() {
    return texts.keySet();
  }
}
