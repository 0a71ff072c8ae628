package org.armature.check.internal.brep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.check.CheckRule;
import org.armature.check.internal.Inspection;
import org.armature.schema.Phrases;
import org.armature.step.Vector3;
import org.armature.step.shape.BrepEdge;
import org.armature.step.shape.BrepFace;
import org.armature.step.shape.BrepShell;
import org.armature.validation.Severity;

/** Checks how the faces of a shell are joined. */
final class ShellTopology {
  static final CheckRule OPEN =
      CheckRule.error(
          "topology-open-shell",
          "Every edge of a closed shell borders two faces. A shell with a hole imports as loose surfaces, with no volume. If each lone edge has a twin in the same place, receivers that sew faces mend it, and this is a warning.",
          "Heal or sew the body in the sending system, check that it is a solid there, and export it again.");
  static final CheckRule INCONSISTENT =
      CheckRule.error(
          "topology-inconsistent-shell",
          "The two faces at an edge run along it in opposite directions. Otherwise one of them is turned inside out, and a receiver cannot tell where the material is. In an open shell this is a warning.",
          "Run the sending system's geometry check on the body, mend the face, and export it again.");
  static final CheckRule NON_MANIFOLD =
      CheckRule.warning(
          "topology-non-manifold",
          "No edge of a closed shell borders more than two faces. Where a solid touches itself along an edge, some receivers split it or refuse it.",
          "Move the parts that touch slightly apart or into each other, or make them separate bodies.");
  static final CheckRule BROKEN_LOOP =
      CheckRule.error(
          "topology-broken-loop",
          "Each edge of a face's boundary starts where the one before it ends. A receiver drops a face whose boundary has a gap, or guesses at it.",
          "Run the sending system's geometry check on the body, mend the face, and export it again.");

  private final ShellReport report;
  private final BrepShell shell;
  private final Inspection file;
  private final Set<BrepFace> faulty = new LinkedHashSet<>();

  ShellTopology(ShellReport report) {
    this.report = report;
    shell = report.shell();
    file = report.file();
  }

  /** Gives the faces whose boundary is at fault, of which no more can be told. */
  Set<BrepFace> check() {
    checkLoops();
    if (!shell.isWhole()) {
      for (CheckRule rule : List.of(OPEN, BROKEN_LOOP)) {
        file.unchecked(rule, "shells with a part that cannot be read");
      }
    } else if (!faulty.isEmpty()) {
      file.unchecked(OPEN, "shells with a broken loop");
    } else {
      checkEdges();
    }
    return faulty;
  }

  private void checkLoops() {
    record Gap(BrepFace.Loop loop, BrepEdge.Vertex from, double width) {}
    List<Gap> gaps = new ArrayList<>();
    for (BrepFace face : shell.faces()) {
      for (BrepFace.Loop loop : face.loops()) {
        List<BrepEdge.Use> uses = loop.uses();
        for (int i = 0; i < uses.size(); i++) {
          BrepEdge.Vertex head = uses.get(i).head();
          double width = distance(head, uses.get((i + 1) % uses.size()).tail());
          if (!(width <= report.tolerance() / 100)) {
            gaps.add(new Gap(loop, head, width));
            faulty.add(face);
            file.blame(BROKEN_LOOP, loop.instance());
            file.blame(BROKEN_LOOP, face.instance());
            break;
          }
        }
      }
    }
    if (!gaps.isEmpty()) {
      Gap first = gaps.get(0);
      file.report(
          BROKEN_LOOP,
          Severity.ERROR,
          first.loop().instance(),
          report.suspects(first.loop().instance()),
          "the boundary of a face of "
              + report.subject()
              + " has a gap"
              + (Double.isNaN(first.width()) ? "" : " of " + report.show(first.width()))
              + report.near(first.from().point())
              + Phrases.andMore(gaps.size(), "loop")
              + ", so the face will be lost or guessed at");
    }
  }

  private static double distance(BrepEdge.Vertex one, BrepEdge.Vertex other) {
    Vector3 from = one.point();
    Vector3 to = other.point();
    if (one.instance().equals(other.instance())) {
      return 0;
    }
    return from == null || to == null ? Double.NaN : from.distance(to);
  }

