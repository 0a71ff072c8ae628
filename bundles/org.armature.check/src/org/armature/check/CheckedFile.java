package org.armature.check;

import java.nio.file.Path;
import org.armature.check.internal.external.FileLinks;
import org.armature.validation.rules.DefaultCheckReport;

/** All that is kept of a file once it has been checked on its own. */
public final class CheckedFile {
  private final Path path;
  private final DefaultCheckReport report;
  private final FileLinks links;

  CheckedFile(Path path, DefaultCheckReport report, FileLinks links) {
    this.path = path;
    this.report = report;
    this.links = links;
  }

  public Path path() {
    return path;
  }

  DefaultCheckReport report() {
    return report;
  }

  FileLinks links() {
    return links;
  }
}
