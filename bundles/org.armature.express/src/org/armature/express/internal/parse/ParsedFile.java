package org.armature.express.internal.parse;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.express.SchemaProblem;
import org.armature.express.internal.source.SourceText;

/** All that could be made of one file, and its syntax problems. */
public record ParsedFile(
    SourceText source, List<ParsedSchema> schemas, List<SchemaProblem> problems) {
  private static final Map<Path, SoftReference<ParsedFile>> REMEMBERED = new ConcurrentHashMap<>();

  public static ParsedFile of(SourceText source) {
    return new FileParser(source).parse();
  }

  /** Parses a file again only if its text has changed, or memory has run short. */
  public static ParsedFile remembered(SourceText source) {
    SoftReference<ParsedFile> kept = REMEMBERED.get(source.file());
    ParsedFile file = kept == null ? null : kept.get();
    if (file == null || !file.source.text().equals(source.text())) {
      file = of(source);
      REMEMBERED.put(source.file(), new SoftReference<>(file));
    }
    return file;
  }
}