  private void checkEdges() {
    List<BrepEdge> lone = new ArrayList<>();
    List<BrepEdge> crowded = new ArrayList<>();
    Map<BrepFace, Integer> conflicts = new LinkedHashMap<>();
    for (BrepEdge edge : shell.edges()) {
      int uses = edge.uses().size();
      int balance = 0;
      for (BrepEdge.Use use : edge.uses()) {
        balance += use.forward() ? 1 : -1;
      }
      if (uses % 2 == 1) {
        if (!isPoint(edge)) {
          lone.add(edge);
        }
      } else if (balance != 0) {
        edge.uses().forEach(use -> conflicts.merge(use.face(), 1, Integer::sum));
      } else if (uses > 2) {
        crowded.add(edge);
      }
    }
    if (!conflicts.isEmpty()) {
      reportConflicts(conflicts);
    }
    if (report.isClosed() && !lone.isEmpty()) {
      reportOpen(lone);
    } else if (report.isClosed() && !crowded.isEmpty()) {
      file.report(
          NON_MANIFOLD,
          shell.instance(),
          report.subject()
              + " touches itself along an edge"
              + report.near(crowded.get(0))
              + Phrases.andMore(crowded.size(), "edge")
              + ", so some receivers will split or refuse it");
    }
  }

  /** An edge of no length, as at the pole of a sphere, borders only one face. */
  private boolean isPoint(BrepEdge edge) {
    Vector3[] points = edge.points();
    return distance(edge.start(), edge.end()) <= report.tolerance() / 100
        && Arrays.stream(points).allMatch(point -> point.distance(points[0]) <= report.tolerance());
  }

  private void reportConflicts(Map<BrepFace, Integer> conflicts) {
    faulty.addAll(conflicts.keySet());
    BrepFace worst = Collections.max(conflicts.entrySet(), Map.Entry.comparingByValue()).getKey();
    file.blame(INCONSISTENT, shell.instance());
    file.report(
        INCONSISTENT,
        report.severityOfSense(),
        worst.instance(),
        "a face of "
            + report.subject()
            + report.near(worst)
            + " runs the same way as its neighbours along "
            + Phrases.count(Objects.requireNonNull(conflicts.get(worst)), "edge")
            + ", so inside and outside are mixed up there");
  }

  private void reportOpen(List<BrepEdge> lone) {
    BrepEdge first = lone.get(0);
    boolean single = lone.stream().allMatch(edge -> edge.uses().size() == 1);
    boolean sewable = single && haveTwins(lone);
    file.report(
        OPEN,
        sewable ? Severity.WARNING : Severity.ERROR,
        shell.instance(),
        report.suspects(first.instance()),
        report.subject()
            + " is not closed: "
            + Phrases.count(lone.size(), "edge")
            + (lone.size() == 1 ? " borders " : " border ")
            + (single ? "only one face" : "an odd number of faces")
            + (lone.size() == 1 ? "" : ", the first")
            + report.near(first)
            + (sewable
                ? ", so it will import as loose surfaces unless the receiver sews them"
                : ", so it will import as loose surfaces"));
  }

  /** Whether the edges fall into pairs that have the same middle. */
  private boolean haveTwins(List<BrepEdge> lone) {
    // No two middles of a real shape are alike along so crooked a direction, unless they coincide.
    Vector3 crooked = new Vector3(0.5377, 0.7193, 0.4399);
    List<Vector3> middles = new ArrayList<>();
    for (BrepEdge edge : lone) {
      Vector3[] points = edge.points();
      if (points.length == 0) {
        return false;
      }
      middles.add(points[points.length / 2]);
    }
    middles.sort(Comparator.comparingDouble(crooked::dot));
    for (int i = 0; i < middles.size(); i += 2) {
      if (i + 1 == middles.size()
          || middles.get(i).distance(middles.get(i + 1)) > report.tolerance()) {
        return false;
      }
    }
    return true;
  }
}
