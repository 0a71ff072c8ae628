package org.armature.check.internal.product;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.check.CheckRule;
import org.armature.check.internal.Content;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.step.Assembly;
import org.armature.step.Frame;
import org.armature.step.PartUsage;
import org.armature.step.PartView;
import org.armature.step.ShapeUnits;
import org.armature.step.StatedProperty;
import org.armature.step.StepInstance;
import org.armature.step.UsagePlacement;
import org.armature.step.Vector3;
import org.armature.step.shape.BoundingBox;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Works out again the validation properties that follow from an assembly's structure. */
public final class AssemblyPropertiesCheck implements ExchangeCheck {
  private static final CheckRule CHILDREN =
      CheckRule.error(
          "properties-child-count",
          "An assembly has as many components as its sender counted. Otherwise one has been lost or added since.",
          "Compare the parts list with the sender's, and ask for a fresh export.");
  private static final CheckRule NOTIONAL =
      CheckRule.error(
          "properties-notional-centroid",
          "The point (10, 10, 10) of each component, carried into the assembly, has the mean that the sender stated. Otherwise a component is not where the sender had it.",
          "Compare the positions with the sender's, and ask for a fresh export.");
  private static final CheckRule VOLUME =
      CheckRule.error(
          "properties-assembly-volume",
          "The stated volume of an assembly is the sum of its components' volumes. A difference above 1% is a warning, and one above 10% an error: a component is missing or extra, or the values are stale.",
          "Compare the parts list with the sender's, and ask for a fresh export.");
  private static final CheckRule CENTROID =
      CheckRule.error(
          "properties-assembly-centroid",
          "The stated centroid of a placed component is that of its part, placed; and that of an assembly is the mean of these, weighted by volume. They must agree to 1 mm, or a thousandth of the assembly's size if that is more. Otherwise a component is not where the sender had it.",
          "Compare the positions with the sender's, and ask for a fresh export.");

  private static final double NOTIONAL_COORDINATE = 10;
  private static final double DOUBTFUL_VOLUME = 0.01;
  private static final double WRONG_VOLUME = 0.1;
  private static final double SHARE_OF_SIZE = 1e-3;

  @Override
  public List<CheckRule> rules() {
    return List.of(CHILDREN, NOTIONAL, VOLUME, CENTROID);
  }

  @Override
  public void check(Inspection file) {
    Map<StepInstance, Map<String, StatedProperty>> stated = new HashMap<>();
    for (StatedProperty property : file.properties()) {

      stated
          .computeIfAbsent(property.subject(), subject -> new HashMap<>())
          .putIfAbsent(keyOf(property), property);
    }
    if (stated.isEmpty()) {
      return;
    }
    addSoleSolids(stated, file.assembly());
    boolean hasDensities =
        file.step().all("measure_representation_item").stream()
            .anyMatch(
                item -> Names.lower(item.text("representation_item.name")).contains("density"));
    boolean mayLackUsages = file.step().mayLackLinks("product_definition_usage");
    for (PartView view : file.assembly().views()) {
      if (!mayLackUsages) {
        new Comparison(view, stated, hasDensities, file).run();
      } else if (stated.containsKey(view.instance())) {
        file.unchecked(CHILDREN, "assemblies that may have lost a component to another fault");
      }
    }
  }

  private static String keyOf(StatedProperty property) {
    if (property.isVolume()) {
      return "volume";
    } else if (property.isCentroid()) {
      return "centroid";
    } else if (property.is("assembly", "number of children")) {
      return "children";
    }
    return property.is("assembly", "notional solids centroid", "centre point") ? "notional" : "";
  }

  /** Some files state values for each solid only. Those of a part's only solid are the part's. */
  private static void addSoleSolids(
      Map<StepInstance, Map<String, StatedProperty>> stated, Assembly assembly) {
    Map<StepInstance, List<Map<String, StatedProperty>>> byView = new HashMap<>();
    stated.forEach(
        (subject, values) -> {
          PartView view = assembly.view(subject.ref("of_shape").ref("definition"));
          if (view != null && view.children().isEmpty() && values.containsKey("volume")) {
            byView.computeIfAbsent(view.instance(), key -> new ArrayList<>()).add(values);
          }
        });
    byView.forEach(
        (view, solids) -> {
          if (solids.size() == 1) {
            solids
                .get(0)
                .forEach(stated.computeIfAbsent(view, key -> new HashMap<>())::putIfAbsent);
          }
        });
  }

