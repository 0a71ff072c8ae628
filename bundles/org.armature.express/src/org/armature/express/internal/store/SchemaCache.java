package org.armature.express.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.armature.express.SchemaEntry;
import org.armature.express.internal.codec.ByteReader;
import org.armature.express.internal.codec.ByteWriter;
import org.armature.express.internal.codec.ProgramCodec;
import org.armature.express.internal.source.Checksums;
import org.armature.express.program.Program;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Compiled schemas on disk. Reading one touches neither the parser nor EMF. */
public final class SchemaCache {
  /** A schema as it was kept. */
  public record Entry(Schema schema, Program program) {}

  private final CacheFolder folder;
  private final SchemaPath path;

  public SchemaCache(CacheFolder folder, SchemaPath path) {
    this.folder = folder;
    this.path = path;
  }

  /** Null unless the entry is whole, and compiling would now read just what it read then. */
  public @Nullable Entry read(Path file, String name) throws IOException {
    ByteReader in = folder.read(key(file, name));
    if (in == null) {
      return null;
    }
    for (int i = in.number(); i > 0; i--) {
      SchemaEntry imported = path.imported(in.text());
      if (imported == null || !absolute(imported.file()).equals(in.text())) {
        return null;
      }
    }
    for (int i = in.number(); i > 0; i--) {
      Path source = Path.of(in.text());
      if (!Files.isReadable(source) || Checksums.of(source) != in.longNumber()) {
        return null;
      }
    }
    return decode(in);
  }

  /** Gives the entry as a later run will read it, which holds on to no syntax tree. */
  public Entry write(Path file, String name, Entry compiled, CacheInputs ingredients) {
    ByteWriter content = new ByteWriter();
    new DictionaryWriter(content).write(compiled.schema, ingredients.aliases());
    content.block(ProgramCodec.encode(compiled.program, compiled.schema));
    byte[] bytes = content.sealed();
    ByteWriter out = folder.begin(key(file, name));
    out.list(
        ingredients.imports().entrySet(),
        imported -> {
          out.text(imported.getKey());
          out.text(absolute(imported.getValue()));
        });
    out.list(
        ingredients.sources(),
        source -> {
          out.text(absolute(source.file()));
          out.number(source.checksum());
        });
    out.append(bytes);
    folder.write(key(file, name), out);
    return decode(Objects.requireNonNull(ByteReader.ofSealed(bytes)));
  }

  private static Entry decode(ByteReader in) {
    Schema schema = new DictionaryReader(in).read();
    return new Entry(schema, ProgramCodec.decode(in.block(), schema));
  }

  private static String key(Path file, String name) {
    return String.join(" in ", Names.upper(name), absolute(file));
  }

  private static String absolute(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }
}
