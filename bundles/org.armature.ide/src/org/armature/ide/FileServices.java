package org.armature.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an editor offers for one text, however garbled, and from any thread. A service that its
 * language lacks gives nothing.
 */
public interface FileServices {
  /**
   * The command line's findings, and remarks on the rules that were not evaluated. If the text
   * cannot be checked at all, one finding says why.
   *
   * @param inputs hears of the other files that the result depends on, each before it is read
   * @throws java.util.concurrent.CancellationException soon after cancelled turns true
   */
  List<PlacedFinding> problems(BooleanSupplier cancelled, Consumer<Path> inputs);

  default List<PlacedFinding> problems(BooleanSupplier cancelled) {
    return problems(cancelled, file -> {});
  }

  /** Where the name at the cursor is defined, or the file that an import names. */
  @Nullable FileRange definition(int offset);

  /** The uses of the instance at the cursor, in every file of the workspace that can see it. */
  default List<FileRange> references(int offset, boolean withDefinition) {
    return List.of();
  }

  /** The definition and the uses of the instance at the cursor in this text alone. */
  default List<FileRange> occurrences(int offset) {
    return references(offset, true);
  }

  /** The name at the cursor, if it can be renamed. */
  default @Nullable TextRange renamable(int offset) {
    return null;
  }

  default List<TextReplacement> rename(int offset, String newName) throws RenameException {
    throw new RenameException("Only instances in .arm files can be renamed.");
  }

  /** The fixes for one of the problems, the most likely first. */
  default List<QuickFix> fixes(PlacedFinding problem) {
    return List.of();
  }

  /** The proposals that match what stands before the cursor, the best first. */
  default List<Proposal> complete(int offset) {
    return List.of();
  }

  default @Nullable HoverText hover(int offset) {
    return null;
  }

  default List<OutlineItem> outline() {
    return List.of();
  }

  /** Stretches of several lines that can be folded, in the order of their starts. */
  default List<TextRange> folds() {
    return List.of();
  }

  /** In the order of the text. Punctuation has no style. */
  default List<Highlight> highlights() {
    return List.of();
  }

  /** None if the text is formatted already, or has syntax errors. */
  default List<TextReplacement> format() {
    return List.of();
  }

  /** The absolute paths of the files that it imports, directly or not, even if they are missing. */
  default Set<Path> imports() {
    return Set.of();
  }
}