  /** The first difference in an assembly accounts for those that follow from it. */
  private record Comparison(
      PartView view,
      Map<StepInstance, Map<String, StatedProperty>> stated,
      boolean hasDensities,
      Inspection file) {
    void run() {
      if (view.children().stream().anyMatch(this::isFaulty)
          || PartPropertiesCheck.unitsAreWrong(file)) {
        if (stated.containsKey(view.instance()) && !view.children().isEmpty()) {
          for (CheckRule rule : List.of(CHILDREN, NOTIONAL, VOLUME, CENTROID)) {
            file.unchecked(rule, "assemblies with a fault that has been reported");
          }
        }
      } else if (countAgrees()
          && !view.children().isEmpty()
          && occurrencesAgree()
          && notionalAgrees()) {
        // The volume of its own solids is not stated apart.
        if (!file.holds(view, Content.BODIES) && volumeAgrees()) {
          checkCentroid();
        }
      }
    }

    /** One part, or one point or direction of a placement, may serve many assemblies. */
    private List<StepInstance> suspects() {
      List<StepInstance> found = new ArrayList<>();
      for (PartUsage usage : view.children()) {
        found.add(usage.child().instance());
        for (UsagePlacement placement : usage.placements()) {
          for (String attribute : List.of("location", "axis", "ref_direction")) {
            found.add(placement.firstItem().ref(attribute));
            found.add(placement.secondItem().ref(attribute));
          }
        }
      }
      found.removeIf(suspect -> !suspect.exists());
      return found;
    }

    private boolean isFaulty(PartUsage usage) {
      return file.blamedBy(usage.child().instance().instance())
              .contains(PartPropertiesCheck.FIT.id())
          || file.blamedBy(usage.instance().instance()).stream()
              .anyMatch(rule -> !rule.equals(AssemblyCheck.REPEATED_ID.id()));
    }

    private @Nullable StatedProperty of(StepInstance subject, String key) {
      return stated.getOrDefault(subject, Map.of()).get(key);
    }

    private double volume(PartView of) {
      StatedProperty property = of(of.instance(), "volume");
      // A volume of zero was never measured, unless the part is only surfaces.
      return property == null || property.cubicMillimetres() == 0 && !of.children().isEmpty()
          ? Double.NaN
          : property.cubicMillimetres();
    }

    private @Nullable Vector3 placedCentroid(PartUsage usage) {
      StatedProperty property = of(usage.child().instance(), "centroid");
      Vector3 centroid = property == null ? null : property.millimetres();
      Frame motion = usage.motion();
      return centroid == null || motion == null ? null : motion.toWorld(centroid);
    }

    private boolean countAgrees() {
      StatedProperty property = of(view.instance(), "children");
      boolean stub =
          view.children().isEmpty()
              && !view.parents().isEmpty()
              && file.step().has("document_file");
      if (property == null || Double.isNaN(property.number()) || stub) {
        return true;
      }
      file.checked("validation property", 1);
      boolean agrees = property.number() == view.children().size();
      if (!agrees) {
        file.report(
            CHILDREN,
            property.item(),
            view
                + " has "
                + Phrases.count(view.children().size(), "component")
                + ", but its sender counted "
                + ShapeUnits.rounded(property.number())
                + ", so one has been lost or added");
      }
      return agrees;
    }

    private boolean occurrencesAgree() {
      boolean agree = true;
      for (PartUsage usage : view.children()) {
        StatedProperty property = of(usage.instance(), "centroid");
        if (property != null && agree) {
          agree = agrees(CENTROID, property, placedCentroid(usage), 0, "the centroid of " + usage);
        }
      }
      return agree;
    }

    private boolean notionalAgrees() {
      StatedProperty property = of(view.instance(), "notional");
      if (property == null) {
        return true;
      }
      // The practice gives the point no unit, and systems take either that of the child or the
      // parent.
      Vector3 nearest = null;
      Vector3 wanted = property.millimetres();
      for (int choice = 0; choice < 3 && wanted != null; choice++) {
        Vector3 sum = Vector3.ZERO;
        for (PartUsage usage : view.children()) {
          Frame motion = usage.motion();
          if (motion == null) {
            return agrees(NOTIONAL, property, null, 0, "");
          }
          StepInstance shape =
              choice == 0 ? usage.placements().get(0).firstShape() : property.representation();
          double offset = NOTIONAL_COORDINATE * (choice == 2 ? 1 : file.units(shape).millimetres());
          sum =
              sum.plus(
                  1.0 / view.children().size(),
                  motion.toWorld(new Vector3(offset, offset, offset)));
        }
        nearest =
            nearest == null || sum.distance(wanted) < nearest.distance(wanted) ? sum : nearest;
      }
      return agrees(NOTIONAL, property, nearest, 0, "the notional centroid of " + view);
    }

    private boolean volumeAgrees() {
      StatedProperty property = of(view.instance(), "volume");
      double sum = 0;
      for (PartUsage usage : view.children()) {
        sum += volume(usage.child());
      }
      double difference = Math.abs(sum / volume(view) - 1);
      if (property == null) {
        return true;
      } else if (Double.isNaN(difference)) {
        file.unchecked(VOLUME, "assemblies with a volume that is not stated, or has no unit");
        // An assembly that was not measured has no centroid to speak of either.
        return property.cubicMillimetres() != 0;
      }
      file.checked("validation property", 1);
      if (difference > DOUBTFUL_VOLUME) {
        file.report(
            VOLUME,
            difference > WRONG_VOLUME ? Severity.ERROR : Severity.WARNING,
            property.item(),
            suspects(),
            "the components of "
                + view
                + " add up to "
                + ShapeUnits.rounded(sum)
                + " mm\u00b3, but its sender measured "
                + ShapeUnits.rounded(volume(view))
                + " mm\u00b3, so one may be missing, extra or changed");
      }
      return difference <= DOUBTFUL_VOLUME;
    }

    private void checkCentroid() {
      StatedProperty property = of(view.instance(), "centroid");
      if (property == null) {
        return;
      } else if (hasDensities) {
        file.unchecked(
            CENTROID, "assemblies with materials, whose centroid may be that of their mass");
        return;
      }
      Vector3 moment = Vector3.ZERO;
      double total = 0;
      BoundingBox.Builder spread = new BoundingBox.Builder();
      for (PartUsage usage : view.children()) {
        Vector3 centroid = placedCentroid(usage);
        double volume = centroid == null ? Double.NaN : volume(usage.child());
        moment = moment.plus(volume, Objects.requireNonNullElse(centroid, Vector3.ZERO));
        total += volume;
        spread.add(centroid);
      }
      BoundingBox box = spread.build();
      double size = box == null ? 0 : box.diagonal() + Math.cbrt(total);
      agrees(
          CENTROID,
          property,
          total > 0 ? moment.times(1 / total) : null,
          size,
          "the centroid of " + view);
    }

    /**
     * @param found null if it cannot be worked out
     */
    private boolean agrees(
        CheckRule rule,
        StatedProperty property,
        @Nullable Vector3 found,
        double size,
        String subject) {
      Vector3 wanted = property.millimetres();
      if (wanted == null || found == null || !Double.isFinite(found.length())) {
        file.unchecked(rule, "centroids for which a placement, a value or a unit is missing");
        return true;
      }
      file.checked("validation property", 1);
      double off = found.distance(wanted);
      // A notional centroid is plain arithmetic, but a real one comes from a numerical integral.
      double limit =
          rule == NOTIONAL
              ? 0.01 + 1e-5 * wanted.length()
              : Math.max(1, SHARE_OF_SIZE * Math.max(size, wanted.length()));
      if (off > limit) {
        file.report(
            rule,
            Severity.ERROR,
            property.item(),
            suspects(),
            subject
                + " works out as "
                + ShapeUnits.rounded(found)
                + " mm, which is "
                + ShapeUnits.rounded(off)
                + " mm from where its sender had it, so a component may be misplaced");
      }
      return off <= limit;
    }
  }
}
