package org.armature.express.internal.store;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.armature.express.SchemaEntry;
import org.armature.express.internal.source.ExpressScanner;
import org.armature.express.internal.source.SourceText;
import org.armature.schema.Names;
import org.armature.schema.codec.ByteReader;
import org.armature.schema.codec.ByteWriter;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** The schemas below one folder. A file is read again only if its size or time has changed. */
final class FolderIndex extends SimpleFileVisitor<Path> {
  static final List<String> EXTENSIONS = List.of(".exp", ".express", ".txt");
  private static final int DEEPEST = 32;

  private record Scanned(long size, long time, List<SchemaEntry> schemas) {}

  private final Path root;
  private final Map<String, Scanned> known = new HashMap<>();
  private final Map<String, Scanned> found = new TreeMap<>();
  private boolean changed;

  private FolderIndex(Path root) {
    this.root = root;
  }

  /** The root may also be a single file. Without a cache, every file is read. */
  static List<SchemaEntry> of(Path root, @Nullable CacheFolder cache) throws IOException {
    FolderIndex index = new FolderIndex(root);
    String key = "index of ".concat(SourceText.identity(root));
    ByteReader saved = cache == null ? null : cache.read(key);
    if (saved != null) {
      index.restore(saved);
    }
    Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, index);
    if (cache != null && (index.changed || index.known.size() != index.found.size())) {
      cache.write(key, index.save(cache.begin(key)));
    }
    List<SchemaEntry> entries = new ArrayList<>();
    for (Scanned file : index.found.values()) {
      entries.addAll(file.schemas);
    }
    return entries;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    boolean hidden = !folder.equals(root) && folder.getFileName().toString().startsWith(".");
    return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    String name = root.relativize(file).toString();
    String extension = Names.lower(name.substring(Math.max(0, name.lastIndexOf('.'))));
    if (attributes.isRegularFile() && (name.isEmpty() || EXTENSIONS.contains(extension))) {
      long time = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
      Scanned scanned = known.get(name);
      try {
        if (scanned == null || scanned.size != attributes.size() || scanned.time != time) {
          scanned = new Scanned(attributes.size(), time, schemasIn(file, extension));
          changed = true;
        }
        found.put(name, scanned);
      } catch (InputException unreadable) {
        return visitFileFailed(file, unreadable);
      }
    }
    return FileVisitResult.CONTINUE;
  }

  /** A text file counts only if it is a published page, or nothing but EXPRESS. */
  private static List<SchemaEntry> schemasIn(Path file, String extension) throws InputException {
    SourceText source = SourceText.read(file);
    ExpressScanner scanner = new ExpressScanner(source.text());
    scanner.next();
    return extension.equals(".txt") && !scanner.is("SCHEMA") ? List.of() : source.schemas();
  }

  private ByteWriter save(ByteWriter out) {
    out.number(found.size());
    found.forEach(
        (name, file) -> {
          out.text(name);
          out.number(file.size);
          out.number(file.time);
          out.number(file.schemas.size());
          for (SchemaEntry schema : file.schemas) {
            out.text(schema.name());
            out.text(schema.identifier());
            out.number(schema.document());
            out.number(schema.entities());
            out.list(schema.imports(), out::text);
          }
        });
    return out;
  }

  private void restore(ByteReader in) {
    for (int i = in.number(); i > 0; i--) {
      String name = in.text();
      Scanned file = new Scanned(in.longNumber(), in.longNumber(), new ArrayList<>(1));
      for (int j = in.number(); j > 0; j--) {
        file.schemas.add(
            new SchemaEntry(
                in.text(), root.resolve(name), in.text(), in.number(), in.number(), texts(in)));
      }
      known.put(name, file);
    }
  }

  private static List<String> texts(ByteReader in) {
    List<String> texts = new ArrayList<>();
    for (int i = in.number(); i > 0; i--) {
      texts.add(in.text());
    }
    return texts;
  }
}
