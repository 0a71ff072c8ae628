package org.armature.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.ide.internal.Edit;
import org.armature.ide.internal.EditorServices;
import org.armature.ide.internal.Problem;
import org.armature.ide.internal.Proposal;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.Source;
import org.armature.ide.internal.Workspace;

/** A workspace held in memory, and what a user does in it. A {@code |} in a text is the cursor. */
public final class Editor implements Workspace {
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
  private final List<Path> schemaPath;
  final EditorServices services;
  Source source;
  int cursor;

  Editor(Path... schemaPath) {
    this.schemaPath = List.of(schemaPath);
    services = EditorServices.create(this);
    open("stock.arm", STOCK);
  }

  Editor open(String name, String text) {
    cursor = text.indexOf('|');
    source = new Source(Path.of("no such folder", name), text.replace("|", ""));
    texts.put(source.file(), source.text());
    return this;
  }

  /** Opens a file that imports the stock. */
  Editor type(String text) {
    return open("main.arm", "import \"stock.arm\"\n" + text);
  }

  List<Proposal> proposals() {
    return services.complete(source, cursor);
  }

  List<String> labels(Proposal.Kind kind) {
    return proposals().stream()
        .filter(proposal -> proposal.kind() == kind)
        .map(Proposal::label)
        .toList();
  }

  List<Problem> problems() {
    return services.problems(source, () -> false);
  }

  String at(Range range) {
    return source.text().substring(range.start(), range.end());
  }

  /** The present file after those of the edits that are in it. */
  String edited(List<Edit> edits) {
    StringBuilder text = new StringBuilder(source.text());
    edits.stream()
        .filter(edit -> edit.place().source().file().equals(source.file()))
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
  public Collection<Path> armFiles() {
    return texts.keySet();
  }

  @Override
  public List<Path> schemaPath() {
    return schemaPath;
  }
}
