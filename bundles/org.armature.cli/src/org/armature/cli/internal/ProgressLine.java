package org.armature.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.armature.core.pipeline.Batch;
import org.armature.io.PlainText;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that tells how far long work has come, and is wiped when it ends. */
final class ProgressLine implements Batch.Progress, AutoCloseable {
  private static final long FIRST_MILLIS = 2000;
  private static final long PERIOD_MILLIS = 250;
  private static final int LONGEST_NAME = 50;
  private static final String WIPE = "\r\u001b[K";

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private final @Nullable Timer timer;
  private volatile String state = "";
  private boolean shown;
  private boolean closed;

  ProgressLine(PrintWriter err) {
    this.err = err;
    timer = Terminal.wantsProgress() ? new Timer("armature-progress", true) : null;
    if (timer != null) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          FIRST_MILLIS,
          PERIOD_MILLIS);
    }
  }

  @Override
  public void started(Path file, int finished, int total) {
    String name = PlainText.of(String.valueOf(file.getFileName()));
    state =
        (total > 1 ? finished + " of " + total + " files done, now " : "")
            + name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  void show(String text) {
    state = text;
  }

  /** Prints a line that stays. */
  synchronized void print(String text) {
    err.println(shown ? WIPE + text : text);
    err.flush();
  }

  private synchronized void draw() {
    if (!closed) {
      shown = true;
      err.print(
          WIPE + state + " (" + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s)");
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (shown) {
      err.print(WIPE);
      err.flush();
    }
  }
}
