package org.armature.check.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.armature.check.CheckRule;
import org.armature.schema.data.Instance;
import org.armature.step.Assembly;
import org.armature.step.FileReference;
import org.armature.step.PartView;
import org.armature.step.ShapeUnits;
import org.armature.step.StatedProperty;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.jspecify.annotations.Nullable;

/** One file under our own checks: what they read, and where they report, from any thread. */
public final class Inspection {
  private final CheckContext context;
  private final boolean mim;
  private final StepFile step;
  private final Assembly assembly;
  private final PartFinder parts;
  private final List<StatedProperty> properties;
  private final List<FileReference> references;
  private final ShapeSizes sizes = new ShapeSizes();
  private final SharedCauses sharedCauses = new SharedCauses();
  private final Set<String> reported = new HashSet<>();
  private final Map<StepInstance, ShapeUnits> units = new ConcurrentHashMap<>();
  private final Map<List<Object>, Boolean> contents = new ConcurrentHashMap<>();
  private final Map<String, Integer> checked = new LinkedHashMap<>();
  private final Map<CheckRule, Map<String, Integer>> unchecked = new HashMap<>();
  private final Map<Instance, Set<String>> blamed = new IdentityHashMap<>();

  public Inspection(CheckContext context, StepFile step, boolean mim) {
    this.context = context;
    this.mim = mim;
    this.step = step;
    assembly = step.assembly();
    properties = StatedProperty.all(step);
    references = FileReference.all(step);
    parts = new PartFinder(assembly);
  }

  public CheckContext context() {
    return context;
  }

  /** Whether the file holds the STEP resource entities, and not IFC or an ARM. */
  public boolean isMim() {
    return mim;
  }

  public StepFile step() {
    return step;
  }

  public Assembly assembly() {
    return assembly;
  }

  public List<StatedProperty> properties() {
    return properties;
  }

  public List<FileReference> references() {
    return references;
  }

  public ShapeSizes sizes() {
    return sizes;
  }

  /** Whether any of a view's representations holds this. */
  public boolean holds(PartView view, Content content) {
    return view.representations().stream()
        .anyMatch(
            shape -> contents.computeIfAbsent(List.of(shape, content), key -> content.isIn(shape)));
  }

  /** The units of a representation. */
  public ShapeUnits units(StepInstance representation) {
    return units.computeIfAbsent(representation.ref("context_of_items"), ShapeUnits::of);
  }

  /** The size of a representation's unit of angle; NaN if it has none that can be trusted. */
  public double radians(StepInstance representation) {
    ShapeUnits given = units(representation);
    return given.angles().size() == 1 && blamedBy(given.angles().get(0).instance()).isEmpty()
        ? given.radians()
        : Double.NaN;
  }

  /** The part to which an instance belongs, as messages name it; null if it belongs to none. */
  public @Nullable String part(StepInstance instance) {
    return parts.find(instance);
  }

  /** Finds the instances that these findings name. */
  public Function<Finding, StepInstance> instancesOf(List<Finding> findings) {
    Map<@Nullable String, Instance> byName = new HashMap<>();
    Set<@Nullable String> elsewhere = new HashSet<>();
    for (Finding finding : findings) {
      String name = finding.instance();
      Instance there =
          name == null || byName.containsKey(name)
              ? null
              : instanceAt(finding.line(), finding.column());
      if (there != null && Objects.equals(there.name(), name)) {
        byName.put(name, there);
      } else if (name != null && !byName.containsKey(name)) {
        elsewhere.add(name);
      }
    }
    // Spelling the name of every instance takes longer than most of the checks, so it comes last.
    for (Instance instance :
        elsewhere.isEmpty() ? List.<Instance>of() : step.population().ownInstances()) {
      if (elsewhere.contains(instance.name())) {
        byName.putIfAbsent(instance.name(), instance);
      }
    }
    return finding -> step.instance(byName.get(finding.instance()));
  }

  /**
   * The last one that starts at or before this place, given that they are in the order of the file.
   */
  private @Nullable Instance instanceAt(int line, int column) {
    Instance found = null;
    for (int low = 0, high = step.population().ownInstances().size() - 1; low <= high; ) {
      int middle = low + high >>> 1;
      Instance instance = step.population().instance(middle);
      if (!instance.isAfter(line, column)) {
        found = instance;
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return found;
  }

  /** For after a noun: {@code of W-1 "Wedge"} with a space before it, or nothing. */
  public String ofPart(StepInstance instance) {
    String part = part(instance);
    return part == null ? "" : " of " + part;
  }

  /** Reports the instance that needs mending, with the rule's own severity. */
  public void report(CheckRule rule, StepInstance instance, String message) {
    report(rule, rule.severity(), instance, message);
  }

  public void report(CheckRule rule, Severity severity, StepInstance instance, String message) {
    blame(rule, instance);
    context.findings().on(instance.instance(), null, severity, rule.id(), message, List.of());
  }

  /**
   * Reports what may be one of many effects of one cause.
   *
   * @param suspects the instances, or other things, of which any could be that cause
   */
  public synchronized void report(
      CheckRule rule,
      Severity severity,
      StepInstance instance,
      Collection<?> suspects,
      String message) {
    blame(rule, instance);
    sharedCauses.add(
        new SharedCauses.Symptom(rule, severity, instance, message, new LinkedHashSet<>(suspects)));
  }

  /** Notes that a finding of this rule also accounts for what formal rules say of an instance. */
  public synchronized void blame(CheckRule rule, StepInstance instance) {
    reported.add(rule.id());
    blamed.computeIfAbsent(instance.instance(), key -> new TreeSet<>()).add(rule.id());
  }

  /** Whether a rule whose id starts like this has had a finding. */
  public synchronized boolean hasReported(String start) {
    return reported.stream().anyMatch(id -> id.startsWith(start));
  }

  /** The ids of our rules that have reported or blamed an instance. */
  public synchronized Set<String> blamedBy(Instance instance) {
    return blamed.getOrDefault(instance, Set.of());
  }

  /** Counts what has been looked at, for the verdict. The noun is in the singular. */
  public synchronized void checked(String noun, int count) {
    if (count > 0) {
      checked.merge(noun, count, Integer::sum);
    }
  }

  public synchronized Map<String, Integer> checked() {
    return new LinkedHashMap<>(checked);
  }

  /**
   * Counts something to which a rule applies, but on which it could not be evaluated.
   *
   * @param things in the plural, such as {@code edges on a kind of curve that is not supported}
   */
  public synchronized void unchecked(CheckRule rule, String things) {
    unchecked.computeIfAbsent(rule, key -> new TreeMap<>()).merge(things, 1, Integer::sum);
  }

  public synchronized boolean hasUnchecked(CheckRule rule) {
    return unchecked.containsKey(rule);
  }

  /** Makes the findings that were held back, and lists the rules not evaluated everywhere. */
  public synchronized void finish() {
    sharedCauses
        .folded()
        .forEach(each -> report(each.rule(), each.severity(), each.instance(), each.message()));
    unchecked.forEach(
        (rule, counts) -> {
          StringJoiner reason = new StringJoiner("; ");
          counts.forEach((things, count) -> reason.add(things + " (" + count + ")"));
          context.findings().unchecked(rule.id(), reason.toString());
        });
  }
}
