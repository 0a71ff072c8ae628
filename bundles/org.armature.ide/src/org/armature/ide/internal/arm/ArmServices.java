package org.armature.ide.internal.arm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ide.FileServices;
import org.armature.ide.Highlight;
import org.armature.ide.HoverText;
import org.armature.ide.OutlineItem;
import org.armature.ide.PlacedFinding;
import org.armature.ide.Proposal;
import org.armature.ide.QuickFix;
import org.armature.ide.RenameException;
import org.armature.ide.TextRange;
import org.armature.ide.TextReplacement;
import org.armature.ide.internal.EditorPipeline;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.text.ArmFormatting;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.ArmResourceSet;
import org.armature.text.ide.ArmIdeSetup;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.Directive;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Literal;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;

/** The services for an {@code .arm} text. They take turns at the editor's one resource set. */
public record ArmServices(EditorText source, EditorPipeline pipeline, ArmResourceSet resources)
    implements FileServices {
  public static ArmResourceSet newResourceSet(EditorPipeline pipeline) {
    return new ArmResourceSet(ArmIdeSetup.injector(), pipeline::schema);
  }

  static EditorText source(ArmResource resource) {
    return new EditorText(resource.file(), resource.text());
  }

  private <T extends @Nullable Object> T read(Function<ArmResource, T> work) {
    synchronized (resources) {
      ArmResource resource = open(resources, source);
      try {
        return work.apply(resource);
      } finally {
        resources.trimTo(resource);
      }
    }
  }

  private ArmResource open(ArmResourceSet set, EditorText text) {
    return set.open(
        text.file(), text.text(), file -> textOf(file).map(EditorText::text).orElse(null));
  }

  /** The text of the request may be newer than the workspace's. */
  private Optional<EditorText> textOf(Path file) {
    return Optional.ofNullable(
        file.equals(source.file()) ? source : pipeline.workspace().read(file));
  }

  /** They come from the reader of validate, so that an edit does not wait for a syntax tree. */
  @Override
  public List<PlacedFinding> problems(BooleanSupplier cancelled) {
    List<PlacedFinding> problems = pipeline.problems(source, cancelled);
    if (problems.stream().noneMatch(ArmServices::blamesAttribute)) {
      return problems;
    }
    ArmResource whole = newResourceSet(pipeline).open(source.file(), source.text(), file -> null);
    return problems.stream()
        .map(problem -> blamesAttribute(problem) ? onAttribute(whole, problem) : problem)
        .toList();
  }

  /** A rule's finding lies on its instance, and names the attribute that is most at fault. */
  private static boolean blamesAttribute(PlacedFinding problem) {
    return problem.finding().attribute() != null && problem.finding().rule().contains(".");
  }

  private PlacedFinding onAttribute(ArmResource whole, PlacedFinding problem) {
    TextRange at = SyntaxNodes.range(whole.statementAt(problem.range().start()));
    ArmResource statement =
        newResourceSet(pipeline)
            .open(source.file(), source.text().substring(at.start(), at.end()), file -> null);
    for (Block block : SyntaxNodes.blocks(statement.syntax())) {
      InstanceType type =
          at.start() + SyntaxNodes.range(block).start() == problem.range().start()
              ? whole.types().typeOf(block)
              : null;
      Slot slot = type == null ? null : type.slot(String.valueOf(problem.finding().attribute()));
      Field field = slot == null ? null : whole.types().fieldOf(block, slot);
      if (field != null) {
        TextRange value = SyntaxNodes.value(field);
        return new PlacedFinding(
            problem.finding(), new TextRange(at.start() + value.start(), at.start() + value.end()));
      }
    }
    return problem;
  }

  @Override
  public List<QuickFix> fixes(PlacedFinding problem) {
    return read(resource -> ArmQuickFixes.of(resource, problem));
  }

  @Override
  public List<Proposal> complete(int offset) {
    return read(
        resource ->
            ProposalCollector.at(resource, Math.max(0, Math.min(offset, source.text().length()))));
  }

  @Override
  public @Nullable HoverText hover(int offset) {
    return this.<@Nullable HoverText>read(resource -> ArmHovers.at(resource, offset));
  }

  @Override
  public @Nullable FileRange definition(int offset) {
    return read(resource -> {
          ILeafNode word = SyntaxNodes.wordAt(resource, offset);
          if (SyntaxNodes.owner(word) instanceof Literal path
              && path.eContainer() instanceof Directive directive
              && "import".equalsIgnoreCase(directive.getKeyword())) {
            return resource
                .locate(ArmLiterals.unquote(path.getText()))
                .flatMap(this::textOf)
                .map(file -> new FileRange(file, new TextRange(0, 0)));
          }
          return search(resource, offset)
              .flatMap(search -> search.definitions().stream().findFirst());
        })
        .orElse(null);
  }

  private static Optional<InstanceSearch> search(ArmResource resource, int offset) {
    return Optional.ofNullable(SyntaxNodes.wordAt(resource, offset))
        .filter(word -> SyntaxNodes.target(word) != null)
        .map(word -> new InstanceSearch(resource, word.getOffset()));
  }

  @Override
  public List<FileRange> references(int offset, boolean withDefinition) {
    return read(
        resource -> {
          Definition target = SyntaxNodes.target(SyntaxNodes.wordAt(resource, offset));
          return target == null
              ? List.of()
              : search(resource, offset)
                  .orElseThrow()
                  .references(users(resource, target), withDefinition);
        });
  }

  @Override
  public List<FileRange> occurrences(int offset) {
    return read(
        resource ->
            search(resource, offset)
                .map(search -> search.references(List.of(resource), true))
                .orElse(List.of()));
  }

  /** The files that can see an instance. No other file is parsed. */
  private List<ArmResource> users(ArmResource asking, Definition target) {
    Set<Path> files = new TreeSet<>(asking.importedPaths());
    files.add(source.file());
    pipeline.workspace().files().stream()
        .filter(EditorText::isArm)
        .forEach(file -> files.add(file.toAbsolutePath().normalize()));
    List<ArmResource> users =
        files.stream()
            .flatMap(file -> textOf(file).stream())
            .map(text -> open((ArmResourceSet) asking.getResourceSet(), text))
            .filter(
                user -> user == target.eResource() || user.imported().contains(target.eResource()))
            .toList();
    users.forEach(ArmResource::syntax);
    return users;
  }

  @Override
  public @Nullable TextRange renamable(int offset) {
    return read(resource ->
            Optional.ofNullable(SyntaxNodes.wordAt(resource, offset))
                .filter(word -> InstanceRename.appliesTo(SyntaxNodes.target(word)))
                .map(SyntaxNodes::range))
        .orElse(null);
  }

  @Override
  public List<TextReplacement> rename(int offset, String newName) throws RenameException {
    // Renaming changes the syntax trees, so it has its own.
    ArmResource resource = open(newResourceSet(pipeline), source);
    Definition target = SyntaxNodes.target(SyntaxNodes.wordAt(resource, offset));
    if (target == null || !InstanceRename.appliesTo(target)) {
      throw new RenameException("Only an instance can be renamed.");
    }
    return InstanceRename.apply(target, newName, users(resource, target));
  }

  @Override
  public List<OutlineItem> outline() {
    return read(ArmOutline::of);
  }

  @Override
  public List<TextRange> folds() {
    return read(
        resource -> {
          resource.syntax();
          return resource
              .service(IFoldingRangeProvider.class)
              .getFoldingRanges(resource, CancelIndicator.NullImpl)
              .stream()
              .map(fold -> new TextRange(fold.getOffset(), fold.getOffset() + fold.getLength()))
              .filter(fold -> fold.spansLines(source.text()))
              .toList();
        });
  }

  @Override
  public List<Highlight> highlights() {
    return read(ArmHighlighting::of);
  }

  @Override
  public Set<Path> imports() {
    return read(ArmResource::importedPaths);
  }

  /** One edit for each run of space that changes, so that cursors and markers stay in place. */
  @Override
  public List<TextReplacement> format() {
    String text = source.text();
    String formatted = ArmFormatting.format(text);
    List<TextReplacement> edits = new ArrayList<>();
    for (int from = 0, to = 0; formatted != null && from <= text.length(); from++, to++) {
      TextRange old = new TextRange(from, endOfSpace(text, from));
      String space = formatted.substring(to, endOfSpace(formatted, to));
      if (old.length() != space.length() || !text.startsWith(space, from)) {
        edits.add(new TextReplacement(new FileRange(source, old), space));
      }
      from = old.end();
      to += space.length();
    }
    return edits;
  }

  private static int endOfSpace(String text, int from) {
    int end = from;
    while (end < text.length()
        && (ArmLiterals.isSpace(text.charAt(end)) || Character.isWhitespace(text.charAt(end)))) {
      end++;
    }
    return end;
  }
}
