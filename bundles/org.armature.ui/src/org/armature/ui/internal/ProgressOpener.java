package org.armature.ui.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.ReadRequest;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Opens files so that reading the chosen one moves a progress bar. */
public final class ProgressOpener implements ReadRequest.Opener {
  private final Path file;
  private final SubMonitor progress;

  private ProgressOpener(Path file, IProgressMonitor monitor) {
    this.file = file;
    progress = SubMonitor.convert(monitor, kilobytes(file.toFile().length()) + 1);
  }

  /** Reads a file, or its unsaved text. Reading and later checks end once cancelled is true. */
  public static LoadedFile read(
      Pipeline pipeline, Path file, IProgressMonitor monitor, BooleanSupplier cancelled)
      throws IOException {
    return pipeline.read(file, new ProgressOpener(file, monitor), pipeline.settings(cancelled));
  }

  private static int kilobytes(long bytes) {
    return (int) (bytes >> 10);
  }

  @Override
  public InputStream open(Path wanted) throws IOException {
    InputStream content = EclipseWorkspace.INSTANCE.open(wanted);
    return wanted.equals(file) ? new Counted(content) : content;
  }

  private final class Counted extends FilterInputStream {
    private long position;

    Counted(InputStream content) {
      super(content);
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      if (progress.isCanceled()) {
        throw new CancellationException();
      }
      int count = in.read(bytes, from, length);
      long before = position;
      position += Math.max(0, count);
      progress.worked(kilobytes(position) - kilobytes(before));
      return count;
    }
  }
}
