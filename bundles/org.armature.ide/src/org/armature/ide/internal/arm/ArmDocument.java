package org.armature.ide.internal.arm;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.ide.internal.Source;
import org.armature.io.DecodedText;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.read.Locations;
import org.armature.text.internal.read.SourceFile;
import org.armature.validation.InputException;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** One version of the text of an {@code .arm} file, cut into statements. */
final class ArmDocument {
  private final Source source;
  private final @Nullable SourceFile file;
  private final Map<String, Chunk> names = new LinkedHashMap<>();
  private final List<String> schemaNames;

  ArmDocument(Source source) {
    this.source = source;
    file = cut(source);
    schemaNames = file == null ? List.of(SourceFile.DEFAULT_SCHEMA) : file.schemaNames();
    for (Chunk chunk : chunks()) {
      if (chunk.name() != null) {
        names.putIfAbsent(chunk.name(), chunk);
      }
    }
  }

  /** Null if the text passes a limit, which validation reports. */
  static @Nullable SourceFile cut(Source source) {
    try {
      return new SourceFile(
          source.file(),
          new DecodedText(source.text(), StandardCharsets.UTF_8, false, false),
          new Findings());
    } catch (InputException pastLimit) {
      return null;
    }
  }

  Source source() {
    return source;
  }

  String text() {
    return source.text();
  }

  List<Chunk> chunks() {
    return file == null ? List.of() : file.chunks();
  }

  /** The first statement that defines each name. */
  Map<String, Chunk> names() {
    return names;
  }

  List<String> schemaNames() {
    return schemaNames;
  }

  /** The last statement that starts at or before an offset. */
  @Nullable Chunk chunkFrom(int offset) {
    int found =
        Collections.binarySearch(
            chunks(),
            new Chunk(offset, offset, null, null, false),
            Comparator.comparingInt(Chunk::start));
    return found == -1 ? null : chunks().get(found >= 0 ? found : -found - 2);
  }

  /** The files that it imports itself. */
  List<Path> imports() {
    List<Path> paths = new ArrayList<>();
    for (SourceFile.Operand operand :
        file == null ? List.<SourceFile.Operand>of() : file.imports()) {
      Path path = locate(operand.value());
      if (path != null) {
        paths.add(path);
      }
    }
    return paths;
  }

  @Nullable Path locate(String spelling) {
    try {
      return Locations.resolve(source.file(), spelling);
    } catch (InvalidPathException noFileName) {
      return null;
    }
  }
}
