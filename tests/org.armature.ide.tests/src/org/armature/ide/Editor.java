package org.armature.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.core.pipeline.Options;
import org.armature.testing.Stock;
import org.eclipse.lsp4j.CompletionItemKind;

/** A workspace held in memory, and what a user does in it. A {@code |} in a text is the cursor. */
final class Editor implements EditorWorkspace {

  private final Map<Path, String> texts = new HashMap<>();

  final EditorServices services;
  EditorText source;
  int cursor;

  Editor(Path... schemaPath) {
    this(EditorSettings.Command.CHECK, Options.DEFAULT.withSchemas(null, List.of(schemaPath)));
  }

  Editor(EditorSettings.Command part21, Options options) {
    services = new EditorServices(this, new EditorSettings(part21, options));
    open("stock.arm", Stock.TEXT);
  }

  Editor open(String name, String text) {
    cursor = text.indexOf('|');
    source = new EditorText(Path.of("no such folder").resolve(name), text.replace("|", ""));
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
