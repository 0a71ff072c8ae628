package org.armature.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that tells how far long work has come, and is wiped when it ends. */
final class ProgressLine implements AutoCloseable {
  private static final long FIRST_MILLIS = 2000;
  private static final long PERIOD_MILLIS = 250;

  private static final String WIPE = "\r\u001b[K";

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private final @Nullable Timer timer;
  private volatile Object state = "";
  private boolean shown;
  private boolean closed;

  /** Writes to a stream that may be the same terminal. */
  interface Output {
    void write() throws IOException;
  }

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

  /** The line shows its text as that is at each moment. */
  void show(Object text) {
    state = text;
  }

  void showFile(Path file) {
    show(RunProgress.nameOf(file));
  }

  /** Lets other output pass, which would otherwise run into the line. */
  synchronized void whileWiped(Output output) throws IOException {
    if (shown) {
      shown = false;
      err.print(WIPE);
      err.flush();
    }
    output.write();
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
