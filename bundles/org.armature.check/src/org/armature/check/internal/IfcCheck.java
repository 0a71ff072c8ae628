package org.armature.check.internal;

import static org.armature.step.IfcFile.entity;
import static org.armature.step.IfcFile.instances;
import static org.armature.step.IfcFile.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.armature.check.CheckRule;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.IfcFile;
import org.armature.step.IfcFile.IfcPart;
import org.armature.step.IfcFile.Tie;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Checks the units, the hierarchies and the ids of an IFC file, with or without its schema. */
final class IfcCheck implements ExchangeCheck {
  private static final CheckRule UNITS =
      CheckRule.warning(
          "ifc-missing-units",
          "A project says which unit of length it uses. Without one, receivers take metres, whatever was meant.",
          "Ask the sender which units were meant, and for an export that states them.");
  private static final CheckRule PLACEMENT_CYCLE =
      CheckRule.error(
          "ifc-placement-cycle",
          "No placement is relative to itself, directly or through others. What stands on it has no position, and receivers drop it or hang.",
          "Correct the PlacementRelTo that closes the cycle, or export the model again.");
  private static final CheckRule NESTING_CYCLE =
      CheckRule.error(
          "ifc-nesting-cycle",
          "No object is a part of itself, through aggregation, nesting or spatial containment. Receivers cannot build the model's tree from such a file.",
          "Remove the relationship that closes the cycle, or export the model again.");
  private static final CheckRule GLOBAL_ID =
      CheckRule.error(
          "ifc-global-id",
          "A GlobalId is 22 characters of IFC's base 64, the first from 0 to 3, and no two objects share one. Receivers track objects by it, and refuse, renumber or merge those with a bad one. One that has the right length and letters, but starts too high, is a warning.",
          "Export the model again, letting the sending system make new ids.");

  private static final Pattern LETTERS = Pattern.compile("[0-9A-Za-z_$]{22}");
  private static final int UNITS_IN_CONTEXT = 8;

  @Override
  public List<CheckRule> rules() {
    return List.of(UNITS, PLACEMENT_CYCLE, NESTING_CYCLE, GLOBAL_ID);
  }

  @Override
  public boolean appliesTo(Inspection file) {
    return IfcFile.isIfc(file.step().population());
  }

  @Override
  public void check(Inspection file) {
    file.step().all("ifcproject").forEach(project -> checkUnits(project, file));
    checkPlacements(file);
    checkTree(file);
    checkIds(file);
  }

  private static String label(StepInstance object) {
    String name = IfcFile.name(object);
    return "the " + entity(object) + " " + (name != null ? '"' + name + '"' : object);
  }

  private static void checkUnits(StepInstance project, Inspection file) {
    Object given = value(project, UNITS_IN_CONTEXT);
    List<@Nullable Object> units = Values.elements(value(file.step().instance(given), 0));
    if (given instanceof Values.Unresolved
        || units.stream().anyMatch(unit -> !(unit instanceof Instance))) {
      file.unchecked(UNITS, "projects whose units cannot be read");
    } else if (units.stream()
            .noneMatch(unit -> value(file.step().instance(unit), 1) == Symbol.of("LENGTHUNIT"))
        && (given == null || file.step().has("ifccartesianpoint"))) {
      file.report(
          UNITS,
          project,
          label(project)
              + " has no unit of length, so a receiver will take its lengths for metres");
    }
  }

  private static void checkPlacements(Inspection file) {
    List<StepInstance> placements = file.step().all("ifclocalplacement");
    file.checked("placement", placements.size());
    for (List<StepInstance> cycle :
        Cycles.find(
            placements,
            placement -> placement.is("ifclocalplacement") ? instances(placement, 0) : List.of(),
            Function.<StepInstance>identity())) {
      StepInstance placement = cycle.get(cycle.size() - 1);
      String placed =
          placement.users().stream()
              .filter(user -> value(user, 0) instanceof String)
              .findFirst()
              .map(user -> " of " + label(user))
              .orElse("");
      file.report(
          PLACEMENT_CYCLE,
          placement,
          "the placement"
              + placed
              + " is relative to itself"
              + through(cycle)
              + ", so what stands on it has no position");
    }
  }

