package org.armature.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.armature.io.PlainText;

/** How far a run over files has come. Its text is the state at the time of asking. */
final class RunProgress {
  private static final int LONGEST_NAME = 24;

  private final LongSupplier nanoTime;
  private final long start;
  private final List<Path> expected = new ArrayList<>();
  private final List<Path> finished = new ArrayList<>();
  private Path current = Path.of("");

  /** Sizes are looked up only when the text is asked for, which a short run never does. */
  private long bytes;

  private long bytesDone;
  private int files;
  private int filesDone;

  RunProgress(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    start = nanoTime.getAsLong();
  }

  synchronized void expect(List<Path> more) {
    expected.addAll(more);
    files += more.size();
  }

  synchronized void started(Path file) {
    current = file;
  }

  synchronized void finished(Path file) {
    finished.add(file);
    filesDone++;
  }

  static String nameOf(Path file) {
    return PlainText.shorten(PlainText.of(String.valueOf(file.getFileName())), LONGEST_NAME);
  }

  private static long take(List<Path> paths) {
    long size = paths.stream().mapToLong(path -> path.toFile().length()).sum();
    paths.clear();
    return size;
  }

  /** Such as {@code 12 of 89 files, 14 of 102 MB, about 25 s left, now a.stp}. */
  @Override
  public synchronized String toString() {
    bytes += take(expected);
    bytesDone += take(finished);
    String name = nameOf(current);
    if (files < 2) {
      return name + ", " + megabytes(bytes) + " MB";
    }
    String done =
        filesDone
            + " of "
            + files
            + " files, "
            + megabytes(bytesDone)
            + " of "
            + megabytes(bytes)
            + " MB";
    if (bytesDone == 0) {
      return done + ", now " + name;
    }
    long seconds =
        Math.round(
            (nanoTime.getAsLong() - start) / 1e9 * Math.max(0, bytes - bytesDone) / bytesDone);
    return done
        + ", about "
        + (seconds < 120 ? seconds + " s" : Math.round(seconds / 60.0) + " min")
        + " left";
  }

  private static long megabytes(long size) {
    return Math.round(size / 1e6);
  }
}
