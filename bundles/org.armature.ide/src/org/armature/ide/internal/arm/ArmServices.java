package org.armature.ide.internal.arm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
import org.armature.text.ArmFormatting;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.ArmResourceSet;
import org.armature.text.ide.ArmIdeSetup;
import org.armature.text.syntax.Directive;
import org.armature.text.syntax.Literal;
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

  @Override
  public List<PlacedFinding> problems(BooleanSupplier cancelled, Consumer<Path> inputs) {
    return AttributePlaces.of(
        pipeline.problems(source, cancelled, inputs),
        source.text(),
        text -> newResourceSet(pipeline).open(source.file(), text, file -> null));
  }

  @Override
  public List<QuickFix> fixes(PlacedFinding problem) {
    return read(resource -> ArmQuickFixes.of(resource, problem));
  }

  @Override
  public List<Proposal> complete(int offset) {
    int cursor = Math.max(0, Math.min(offset, source.text().length()));
    return read(resource -> ArmProposalProvider.at(resource, cursor));
  }

  @Override
  public @Nullable HoverText hover(int offset) {
    return this.<@Nullable HoverText>read(resource -> ArmHovers.at(resource, offset));
  }

  @Override
  public @Nullable FileRange definition(int offset) {
    return read(resource ->
            importedFile(resource, offset)
                .or(() -> InstanceSearch.at(resource, offset).map(InstanceSearch::definition)))
        .orElse(null);
  }

  private Optional<FileRange> importedFile(ArmResource resource, int offset) {
    if (SyntaxNodes.owner(SyntaxNodes.wordAt(resource, offset)) instanceof Literal path
        && path.eContainer() instanceof Directive directive
        && "import".equalsIgnoreCase(directive.getKeyword())) {
      Optional<Path> file = resource.locate(ArmLiterals.unquote(path.getText()));
      return file.flatMap(this::textOf).map(text -> new FileRange(text, new TextRange(0, 0)));
    }
    return Optional.empty();
  }

  private <T> Optional<T> search(int offset, Function<InstanceSearch, @Nullable T> question) {
    return read(resource -> InstanceSearch.at(resource, offset).map(question));
  }

  @Override
  public List<FileRange> references(int offset, boolean withDefinition) {
    return search(offset, found -> found.references(users(found), withDefinition))
        .orElse(List.of());
  }

  @Override
  public List<FileRange> occurrences(int offset) {
    return search(offset, found -> found.references(List.of(found.resource()), true))
        .orElse(List.of());
  }

  /** The files that can see an instance. No other file is parsed. */
  private List<ArmResource> users(InstanceSearch search) {
    Set<Path> files = new TreeSet<>(search.resource().importedPaths());
    files.add(source.file());
    pipeline.workspace().files().stream().filter(EditorText::isArm).forEach(files::add);
    ArmResource home = ArmResource.of(search.target());
    List<ArmResource> users = new ArrayList<>();
    for (Path file : files) {
      textOf(file).ifPresent(text -> users.add(open((ArmResourceSet) home.getResourceSet(), text)));
    }
    users.removeIf(user -> user != home && !user.imported().contains(home));
    return users;
  }

  @Override
  public @Nullable TextRange renamable(int offset) {
    return search(offset, found -> found.isRenamable() ? found.name() : null).orElse(null);
  }

  @Override
  public List<TextReplacement> rename(int offset, String newName) throws RenameException {
    synchronized (resources) {
      InstanceSearch found =
          InstanceSearch.at(open(resources, source), offset)
              .filter(InstanceSearch::isRenamable)
              .orElseThrow(() -> new RenameException("Only an instance can be renamed."));
      return found.rename(newName, users(found));
    }
  }

  @Override
  public List<OutlineItem> outline() {
    return read(ArmOutline::of);
  }

  @Override
  public List<TextRange> folds() {
    return read(ArmOutline::folds);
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
