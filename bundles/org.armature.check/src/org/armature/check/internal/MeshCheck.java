package org.armature.check.internal;

import java.util.List;
import java.util.stream.Stream;
import org.armature.check.CheckRule;
import org.armature.schema.Phrases;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.armature.validation.Severity;

/** Checks the indices and the counts of tessellated geometry. */
final class MeshCheck implements ExchangeCheck {
  private static final CheckRule INDEX =
      CheckRule.error(
          "mesh-index",
          "Every index in a mesh names one of its points, counted from 1. Receivers drop a mesh with any other, or crash on it.",
          "Export the mesh again.");
  private static final CheckRule COUNT =
      CheckRule.error(
          "mesh-count",
          "A mesh has as many points as it says, three corners to a triangle, and no normal, one, or one for each point. A wrong total is a warning where the lists can be read without it.",
          "Export the mesh again.");

  /** The attributes that hold lists of lists of indices. */
  private static final List<String> RUNS =
      List.of("triangles", "triangle_strips", "triangle_fans", "line_strips");

  @Override
  public List<CheckRule> rules() {
    return List.of(INDEX, COUNT);
  }

  @Override
  public void check(Inspection file) {
    int meshes = 0;
    for (StepInstance item : file.step().all("tessellated_item")) {
      if (item.is("coordinates_list")) {
        checkTotal(item, file);
      } else if (item.value("coordinates") != null) {
        meshes++;
        if (item.ref("coordinates").value("position_coords") instanceof Object[] points) {
          checkMesh(item, points.length, file);
        } else {
          file.unchecked(INDEX, "meshes whose points cannot be read");
        }
      }
    }
    file.checked("mesh", meshes);
  }

  private static void checkTotal(StepInstance list, Inspection file) {
    double stated = list.number("npoints");
    if (list.value("position_coords") instanceof Object[] points
        && !Double.isNaN(stated)
        && stated != points.length) {
      file.report(
          COUNT,
          stated > points.length ? Severity.ERROR : Severity.WARNING,
          list,
          "a mesh"
              + file.ofPart(list)
              + " says that it has "
              + Phrases.count((long) stated, "point")
              + ", but lists "
              + points.length
              + ", so a receiver may read it wrongly");
    }
  }

  private static void checkMesh(StepInstance mesh, int points, Inspection file) {
    double[] own = mesh.numbers("pnindex");
    int corners = own.length > 0 ? own.length : points;
    // Points that are missing from their list have been reported there.
    if (mesh.ref("coordinates").number("npoints") > points) {
      file.unchecked(INDEX, "meshes that have lost points");
      return;
    }
    boolean inRange =
        Stream.of("pnindex", "line_strip", "point_list")
                .allMatch(name -> checkIndices(mesh, mesh.numbers(name), points, file))
            && RUNS.stream()
                .flatMap(name -> Values.elements(mesh.value(name)).stream())
                .allMatch(run -> checkIndices(mesh, StepInstance.numbersOf(run), corners, file));
    double single = mesh.number("point_index");
    if (!inRange
        || !Double.isNaN(single) && !checkIndices(mesh, new double[] {single}, points, file)) {
      return;
    }
    int normals = Values.elements(mesh.value("normals")).size();
    double stated = mesh.number("pnmax");
    if (Values.elements(mesh.value("triangles")).stream()
        .anyMatch(run -> StepInstance.numbersOf(run).length != 3)) {
      reportCount(mesh, Severity.ERROR, "a triangle that does not have three corners", file);
    } else if (normals > 1 && normals != corners && normals != stated) {
      reportCount(
          mesh, Severity.ERROR, normals + " normals for " + Phrases.count(corners, "point"), file);
    } else if (!Double.isNaN(stated) && stated != corners) {
      reportCount(
          mesh,
          Severity.WARNING,
          Phrases.count(corners, "point") + " where it says " + (long) stated,
          file);
    }
  }

  private static void reportCount(
      StepInstance mesh, Severity severity, String fault, Inspection file) {
    file.report(
        COUNT,
        severity,
        mesh,
        List.of(mesh.ref("coordinates")),
        "a mesh" + file.ofPart(mesh) + " has " + fault + ", so a receiver may drop it");
  }

  private static boolean checkIndices(
      StepInstance mesh, double[] indices, int points, Inspection file) {
    for (double index : indices) {
      if (index < 1 || index > points) {
        file.report(
            INDEX,
            Severity.ERROR,
            mesh,
            List.of(mesh.ref("coordinates")),
            "a mesh"
                + file.ofPart(mesh)
                + " refers to point "
                + (long) index
                + ", but its points run from 1 to "
                + points
                + ", so a receiver will drop it or fail");
        return false;
      }
    }
    return true;
  }
}
