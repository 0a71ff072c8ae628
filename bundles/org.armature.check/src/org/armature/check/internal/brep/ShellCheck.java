package org.armature.check.internal.brep;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.check.internal.Representations;
import org.armature.step.StepInstance;
import org.armature.step.shape.BrepFace;
import org.armature.step.shape.BrepShell;
import org.armature.validation.rules.Parallel;

/** Checks the topology and the geometry of every shell. */
public final class ShellCheck implements ExchangeCheck {
  @Override
  public List<CheckRule> rules() {
    return List.of(
        ShellTopology.OPEN,
        ShellTopology.INCONSISTENT,
        ShellTopology.NON_MANIFOLD,
        ShellTopology.BROKEN_LOOP,
        ShellOrientation.REVERSED_FACE,
        ShellOrientation.REVERSED_EDGE,
        ShellOrientation.INSIDE_OUT,
        ShellGeometry.VERTEX_OFF_CURVE,
        ShellGeometry.EDGE_OFF_SURFACE);
  }

  @Override
  public void check(Inspection file) {
    List<StepInstance> shells =
        file.step().all("connected_face_set").stream()
            .filter(shell -> !shell.is("oriented_closed_shell") && !shell.is("oriented_open_shell"))
            .toList();
    AtomicInteger faces = new AtomicInteger();
    AtomicInteger edges = new AtomicInteger();
    boolean needsBoxes = !file.properties().isEmpty();
    Parallel.forEach(
        shells.size(),
        file.context().settings().threads(),
        i -> {
          file.context().stopIfCancelled();
          StepInstance representation = Representations.holder(shells.get(i));
          ShellReport report = new ShellReport(file, shells.get(i), representation);
          BrepShell shell = report.shell();
          Set<BrepFace> faulty = new ShellTopology(report).check();
          ShellGeometry geometry = new ShellGeometry(report);
          geometry.checkVertices(faulty);
          new ShellOrientation(report, geometry).check(faulty);
          file.sizes().add(representation, report.size(), needsBoxes ? shell.outerBox() : null);
          faces.addAndGet(shell.faces().size());
          edges.addAndGet(shell.edges().size());
        });
    file.checked("solid", file.step().all("manifold_solid_brep").size());
    file.checked("face", faces.get());
    file.checked("edge", edges.get());
  }
}
