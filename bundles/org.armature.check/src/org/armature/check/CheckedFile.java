package org.armature.check;

import java.nio.file.Path;
import org.armature.check.internal.external.FileLinks;
import org.armature.validation.rules.DefaultCheckReport;
import org.jspecify.annotations.Nullable;

/** All that is kept of a file once it has been checked on its own. */
public final class CheckedFile {
  private final Path path;
  private final @Nullable DefaultCheckReport report;
  private final FileLinks links;

  CheckedFile(Path path, @Nullable DefaultCheckReport report, FileLinks links) {
    this.path = path;
    this.report = report;
    this.links = links;
  }

  public Path path() {
    return path;
  }

  /** Null once it has been {@link #reported}. */
  public @Nullable DefaultCheckReport report() {
    return report;
  }

  /** Whether other files can still add to its findings. */
  public boolean refersToOthers() {
    return !links.links().isEmpty();
  }

  /** Only what a file that refers to this one needs to know. */
  public CheckedFile reported() {
    return new CheckedFile(path, null, links);
  }

  FileLinks links() {
    return links;
  }
}
