package org.armature.ide.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.armature.core.pipeline.Options;
import org.armature.ide.internal.arm.ArmLanguage;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** Passes each request to the language of its file. */
final class Services implements EditorServices {
  private final ArmLanguage arm;
  private final Language express;
  private final Language exchange;

  Services(Workspace workspace, Options options) {
    Validation validation = new Validation(workspace, options);
    arm = new ArmLanguage(workspace, validation);
    express = new ExpressLanguage(validation);
    exchange = new ExchangeLanguage(validation);
  }

  private Language language(Source source) {
    String name = Names.lower(source.file().toString());
    return name.endsWith(".arm") ? arm : name.endsWith(".exp") ? express : exchange;
  }

  private boolean isArm(Source source) {
    return language(source) == arm;
  }

  @Override
  public List<Problem> problems(Source source, BooleanSupplier cancelled) {
    return language(source).problems(source, cancelled);
  }

  @Override
  public List<Fix> fixes(Source source, Problem problem) {
    return isArm(source) ? arm.fixes(source, problem) : List.of();
  }

  @Override
  public List<Proposal> complete(Source source, int offset) {
    return isArm(source) ? arm.complete(source, offset) : List.of();
  }

  @Override
  public @Nullable Hover hover(Source source, int offset) {
    return language(source).hover(source, offset);
  }

  @Override
  public @Nullable Place definition(Source source, int offset) {
    return language(source).definition(source, offset);
  }

  @Override
  public List<Place> references(Source source, int offset, boolean withDefinition) {
    return language(source).references(source, offset, withDefinition);
  }

  @Override
  public List<Range> occurrences(Source source, int offset) {
    List<Place> places =
        isArm(source) ? arm.occurrences(source, offset) : references(source, offset, true);
    return places.stream().map(Place::range).toList();
  }

  @Override
  public @Nullable Range renamable(Source source, int offset) {
    return isArm(source) ? arm.renamable(source, offset) : null;
  }

  @Override
  public List<Edit> rename(Source source, int offset, String newName) throws RenameException {
    if (!isArm(source)) {
      throw new RenameException("Only instances in .arm files can be renamed.");
    }
    return arm.rename(source, offset, newName);
  }

  @Override
  public List<OutlineItem> outline(Source source) {
    return language(source).outline(source);
  }

  @Override
  public List<Range> folds(Source source) {
    return language(source).folds(source);
  }

  @Override
  public List<Highlight> highlights(Source source) {
    return isArm(source) ? arm.highlights(source) : List.of();
  }

  @Override
  public List<Edit> format(Source source) {
    return isArm(source) ? arm.format(source) : List.of();
  }

  @Override
  public Set<Path> imports(Source source) {
    return isArm(source) ? arm.imports(source) : Set.of();
  }
}
