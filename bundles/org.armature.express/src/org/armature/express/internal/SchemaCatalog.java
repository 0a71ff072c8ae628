package org.armature.express.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** The EXPRESS schemas at hand: those on the schema path, and those that the user has added. */
public final class SchemaCatalog {
  /** Uses the user's own store and cache. */
  public SchemaCatalog(List<Path> schemaPath) {}

  public SchemaCatalog(List<Path> schemaPath, Path store, Path cache) {}

  /** The schema for the names in a file's FILE_SCHEMA, or null if none of them is at hand. */
  public @Nullable CompiledSchema find(List<String> fileSchemaNames) throws IOException {
    return null;
  }

  /** The schema in a file, or else the one of this name. */
  public CompiledSchema load(String fileOrName) throws IOException {
    throw new InputException("EXPRESS schemas cannot be compiled yet");
  }
}
