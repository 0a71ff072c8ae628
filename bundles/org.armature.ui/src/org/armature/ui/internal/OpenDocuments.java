package org.armature.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.ide.EditorText;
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
public final class OpenDocuments {
  private OpenDocuments() {}

  /** Null unless the document is that of a data file or schema on a local disk. */
  public static @Nullable Path path(@Nullable IDocument document) {
    ITextFileBuffer buffer = bufferOf(document);
    Path file = buffer == null ? null : pathOf(buffer);
    return file != null && WorkspaceFiles.isKnown(file) ? file : null;
  }

  public static @Nullable EditorText source(@Nullable IDocument document) {
    Path file = path(document);
    return file == null || document == null ? null : new EditorText(file, document.get());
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

  /** A number that changes with every edit. */
  public static long stamp(IDocument document) {
    return document instanceof IDocumentExtension4 stamped ? stamped.getModificationStamp() : 0;
  }

  static List<Path> openFiles() {
    return buffers().map(OpenDocuments::pathOf).filter(Objects::nonNull).toList();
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
