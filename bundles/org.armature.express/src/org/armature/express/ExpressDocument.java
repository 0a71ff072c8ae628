package org.armature.express;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.armature.express.internal.ExpressCompiler;
import org.armature.express.internal.parse.ParsedFile;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.source.ProblemKind;
import org.armature.express.internal.source.SourceText;
import org.armature.express.internal.store.SchemaPath;
import org.armature.validation.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What an editor needs to know about the text of an EXPRESS file. Any text will do, however
 * garbled. Schemas that are not on the schema path are also looked for beside the file.
 */
public final class ExpressDocument {
  /** Where a name is declared. */
  public record Location(Path file, int offset, int length) {}

  private record Link(PlacedName use, PlacedName declared) {}

  private final SourceText source;
  private final List<Finding> findings = new ArrayList<>();
  private final NavigableMap<Integer, Link> links = new TreeMap<>();
  private final List<ParsedSchema> schemas;

  public static ExpressDocument of(String text, Path file, SchemaCatalog catalog) {
    catalog.path().forget();
    return new ExpressDocument(new SourceText(file, text), catalog.path());
  }

  private ExpressDocument(SourceText source, SchemaPath path) {
    this.source = source;
    // The imports are remembered, or they would be parsed again at each key.
    ExpressCompiler compiler =
        new ExpressCompiler(
            List.of(path, SchemaPath.beside(source.file())), ParsedFile::remembered, this::link);
    schemas = compiler.give(source);
    try {
      compiler.check(schemas);
    } catch (IOException e) {
      reportAtHead(String.valueOf(e.getMessage()));
    }
    for (SchemaProblem problem : compiler.problems()) {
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
    int start = schemas.isEmpty() ? 0 : schemas.get(0).name().offset();
    int end = schemas.isEmpty() ? 0 : schemas.get(0).name().end();
    findings.add(source.problem(ProblemKind.UNKNOWN_SCHEMA, start, end, message).finding());
  }

  private void link(PlacedName use, PlacedName declared) {
    if (use.schema().source() == source) {
      links.put(use.offset(), new Link(use, declared));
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
    Map.Entry<Integer, Link> nearest = links.floorEntry(offset);
    if (nearest == null || offset > nearest.getValue().use.end()) {
      return null;
    }
    PlacedName name = nearest.getValue().declared;
    return new Location(name.schema().source().file(), name.offset(), name.end() - name.offset());
  }
}
