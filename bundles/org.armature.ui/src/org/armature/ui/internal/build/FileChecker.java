package org.armature.ui.internal.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.armature.core.pipeline.FileFormat;
import org.armature.ide.EditorServices;
import org.armature.ide.EditorText;
import org.armature.ide.PlacedFinding;
import org.armature.ide.TextRange;
import org.armature.io.DecodedText;
import org.armature.io.Failures;
import org.armature.io.InputFiles;
import org.armature.io.Packing;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.EclipseWorkspace;
import org.armature.ui.internal.OpenDocuments;
import org.armature.ui.internal.ProgressOpener;
import org.armature.ui.internal.WorkspaceFiles;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;

/** Checks a file of the workspace, or its unsaved text, and puts the findings on it as markers. */
public final class FileChecker {
  /** A larger file is streamed, and its markers lie on whole lines. */
  public static final int MOST_HELD_AS_TEXT = 8 << 20;

  private static final int XMI_HEAD = 8192;
  private static final QualifiedName REFERS = new QualifiedName(ArmaturePlugin.ID, "refers");

  /**
   * @param source the text in which the problems' ranges count; null if they have none
   * @param refers whether they depend on the files that external references name
   */
  record FileFindings(@Nullable EditorText source, List<PlacedFinding> problems, boolean refers) {}

  /** Tells whether a result is still that of the file's present text. */
  private record TextVersion(long fileStamp, long documentStamp) {
    static TextVersion of(IFile file) {
      ITextFileBuffer buffer = OpenDocuments.buffer(WorkspaceFiles.path(file));
      return new TextVersion(
          file.getModificationStamp(),
          buffer != null && buffer.isDirty() ? OpenDocuments.stamp(buffer.getDocument()) : -1);
    }
  }

  private FileChecker() {}

  /** False for the XMI of other tools, which a project may hold beside ours. */
  public static boolean isOurs(IFile file) {
    Path path = WorkspaceFiles.path(file);
    if (FileFormat.of(path) != FileFormat.XMI) {
      return true;
    }
    try (InputStream content = Packing.unpack(InputFiles.open(path), path)) {
      return DecodedText.of(content.readNBytes(XMI_HEAD), null).text().contains("urn:armature:");
    } catch (IOException reportedByTheCheck) {
      return true;
    }
  }

  /**
   * @throws CancellationException if the monitor is cancelled
   */
  public static void check(IFile file, IProgressMonitor monitor) throws CoreException {
    monitor.subTask(file.getFullPath().makeRelative().toString());
    check(file, monitor, monitor::isCanceled);
  }

  public static void check(IFile file, IProgressMonitor monitor, BooleanSupplier cancelled)
      throws CoreException {
    TextVersion edition;
    FileFindings result;
    do {
      edition = TextVersion.of(file);
      result = find(WorkspaceFiles.path(file), monitor, cancelled);
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
    } while (!edition.equals(TextVersion.of(file)));
    FindingMarkers.replace(file, result);
    if (file.exists() && result.refers() != refersToOthers(file)) {
      file.setPersistentProperty(REFERS, result.refers() ? "true" : null);
    }
  }

  /** Whether a file had external references when it was last checked. */
  static boolean refersToOthers(IFile file) {
    try {
      return file.getPersistentProperty(REFERS) != null;
    } catch (CoreException gone) {
      return false;
    }
  }

  private static boolean refers(FileReport report) {
    return report instanceof CheckReport check
        && (!check.referencedFiles().isEmpty()
            || check.findings().stream().anyMatch(found -> found.rule().startsWith("external-")));
  }

  private static FileFindings find(Path file, IProgressMonitor monitor, BooleanSupplier cancelled) {
    try {
      String unsaved = EclipseWorkspace.INSTANCE.unsavedText(file);
      DecodedText saved = unsaved == null ? decode(file) : null;
      String text = saved == null ? unsaved : saved.text();
      EditorText source = text == null ? null : new EditorText(file, text);
      // Only a reader of the bytes can report on their encoding.
      boolean plain = saved == null || !saved.guessed() && !saved.isMalformed();
      if (source != null && (EditorText.isSchema(file) || EditorText.isArm(file) && plain)) {
        return new FileFindings(
            source, ArmaturePlugin.services().on(source).problems(cancelled), false);
      }
      EditorServices services = ArmaturePlugin.services();
      SubMonitor progress = SubMonitor.convert(monitor, 2);
      FileReport report =
          services.report(
              ProgressOpener.read(services.pipeline(), file, progress.newChild(1), cancelled));
      List<Finding> findings = PlacedFinding.withRemarks(report);
      return new FileFindings(
          source,
          source == null ? unplaced(findings) : PlacedFinding.in(source.text(), findings),
          refers(report));
    } catch (IOException | UncheckedIOException failure) {
      return notChecked(Failures.describe(failure));
    } catch (OutOfMemoryError failure) {
      return notChecked("out of memory; raise -Xmx in eclipse.ini");
    }
  }

  private static FileFindings notChecked(String cause) {
    return new FileFindings(
        null, unplaced(List.of(PlacedFinding.notChecked(Severity.ERROR, cause))), false);
  }

  /** Null for a file that is packed, or too large to hold. */
  private static @Nullable DecodedText decode(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    if (!Packing.unpackedName(name).equals(name)
        || file.toFile().length() > MOST_HELD_AS_TEXT && !EditorText.isSchema(file)) {
      return null;
    }
    try (InputStream content = InputFiles.open(file)) {
      return DecodedText.of(content.readAllBytes(), null);
    }
  }

  private static List<PlacedFinding> unplaced(List<Finding> findings) {
    return findings.stream()
        .map(finding -> new PlacedFinding(finding, new TextRange(0, 0)))
        .toList();
  }
}
