package org.armature.ui.internal.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.armature.ide.EditorText;
import org.armature.ide.PlacedFinding;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;

/** The markers that stand for findings. */
public final class FindingMarkers {
  public static final String TYPE = ArmaturePlugin.ID + ".finding";
  public static final String EVIDENCE = "evidence";
  static final String FIXABLE = "fixable";

  private static final String RULE = "rule";
  private static final int MOST_PER_FILE = 1000;

  /** Later markers offer a quick fix without knowing that there is one. */
  private static final int MOST_ASKED_FOR_FIXES = 20;

  /** The workspace refuses an attribute of more than 65,535 bytes. */
  private static final int LONGEST_TEXT = 4000;

  private FindingMarkers() {}

  public static String message(Finding finding) {
    return shortened(finding.message() + " [" + finding.rule() + "]");
  }

  /** The values that decided the rule, a line each. */
  public static String evidence(Finding finding) {
    return shortened(
        finding.evidence().stream()
            .map(value -> value.expression() + " = " + value.value())
            .collect(Collectors.joining("\n")));
  }

  /** As many problems as an editor can usefully show; errors before warnings. */
  public static List<PlacedFinding> shown(List<PlacedFinding> problems) {
    return problems.stream()
        .sorted(Comparator.comparing(problem -> problem.finding().severity()))
        .limit(MOST_PER_FILE)
        .toList();
  }

  static void clear(IResource resource) throws CoreException {
    if (resource.isAccessible()) {
      resource.deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
    }
  }

  static void replace(IFile file, FileChecker.FileFindings result) throws CoreException {
    List<Map<String, Object>> markers = new ArrayList<>();
    EditorText source = result.source();
    for (PlacedFinding problem : shown(result.problems())) {
      Map<String, Object> marker = attributes(problem.finding());
      if (source != null) {
        marker.put(IMarker.CHAR_START, problem.range().start());
        marker.put(IMarker.CHAR_END, problem.range().end());
        marker.put(
            FIXABLE,
            markers.size() < MOST_ASKED_FOR_FIXES
                ? !ArmaturePlugin.services().on(source).fixes(problem).isEmpty()
                : EditorText.isArm(source.file()));
      }
      markers.add(marker);
    }
    int leftOut = result.problems().size() - markers.size();
    if (leftOut > 0) {
      markers.add(
          remark(leftOut + " more findings are not shown; the command line lists them all"));
    }
    file.getWorkspace().run(monitor -> write(file, markers), null, IWorkspace.AVOID_UPDATE, null);
  }

  /** The builder and an editor may both have checked the file. */
  private static synchronized void write(IFile file, List<Map<String, Object>> markers)
      throws CoreException {
    try {
      clear(file);
      // Without the builder, nothing would keep them right from one start of Eclipse to the next.
      boolean fleeting = !ArmatureNature.isOn(file.getProject());
      for (Map<String, Object> marker : markers) {
        marker.put(IMarker.TRANSIENT, fleeting);
        file.createMarker(TYPE, marker);
      }
    } catch (CoreException e) {
      if (file.isAccessible()) {
        throw e;
      }
    }
  }

  private static Map<String, Object> attributes(Finding finding) {
    Map<String, Object> marker = new HashMap<>();
    marker.put(
        IMarker.SEVERITY,
        finding.severity() == Severity.ERROR
            ? IMarker.SEVERITY_ERROR
            : PlacedFinding.isRemark(finding) ? IMarker.SEVERITY_INFO : IMarker.SEVERITY_WARNING);
    marker.put(IMarker.MESSAGE, message(finding));
    marker.put(IMarker.LINE_NUMBER, Math.max(1, finding.line()));
    marker.put(RULE, finding.rule());
    marker.put(EVIDENCE, evidence(finding));
    return marker;
  }

  private static Map<String, Object> remark(String text) {
    return new HashMap<>(
        Map.of(
            IMarker.SEVERITY,
            IMarker.SEVERITY_INFO,
            IMarker.MESSAGE,
            shortened(text),
            RULE,
            PlacedFinding.NOT_CHECKED));
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
  }
}
