package org.armature.report;

import java.io.Closeable;
import java.io.IOException;
import org.armature.validation.FileReport;

/** A report that is being written, file by file. */
public interface ReportWriter extends Closeable {
  void add(FileReport file) throws IOException;

  /** Most formats list these at the end, from the totals. */
  default void add(ValidationRun.Failure failure) throws IOException {}

  /** Writes the rest. It does not close the output. */
  void finish(RunTotals totals) throws IOException;

  /** Frees what it has set aside, whether or not it has finished. */
  @Override
  default void close() throws IOException {}
}
