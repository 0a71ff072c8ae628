package org.armature.ide.internal.lsp;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.armature.core.pipeline.FileFormat;
import org.armature.ide.EditorText;
import org.armature.ide.EditorWorkspace;
import org.armature.ide.TextRange;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/** The client's folders, and the text of the files that it has open. */
final class OpenFiles implements EditorWorkspace {
  /** One version of an open file. */
  record OpenFile(String uri, int version, EditorText source) {}

  private final Map<String, OpenFile> byUri = new ConcurrentHashMap<>();
  private final Set<Path> folders = new CopyOnWriteArraySet<>();

  /** Null for anything but a local file. */
  static @Nullable Path path(String uri) {
    try {
      // Some clients leave spaces and non-ASCII letters unescaped.
      URI parsed = URI.create(new URI(uri.replace(" ", "%20")).toASCIIString());
      return "file".equalsIgnoreCase(parsed.getScheme()) ? Path.of(parsed).normalize() : null;
    } catch (URISyntaxException | IllegalArgumentException noFile) {
      return null;
    }
  }

  void setFolder(String uri, boolean present) {
    Path folder = path(uri);
    if (folder != null && present) {
      folders.add(folder);
    } else if (folder != null) {
      folders.remove(folder);
    }
  }

  /** The working directory if the client has named no folder. */
  Path firstFolder() {
    return folders.stream().findFirst().orElse(Path.of("").toAbsolutePath());
  }

  OpenFile open(TextDocumentItem item) {
    Path file = path(item.getUri());
    if (file == null) {
      // A buffer that has never been saved has no extension to tell its language.
      String extension =
          Map.of("express", "exp", "step", "stp")
              .getOrDefault(String.valueOf(item.getLanguageId()), "arm");
      file = Path.of("untitled-" + Integer.toHexString(item.getUri().hashCode()) + "." + extension);
    }
    return put(
        new OpenFile(item.getUri(), item.getVersion(), new EditorText(file, item.getText())));
  }

  @Nullable OpenFile change(DidChangeTextDocumentParams change) {
    OpenFile old = byUri.get(change.getTextDocument().getUri());
    if (old == null) {
      return null;
    }
    String text = old.source().text();
    for (TextDocumentContentChangeEvent event : change.getContentChanges()) {
      TextRange range =
          event.getRange() == null
              ? new TextRange(0, text.length())
              : new PositionConverter(text).range(event.getRange());
      text = text.substring(0, range.start()) + event.getText() + text.substring(range.end());
    }
    int version =
        Objects.requireNonNullElse(change.getTextDocument().getVersion(), old.version() + 1);
    return put(new OpenFile(old.uri(), version, new EditorText(old.source().file(), text)));
  }

  private OpenFile put(OpenFile file) {
    byUri.put(file.uri(), file);
    return file;
  }

  @Nullable OpenFile close(String uri) {
    return byUri.remove(uri);
  }

  @Nullable OpenFile get(String uri) {
    return byUri.get(uri);
  }

  Collection<OpenFile> all() {
    return byUri.values();
  }

  /** The text of a file, open or not; an empty one if there is none. */
  EditorText source(String uri) {
    OpenFile open = byUri.get(uri);
    if (open != null) {
      return open.source();
    }
    Path file = Objects.requireNonNullElse(path(uri), Path.of("untitled.arm"));
    return Objects.requireNonNullElse(EditorText.read(file), new EditorText(file, ""));
  }

  /** An open file goes by the client's own spelling. */
  String uri(Path file) {
    OpenFile open = find(file);
    return open == null ? file.toUri().toString() : open.uri();
  }

  private @Nullable OpenFile find(Path file) {
    return all().stream()
        .filter(open -> open.source().file().equals(file))
        .findFirst()
        .orElse(null);
  }

  @Override
  public @Nullable String unsavedText(Path file) {
    OpenFile open = find(file);
    return open == null ? null : open.source().text();
  }

  @Override
  public Collection<Path> files() {
    List<Path> files = new ArrayList<>();
    all().forEach(open -> files.add(open.source().file()));
    folders.forEach(folder -> below(folder).forEach(file -> files.add(file.normalize())));
    return files;
  }

  private static List<Path> below(Path folder) {
    try {
      return FileFormat.dataFiles(List.of(folder));
    } catch (IOException nothingThere) {
      return List.of();
    }
  }
}
