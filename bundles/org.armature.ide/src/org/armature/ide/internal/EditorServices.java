package org.armature.ide.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.armature.core.pipeline.Options;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an editor offers, for any text however garbled, and from any thread. All services
 * work for {@code .arm}. Part 21 has problems, hover, definition and references; EXPRESS has
 * problems, definition, outline and folds. A service that does not apply gives nothing.
 */
public interface EditorServices {
  /** Keep the result: it holds on to the schemas that it has loaded. */
  static EditorServices create(Workspace workspace) {
    return create(workspace, Options.DEFAULT.withSchemas(null, workspace.schemaPath()));
  }

  /** With the command line's options, which take the place of the workspace's schema path. */
  static EditorServices create(Workspace workspace, Options options) {
    return new Services(workspace, options);
  }

  /**
   * The command line's findings, for any format that it reads. If the text cannot be checked at
   * all, one problem says why.
   *
   * @throws java.util.concurrent.CancellationException soon after cancelled turns true
   */
  List<Problem> problems(Source source, BooleanSupplier cancelled);

  /** The fixes for one of the problems of this very text, the most likely first. */
  List<Fix> fixes(Source source, Problem problem);

  /** The proposals that match what stands before the cursor, the best first. */
  List<Proposal> complete(Source source, int offset);

  @Nullable Hover hover(Source source, int offset);

  /** Where the instance at the cursor is defined, or the file that an import names. */
  @Nullable Place definition(Source source, int offset);

  /** The uses of the instance at the cursor, in every file of the workspace that can see it. */
  List<Place> references(Source source, int offset, boolean withDefinition);

  /** The definition and the uses of the instance at the cursor in this text alone. */
  List<Range> occurrences(Source source, int offset);

  /** The name at the cursor, if it can be renamed. */
  @Nullable Range renamable(Source source, int offset);

  List<Edit> rename(Source source, int offset, String newName) throws RenameException;

  List<OutlineItem> outline(Source source);

  /** Stretches of several lines that can be folded, in the order of their starts. */
  List<Range> folds(Source source);

  /** In the order of the text. Punctuation has no style. */
  List<Highlight> highlights(Source source);

  /** None if the text is formatted already, or has syntax errors. */
  List<Edit> format(Source source);

  /** The absolute paths of the files that it imports, directly or not, even if they are missing. */
  Set<Path> imports(Source source);
}
