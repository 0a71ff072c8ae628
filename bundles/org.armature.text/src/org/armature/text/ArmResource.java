package org.armature.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.armature.schema.Schema;
import org.armature.text.internal.parser.StatementExtent;
import org.armature.text.internal.parser.StatementReparser;
import org.armature.text.internal.read.ArmText;
import org.armature.text.internal.read.ImportPaths;
import org.armature.text.syntax.ArmFile;
import org.armature.text.syntax.SyntaxPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;

/** An {@code .arm} text as a syntax tree, which is brought up to date when it is needed. */
public final class ArmResource extends LazyLinkingResource {

  private final Function<List<String>, Schema> schemas;
  private String text;
  private ArmText statements;
  private @Nullable ExpectedTypes types;
  private List<ArmText> importedVersions = List.of();
  private List<ArmResource> imported = List.of();
  private Set<Path> importedPaths = Set.of();
  private boolean treeOutdated;
  private boolean linksOutdated;

  ArmResource(Path file, String text, Function<List<String>, Schema> schemas) {
    this.schemas = schemas;
    this.text = text;
    statements = ArmText.of(file, text);
    setURI(URI.createFileURI(file.toString()));
    // Editors show the findings of validate, which include those of parsing and linking.
    setValidationDisabled(true);
  }

  /** The resource of an object of the syntax tree. */
  public static ArmResource of(EObject syntax) {
    return (ArmResource) syntax.eResource();
  }

  public Path file() {
    return statements.path();
  }

  public String text() {
    return text;
  }

  void setText(String present) {
    if (!present.equals(text)) {
      text = present;
      statements = ArmText.of(file(), text);
      types = null;
      treeOutdated = true;
    }
  }

  public ExpectedTypes types() {
    types = types == null ? new ExpectedTypes(schemas.apply(statements.schemaNames())) : types;
    return types;
  }

  public Schema schema() {
    return types().schema();
  }

  /** The files that it imports, directly or not, the nearest first. */
  public List<ArmResource> imported() {
    return imported;
  }

  /** The paths of the imported files, and of those that are missing. */
  public Set<Path> importedPaths() {
    return importedPaths;
  }

  void setImports(List<ArmResource> resources, Set<Path> paths) {
    List<ArmText> versions = resources.stream().map(resource -> resource.statements).toList();
    linksOutdated |= !versions.equals(importedVersions);
    importedVersions = versions;
    imported = resources;
    importedPaths = paths;
  }

  List<Path> directImports() {
    return statements.imports().stream()
        .flatMap(operand -> locate(operand.value()).stream())
        .toList();
  }

  /** Where an import leads, unless no file can have that name. */
  public Optional<Path> locate(String spelling) {
    try {
      return Optional.of(ImportPaths.resolve(file(), spelling));
    } catch (InvalidPathException noFileName) {
      return Optional.empty();
    }
  }

  /** The tree, linked to the imported files as they were when it was last opened. */
  public ArmFile syntax() {
    ArmFile tree = unlinked();
    if (linksOutdated) {
      linksOutdated = false;
      getUnresolvableURIFragments().clear();
      super.doLinking();
    }
    return tree;
  }

  /** The tree, for work that follows no reference: linking it takes longer than updating it. */
  public ArmFile unlinked() {
    if (!isLoaded()) {
      load(null);
    } else if (treeOutdated) {
      updateInternalState(
          getParseResult(),
          new StatementReparser()
              .reparse(getParser(), getParseResult(), text, statements.extents()));
    }
    treeOutdated = false;
    return (ArmFile) getContents().get(0);
  }

  @Override
  protected void doLinking() {
    linksOutdated = true;
  }

  @Override
  public void load(@Nullable Map<?, ?> options) {
    try {
      load(new LazyStringInputStream(text), options);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  /** The named instances that the file can refer to. */
  public IScope instances() {
    return service(IScopeProvider.class)
        .getScope(unlinked(), SyntaxPackage.Literals.REFERENCE__TARGET);
  }

  /** The statement that holds an offset, found without parsing; empty if there is none. */
  public ITextRegion statementAt(int offset) {
    StatementExtent extent = statements.extentAt(offset);
    return extent == null
        ? ITextRegion.EMPTY_REGION
        : new TextRegion(extent.start(), extent.end() - extent.start());
  }

  public <T> T service(Class<T> type) {
    return getResourceServiceProvider().get(type);
  }
}
