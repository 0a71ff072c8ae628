package org.armature.express;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.armature.express.internal.SchemaSources;
import org.armature.express.internal.parse.ParsedFiles;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.resolve.Linker;
import org.armature.express.internal.resolve.ResolutionLog;
import org.armature.express.internal.resolve.SchemaScopes;
import org.armature.express.internal.store.SchemaPath;
import org.armature.validation.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What an editor needs to know about the text of an EXPRESS file. Any text will do, however
 * garbled. Schemas that are not on the schema path are also looked for beside the file.
 */
public final class ExpressDocument {
  /**
   * Where a name is declared.
   *
   * @param line counted from 1
   * @param column counted from 1, in UTF-16 units
   */
  public record Location(Path file, int offset, int length, int line, int column) {}

  /** The imports of open documents, which would otherwise be parsed again at each key. */
  private static final ParsedFiles IMPORTS = new ParsedFiles();

  private final SourceText source;
  private final List<Finding> findings = new ArrayList<>();
  private final NavigableMap<Integer, PlacedName> targets = new TreeMap<>();
  private final Map<Integer, Integer> nameEnds = new HashMap<>();
  private final List<ParsedSchema> schemas;

  public static ExpressDocument of(String text, Path file, SchemaCatalog catalog) {
    catalog.path().forget();
    return new ExpressDocument(new SourceText(file, text), catalog.path());
  }

  private ExpressDocument(SourceText source, SchemaPath path) {
    this.source = source;
    ResolutionLog diagnostics = new ResolutionLog(this::link);
    SchemaSources sources =
        new SchemaSources(
            List.of(path, SchemaPath.beside(source.file())), IMPORTS::parse, diagnostics);
    schemas = sources.give(source);
    try {
      Linker.check(schemas, new SchemaScopes(schemas, sources, diagnostics), diagnostics);
    } catch (IOException e) {
      reportAtHead(String.valueOf(e.getMessage()));
    }
    for (SchemaProblem problem : diagnostics.problems()) {
      if (problem.file().equals(source.file())) {
        findings.add(problem.finding());
      } else if (problem.isError()) {
        String place = problem.file() + ":" + problem.finding().line();
        reportAtHead(
            "in a schema that this one needs, " + place + ": " + problem.finding().message());
      }
    }
    Collections.sort(findings);
  }

  private void reportAtHead(String message) {
    SchemaProblem.Kind kind = SchemaProblem.Kind.UNKNOWN_SCHEMA;
    findings.add(
        (schemas.isEmpty()
                ? source.problem(kind, 0, 0, message)
                : schemas.get(0).name().problem(kind, message))
            .finding());
  }

  private void link(PlacedName use, PlacedName declared) {
    if (use.schema().source() == source) {
      targets.put(use.offset(), declared);
      nameEnds.put(use.offset(), use.end());
    }
  }

  /** In the order of the text. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  /** One node for each schema in the text. */
  public List<OutlineNode> outline() {
    return schemas.stream().map(OutlineNode::of).toList();
  }

  /** Where the name at this offset, or just before it, is declared; null if no name is there. */
  public @Nullable Location definition(int offset) {
    Map.Entry<Integer, PlacedName> nearest = targets.floorEntry(offset);
    if (nearest == null || offset > nameEnds.getOrDefault(nearest.getKey(), 0)) {
      return null;
    }
    PlacedName name = nearest.getValue();
    SourceText home = name.schema().source();
    return new Location(
        home.file(),
        name.offset(),
        name.end() - name.offset(),
        home.line(name.offset()),
        home.column(name.offset()));
  }
}
