package org.armature.ide.internal.arm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.armature.ide.internal.Edit;
import org.armature.ide.internal.Fix;
import org.armature.ide.internal.Highlight;
import org.armature.ide.internal.Hover;
import org.armature.ide.internal.Language;
import org.armature.ide.internal.OutlineItem;
import org.armature.ide.internal.Place;
import org.armature.ide.internal.Problem;
import org.armature.ide.internal.Proposal;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.RenameException;
import org.armature.ide.internal.Source;
import org.armature.ide.internal.Texts;
import org.armature.ide.internal.Validation;
import org.armature.ide.internal.Workspace;
import org.armature.schema.Slot;
import org.armature.text.internal.formatting.Formatting;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.Scanner;
import org.armature.text.internal.read.SourceFile;
import org.jspecify.annotations.Nullable;

/** The services for {@code .arm} files. */
public final class ArmLanguage implements Language {
  private final Validation validation;
  private final Documents documents;
  private final Navigation navigation;

  public ArmLanguage(Workspace workspace, Validation validation) {
    this.validation = validation;
    documents = new Documents(workspace, validation);
    navigation = new Navigation(documents);
  }

  @Override
  public List<Problem> problems(Source source, BooleanSupplier cancelled) {
    List<Problem> problems = Texts.problems(source.text(), validation.findings(source, cancelled));
    if (problems.stream().allMatch(problem -> problem.finding().attribute() == null)) {
      return problems;
    }
    View view = documents.view(source);
    Map<Chunk, Map<Integer, Block>> blocks = new HashMap<>();
    return problems.stream().map(problem -> onAttribute(view, problem, blocks)).toList();
  }

  /** A rule's finding lies on its instance, and names the attribute that is most at fault. */
  private static Problem onAttribute(
      View view, Problem problem, Map<Chunk, Map<Integer, Block>> blocksByStart) {
    String attribute = problem.finding().attribute();
    Chunk chunk = view.document().chunkFrom(problem.range().start());
    if (attribute == null || chunk == null) {
      return problem;
    }
    Block block =
        blocksByStart
            .computeIfAbsent(
                chunk,
                key ->
                    view.walk(chunk).blocks().stream()
                        .collect(
                            Collectors.toMap(
                                each -> each.head.start(), each -> each, (one, other) -> one)))
            .get(problem.range().start());
    Slot slot =
        block == null || block.instanceType == null ? null : block.instanceType.slot(attribute);
    Block.Field field = block == null || slot == null ? null : block.field(slot);
    // A structural finding on an inline instance's place is about that value as a whole.
    return field == null || problem.finding().rule().indexOf('.') < 0
        ? problem
        : new Problem(problem.finding(), field.value);
  }

  public List<Fix> fixes(Source source, Problem problem) {
    return Fixes.of(documents.view(source), problem);
  }

  public List<Proposal> complete(Source source, int offset) {
    return Completion.at(
        documents.view(source), Math.max(0, Math.min(offset, source.text().length())));
  }

  @Override
  public @Nullable Hover hover(Source source, int offset) {
    return Descriptions.at(documents.view(source), offset);
  }

  @Override
  public @Nullable Place definition(Source source, int offset) {
    return navigation.definition(source, offset);
  }

  @Override
  public List<Place> references(Source source, int offset, boolean withDefinition) {
    return navigation.references(source, offset, withDefinition);
  }

  public List<Place> occurrences(Source source, int offset) {
    return navigation.occurrences(source, offset);
  }

  public @Nullable Range renamable(Source source, int offset) {
    return navigation.renamable(source, offset);
  }

  public List<Edit> rename(Source source, int offset, String newName) throws RenameException {
    return navigation.rename(source, offset, newName);
  }

  @Override
  public List<OutlineItem> outline(Source source) {
    return Structure.outline(documents.view(source));
  }

  @Override
  public List<Range> folds(Source source) {
    return Structure.folds(documents.of(source));
  }

  public List<Highlight> highlights(Source source) {
    return Structure.highlights(documents.view(source));
  }

  public Set<Path> imports(Source source) {
    return documents.view(source).imports();
  }

  /** One edit for each run of space that changes, so that cursors and markers stay in place. */
  public List<Edit> format(Source source) {
    SourceFile file = ArmDocument.cut(source);
    String formatted = file == null ? null : Formatting.format(file);
    String text = source.text();
    List<Edit> edits = new ArrayList<>();
    for (int from = 0, to = 0; formatted != null && from <= text.length(); from++, to++) {
      Range old = new Range(from, endOfSpace(text, from));
      String space = formatted.substring(to, endOfSpace(formatted, to));
      if (old.length() != space.length() || !text.startsWith(space, from)) {
        edits.add(new Edit(new Place(source, old), space));
      }
      from = old.end();
      to += space.length();
    }
    return edits;
  }

  private static int endOfSpace(String text, int from) {
    int end = from;
    while (end < text.length()
        && (Scanner.isSpace(text.charAt(end)) || Character.isWhitespace(text.charAt(end)))) {
      end++;
    }
    return end;
  }
}
