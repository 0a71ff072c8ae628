package org.armature.cli.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.core.pipeline.Options;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads instance data. */
final class ReadOptions {
  @Option(
      names = "--schema",
      paramLabel = "FILE_OR_NAME",
      description =
          "Read under this schema, whatever the files say: an EXPRESS file, a schema's name, arm or mim.")
  @Nullable String schema;

  @Option(
      names = "--schema-path",
      paramLabel = "DIR",
      description =
          "A folder in which files find their schema by name; ARMATURE_SCHEMA_PATH lists more.")
  List<Path> schemaPath = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = EncodingName.class,
      description = "The encoding of files with no byte-order mark, such as Shift_JIS or GBK.")
  @Nullable Charset encoding;

  Options options() {
    return Options.DEFAULT.withSchemas(schema, schemaPath).withEncoding(encoding);
  }

  /** Reads the name of an encoding. */
  static final class EncodingName implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "there is no encoding '"
                + name
                + "'"
                + Names.suggestion(name, Charset.availableCharsets().keySet()));
      }
    }
  }
}
