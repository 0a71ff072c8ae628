package org.armature.testing;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.armature.express.CompilationResult;
import org.armature.express.CompiledSchema;
import org.armature.express.SchemaCatalog;
import org.armature.express.program.Expr;
import org.armature.express.program.WhereRule;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;

/** Small schemas, written to a folder and compiled there. */
public record SchemaFiles(Path folder) {
  public static String schema(String declarations) {
    return "SCHEMA s; " + declarations + "\nEND_SCHEMA;";
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Writes a zip of these texts, by their names in it. */
  public Path zip(String name, Map<String, String> entries) throws IOException {
    Path zip = write(name, "");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return zip;
  }

  public CompilationResult compile(String text) throws IOException {
    return catalog().compile(List.of(write("s.exp", text)));
  }

  /** Compiles files that need no others, whatever the user's own store holds. */
  public static CompilationResult compileAlone(List<Path> files) throws IOException {
    Path nowhere = Path.of("nowhere");
    return new SchemaCatalog(List.of(), nowhere, nowhere).compile(files);
  }

  /** A faultless schema, as it comes back from the cache, so that the cache is tested with it. */
  public CompiledSchema load(String text) throws IOException {
    assertEquals(List.of(), problems(text));
    return catalog().load(folder.resolve("s.exp").toString());
  }

  public List<String> problems(String text) throws IOException {
    return compile(text).problems().stream().map(problem -> problem.finding().toString()).toList();
  }

  public SchemaCatalog catalog() {
    return new SchemaCatalog(List.of(folder), folder.resolve(".store"), folder.resolve(".cache"));
  }

  public static Entity entity(CompiledSchema compiled, String name) {
    return requireNonNull(compiled.schema().entity(name), name);
  }

  public static Attribute attribute(CompiledSchema compiled, String entity, String name) {
    return requireNonNull(entity(compiled, entity).attribute(name), name);
  }

  public static List<Expr> conditions(CompiledSchema compiled, String type) {
    return compiled.program().whereRules(compiled.schema().type(type)).stream()
        .map(WhereRule::condition)
        .toList();
  }
}
