package org.armature.ui.internal;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.ide.internal.Source;
import org.armature.io.InputFiles;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.jspecify.annotations.Nullable;

/** Finds the texts that editors hold. Any thread may ask. */
public final class Documents {
  private Documents() {}

  /** Null unless the document is that of a data file or schema on a local disk. */
  public static @Nullable Path path(@Nullable IDocument document) {
    ITextFileBuffer buffer = bufferOf(document);
    Path file = buffer == null ? null : pathOf(buffer);
    return file != null && Locations.isKnown(file) ? file : null;
  }

  public static @Nullable Source source(@Nullable IDocument document) {
    Path file = path(document);
    return file == null || document == null ? null : new Source(file, document.get());
  }

  /** Null for a document whose file is outside the workspace. */
  public static @Nullable IFile file(@Nullable IDocument document) {
    ITextFileBuffer buffer = bufferOf(document);
    IPath location = buffer == null ? null : buffer.getLocation();
    return location != null
            && ResourcesPlugin.getWorkspace().getRoot().findMember(location) instanceof IFile file
        ? file
        : null;
  }

  /** The buffer of a file that is open, or null. */
  public static @Nullable ITextFileBuffer buffer(Path file) {
    return buffers().filter(buffer -> file.equals(pathOf(buffer))).findFirst().orElse(null);
  }

  /** Null if the file on disk is up to date. */
  public static @Nullable String unsavedText(Path file) {
    ITextFileBuffer buffer = buffer(file);
    return buffer != null && buffer.isDirty() ? buffer.getDocument().get() : null;
  }

  /** Opens a file's unsaved text if it has any, and else the file. */
  public static InputStream open(Path file) throws IOException {
    String text = unsavedText(file.toAbsolutePath().normalize());
    return text == null
        ? InputFiles.open(file)
        : new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  /** A number that changes with every edit. */
  public static long stamp(IDocument document) {
    return document instanceof IDocumentExtension4 stamped ? stamped.getModificationStamp() : 0;
  }

  static List<Path> openFiles() {
    return buffers().map(Documents::pathOf).filter(Objects::nonNull).toList();
  }

  private static @Nullable ITextFileBuffer bufferOf(@Nullable IDocument document) {
    return document == null
        ? null
        : FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
  }

  private static Stream<ITextFileBuffer> buffers() {
    ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    return Stream.concat(
            Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
        .filter(ITextFileBuffer.class::isInstance)
        .map(ITextFileBuffer.class::cast);
  }

  private static @Nullable Path pathOf(IFileBuffer buffer) {
    IFileStore store = buffer.getFileStore();
    return store == null || !EFS.SCHEME_FILE.equals(store.getFileSystem().getScheme())
        ? null
        : new File(store.toURI()).toPath().normalize();
  }
}
