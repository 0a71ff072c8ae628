package org.armature.express.internal.parse;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.express.SourceText;

/** Remembers parsed files for as long as their text stays the same and there is memory to spare. */
public final class ParsedFiles {
  private final Map<Path, SoftReference<ParsedFile>> files = new ConcurrentHashMap<>();

  public ParsedFile parse(SourceText source) {
    SoftReference<ParsedFile> kept = files.get(source.file());
    ParsedFile file = kept == null ? null : kept.get();
    if (file == null || !file.source().text().equals(source.text())) {
      file = ParsedFile.of(source);
      files.put(source.file(), new SoftReference<>(file));
    }
    return file;
  }
}
