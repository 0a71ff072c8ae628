package org.armature.express.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armature.express.CompiledSchema;
import org.armature.express.SchemaEntry;
import org.armature.express.internal.codec.ProgramReader;
import org.armature.express.internal.codec.ProgramWriter;
import org.armature.express.internal.source.SourceText;
import org.armature.schema.Names;
import org.armature.schema.codec.ByteReader;
import org.armature.schema.codec.ByteWriter;
import org.armature.schema.codec.Checksums;
import org.jspecify.annotations.Nullable;

/** Compiled schemas on disk. Reading one touches neither the parser nor EMF. */
public final class SchemaCache {
  private final CacheFolder folder;
  private final SchemaPath path;

  public SchemaCache(CacheFolder folder, SchemaPath path) {
    this.folder = folder;
    this.path = path;
  }

  /** Null unless the entry is whole, and compiling would now read just what it read then. */
  public @Nullable CompiledSchema read(Path file, String name) throws IOException {
    ByteReader in = folder.read(key(file, name));
    if (in == null) {
      return null;
    }
    for (int i = in.number(); i > 0; i--) {
      SchemaEntry imported = path.imported(in.text());
      if (imported == null || !SourceText.identity(imported.file()).equals(in.text())) {
        return null;
      }
    }
    for (int i = in.number(); i > 0; i--) {
      Path source = Path.of(in.text());
      if (!Files.isReadable(source) || Checksums.of(source) != in.longNumber()) {
        return null;
      }
    }
    return ProgramReader.decode(in, file);
  }

  /** Gives the entry as a later run will read it, which holds on to no syntax tree. */
  public CompiledSchema write(Path file, String name, LinkedSchema linked) {
    byte[] bytes = ProgramWriter.encode(linked.compiled(), linked.aliases());
    ByteWriter out = folder.begin(key(file, name));
    out.list(
        linked.imports().entrySet(),
        imported -> {
          out.text(imported.getKey());
          out.text(SourceText.identity(imported.getValue()));
        });
    out.list(
        linked.sources(),
        source -> {
          out.text(SourceText.identity(source.file()));
          out.number(source.checksum());
        });
    out.append(bytes);
    folder.write(key(file, name), out);
    return ProgramReader.decode(new ByteReader(bytes, 0), file);
  }

  private static String key(Path file, String name) {
    return String.join(" in ", Names.upper(name), SourceText.identity(file));
  }
}