  private static String through(List<StepInstance> cycle) {
    return cycle.size() == 1
        ? ""
        : " through " + Phrases.some(cycle.subList(0, cycle.size() - 1), 4);
  }

  private static void checkTree(Inspection file) {
    Map<StepInstance, List<IfcPart>> parts =
        IfcFile.parts(file.step(), Tie.AGGREGATES, Tie.CONTAINS, Tie.NESTS);
    for (List<IfcPart> cycle :
        Cycles.find(parts.keySet(), whole -> parts.getOrDefault(whole, List.of()), IfcPart::part)) {
      IfcPart last = cycle.get(cycle.size() - 1);
      file.blame(NESTING_CYCLE, last.part());
      file.report(
          NESTING_CYCLE,
          last.relationship(),
          label(last.part())
              + " is a part of itself"
              + through(cycle.stream().map(IfcPart::part).toList())
              + ", so the model's tree cannot be built");
    }
  }

  private static void checkIds(Inspection file) {
    Map<String, StepInstance> byId = new HashMap<>();
    Map<String, List<StepInstance>> faults = new LinkedHashMap<>();
    List<StepInstance> objects = objects(file.step());
    file.checked("object", objects.size());
    for (StepInstance object : objects) {
      String id = value(object, 0) instanceof String text ? text : "";
      String fault = null;
      if (!LETTERS.matcher(id).matches()) {
        fault = "is not 22 characters of IFC's base 64";
      } else if (byId.putIfAbsent(id, object) != null) {
        fault = "another object has too";
      } else if (id.charAt(0) > '3' || id.charAt(0) == '$') {
        fault = "starts with a character above 3";
      }
      if (fault != null) {
        file.blame(GLOBAL_ID, object);
        faults.computeIfAbsent(fault, key -> new ArrayList<>()).add(object);
      }
    }
    faults.forEach(
        (fault, found) ->
            file.report(
                GLOBAL_ID,
                fault.startsWith("starts") ? Severity.WARNING : Severity.ERROR,
                found.get(0),
                label(found.get(0))
                    + (value(found.get(0), 0) instanceof String id
                        ? " has the GlobalId '" + id + "', which " + fault
                        : " has no GlobalId")
                    + Phrases.andMore(found.size(), "object")
                    + ", so a receiver may refuse it or lose track of it"));
  }

  /** Without a schema, an entity is taken to have a GlobalId if most of its instances have one. */
  private static List<StepInstance> objects(StepFile step) {
    if (step.has("ifcroot")) {
      return step.all("ifcroot");
    }
    Map<InstanceType, int[]> votes = new IdentityHashMap<>();
    List<StepInstance> candidates = new ArrayList<>();
    for (Instance instance : step.population().ownInstances()) {
      @Nullable Object[] values = instance.values();
      if (values.length >= 5
          && (values[0] == null || values[0] instanceof String)
          && !(values[1] instanceof String)) {
        StepInstance candidate = step.instance(instance);
        candidates.add(candidate);
        boolean sure =
            step.instance(values[1]).is("ifcownerhistory")
                || candidate.is("ifcproject")
                || Names.upper(entity(candidate)).startsWith("IFCREL")
                    && !Names.upper(entity(candidate)).startsWith("IFCRELAX")
                || values[0] instanceof String id && LETTERS.matcher(id).matches()
                || step.instance(value(candidate, 5)).is("ifclocalplacement");
        votes.computeIfAbsent(instance.type(), type -> new int[1])[0] += sure ? 1 : -1;
      }
    }
    candidates.removeIf(
        candidate -> Objects.requireNonNull(votes.get(candidate.instance().type()))[0] < 0);
    return candidates;
  }
}
