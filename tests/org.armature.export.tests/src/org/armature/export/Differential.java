package org.armature.export;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.engine.Engine;
import org.armature.export.KnownDifferences.Cause;
import org.armature.export.KnownDifferences.Difference;
import org.armature.export.internal.ocl.OclExport;
import org.armature.express.CompilationResult;
import org.armature.express.CompiledSchema;
import org.armature.io.ReadRequest;
import org.armature.part21.Part21Format;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Binding;
import org.armature.schema.ecore.Metamodel;
import org.armature.testing.Figures;
import org.armature.testing.SchemaFiles;
import org.armature.testing.StockTools;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ocl.EvaluationEnvironment;
import org.eclipse.ocl.ParserException;
import org.eclipse.ocl.ecore.Constraint;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.OCL;

/** Holds the engine against Eclipse OCL, which evaluates a schema's export on stock objects. */
final class Differential {
  /** OCL remembers no results, so some functions take it exponential time. */
  private static final int MOST_CALLS = 100_000;

  /** Cyclic data makes OCL recurse without end. The stack has ample room for this depth. */
  private static final int DEEPEST_CALL = 300;

  private static final long STACK_BYTES = 256L << 20;
  private static final int SHUFFLES = 12;

  private final CompiledSchema compiled;
  private final SchemaExport.Result export;
  private final Metamodel metamodel;
  private final OCL ocl;
  private final Map<EClass, List<Constraint>> invariants = new HashMap<>();
  private final Map<String, Integer> passes = new TreeMap<>();
  private final Map<String, Integer> failures = new TreeMap<>();
  private final Map<String, String> disagreements = new TreeMap<>();
  private final Map<Difference, String> differences = new HashMap<>();
  private final Map<String, Integer> spent = new HashMap<>();
  private final Map<Object, Integer> callDepths = new IdentityHashMap<>();
  private int calls;
  private int comparisons;
  private int enough = Integer.MAX_VALUE;

  Differential(Path source, Path folder) throws IOException, ParserException {
    export = SchemaExport.write(compile(source), folder);
    // A schema has one metamodel, and this one's is to be the exported file.
    compiled = compile(source);
    EPackage ePackage = StockTools.load(export.files().get(0));
    // Neither language says in which order a set is indexed. Here both take that of the file.
    ePackage
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof EStructuralFeature feature && !feature.isDerived()) {
                feature.setOrdered(true);
              }
            });
    Metamodel.attach(compiled.schema(), List.of(ePackage), ePackage.getNsURI());
    metamodel = Metamodel.of(compiled.schema());
    ocl = OCL.newInstance(new LimitedFactory(StockTools.registry(ePackage)));
    for (Constraint invariant : StockTools.invariants(ocl, export.files().get(2))) {
      invariants
          .computeIfAbsent(
              (EClass) invariant.getConstrainedElements().get(0), key -> new ArrayList<>())
          .add(invariant);
    }
  }

  static CompiledSchema compile(Path source) throws IOException {
    CompilationResult result = SchemaFiles.compileAlone(List.of(source));
    assertFalse(result.schemas().isEmpty(), () -> result.problems().toString());
    return result.schemas().get(0);
  }

  CompiledSchema compiled() {
    return compiled;
  }

  SchemaExport.Result export() {
    return export;
  }

  /** Compares each verdict of each rule only so many more times. */
  void limitTo(int count) {
    spent.clear();
    enough = count;
  }

  Population read(Path file) throws IOException {
    ReadRequest request =
        new ReadRequest(
            file,
            null,
            (names, place, findings) -> SchemaChoice.of(compiled.schema()),
            Files::newInputStream,
            CheckContext.Settings.DEFAULT);
    try (InputStream in = Files.newInputStream(file)) {
      return new Part21Format().read(in, request, new Findings());
    }
  }

  /** Returns false for a population that Ecore cannot hold, which is not compared. */
  boolean compare(Population population, String origin)
      throws ExecutionException, InterruptedException {
    FutureTask<Boolean> task = new FutureTask<>(() -> compareHere(population, origin));
    new Thread(null, task, "differential", STACK_BYTES).start();
    return task.get();
  }

  private boolean compareHere(Population population, String origin) {
    Findings findings = engineFindings(population);
    Binding binding = new Binding(population, population.instances(), text -> text);
    if (population.instances().isEmpty()
        || population.instances().stream()
            .anyMatch(each -> each.hasFaults() || binding.object(each) == null)
        || binding.remainders().stream().anyMatch(Differential::isLoss)) {
      return false;
    }

    Set<String> broken = verdicts(findings);
    Trial trial =
        new Trial(population, origin, broken, broken.stream().anyMatch(this::isSingleInverse));
    Set<String> unchecked =
        unfinished(findings).stream().map(UncheckedRule::rule).collect(Collectors.toSet());
    unfinished(findings)
        .forEach(
            rule ->
                differences.putIfAbsent(
                    new Difference(rule.rule(), Cause.UNCHECKED), origin + ": " + rule.reason()));
    ocl.setExtentMap(new Extents(population.instances().stream().map(binding::object).toList()));
    for (Instance instance : population.instances()) {
      Map<String, List<Application>> rules = new TreeMap<>();
      collect(binding.object(instance), binding, rules);
      rules.keySet().removeAll(unchecked);
      rules.forEach(
          (rule, applications) ->
              judge(trial, rule, rule + " on " + instance.name(), applications));
    }
    for (Constraint global :
        invariants.getOrDefault(
            metamodel.packages().get(0).getEClassifier(OclExport.OBJECT_CLASS), List.of())) {
      if (!unchecked.contains(global.getName())) {
        judge(
            trial,
            global.getName(),
            global.getName(),
            List.of(new Application(global, binding.object(population.instances().get(0)))));
      }
    }
    return true;
  }

  private Findings engineFindings(Population population) {
    CheckContext check =
        new CheckContext(
            population,
            new Findings(),
            new CheckContext.Settings(1, rule -> false, () -> false, null));
    StructuralRules.run(check);
    Engine.rules(compiled).check(check);
    return check.findings();
  }

  /** Each broken rule, alone and with each instance that breaks it. */
  private static Set<String> verdicts(Findings findings) {
    return findings.sorted().stream()
        .flatMap(finding -> Stream.of(finding.rule(), finding.rule() + " on " + finding.instance()))
        .collect(Collectors.toSet());
  }

  private boolean isSingleInverse(String rule) {
    String[] names = rule.split("\\.");
    Entity entity = names.length == 2 ? compiled.schema().entity(names[0]) : null;
    Attribute attribute = entity == null ? null : entity.attribute(names[1]);
    return attribute != null && !(attribute.type() instanceof AggregateType);
  }

  /**
   * Whether the engine's own verdict changes with the order of the instances, as one on x[1] may.
   */
  private boolean dependsOnOrder(Trial trial, String verdict) {
    for (int seed = 0; seed < SHUFFLES; seed++) {
      List<Instance> order = new ArrayList<>(trial.population.instances());
      Collections.shuffle(order, new Random(seed));
      Population shuffled = new Population(trial.population.choice(), new Envelope());
      Map<Instance, Instance> twins = new HashMap<>();
      order.forEach(each -> twins.put(each, shuffled.add(new Instance(each.number()))));
      twins.forEach(
          (each, twin) ->
              twin.define(
                  each.type(), (Object[]) Values.replaceReferences(each.values(), twins::get)));
      if (verdicts(engineFindings(shuffled)).contains(verdict) != trial.broken.contains(verdict)) {
        return true;
      }
    }
    return false;
  }

  /**
   * One population with the engine's verdicts.
   *
   * @param lacksInverse whether a single inverse has not exactly one user. That is reported, and
   *     the engine then holds back the failures that follow from it.
   */
  private record Trial(
      Population population, String origin, Set<String> broken, boolean lacksInverse) {}

  /** Random data has faults. A rule that has met one is listed too, but can still be compared. */
  static List<UncheckedRule> unfinished(Findings findings) {
    return findings.uncheckedRules().stream()
        .filter(rule -> !rule.reason().equals(Findings.UNDECIDED))
        .toList();
  }

  private static boolean isLoss(Binding.Remainder remainder) {
    return !Objects.equals(
        Values.key(remainder.seen()),
        Values.key(remainder.instance().values()[remainder.slot().index()]));
  }

  private record Application(Constraint invariant, EObject object) {}

  /** The invariants of an instance's object, and of the typed values in it, by their rule's id. */
  private void collect(EObject object, Binding binding, Map<String, List<Application>> rules) {
    List<EClass> classes = new ArrayList<>(object.eClass().getEAllSuperTypes());
    classes.add(object.eClass());
    for (EClass eClass : classes) {
      for (Constraint invariant : invariants.getOrDefault(eClass, List.of())) {
        String id =
            invariant.getName().contains(".")
                ? invariant.getName()
                : metamodel.type(eClass) + "." + invariant.getName();
        rules.computeIfAbsent(id, key -> new ArrayList<>()).add(new Application(invariant, object));
      }
    }
    for (EReference reference : object.eClass().getEAllReferences()) {
      Object value = reference.isDerived() ? null : object.eGet(reference);
      for (Object member : value instanceof List<?> many ? many : Collections.singleton(value)) {
        if (member instanceof EObject inner && binding.instance(inner) == null) {
          collect(inner, binding, rules);
        }
      }
    }
  }

  private void judge(Trial trial, String rule, String verdict, List<Application> applications) {
    boolean engineHolds = !trial.broken.contains(verdict);
    Map<String, Integer> tally = engineHolds ? passes : failures;
    if (spent.getOrDefault(rule + engineHolds, 0) >= enough) {
      return;
    }
    String where = verdict + " in " + trial.origin + ": ";
    List<Object> verdicts = new ArrayList<>();
    try {
      for (Application application : applications) {
        calls = 0;
        callDepths.clear();
        verdicts.add(
            ocl.evaluate(
                application.object(),
                application.invariant().getSpecification().getBodyExpression()));
      }
    } catch (Abandoned limit) {
      differences.putIfAbsent(new Difference(rule, Cause.OCL_LIMIT), where + limit.getMessage());
      return;
    }
    boolean decided = verdicts.stream().allMatch(Boolean.class::isInstance);
    if (decided && verdicts.contains(false) != engineHolds) {
      comparisons++;
      tally.merge(rule, 1, Integer::sum);
      spent.merge(rule + engineHolds, 1, Integer::sum);
      return;
    }
    String example = where + "the engine says " + engineHolds + ", OCL " + verdicts;
    if (decided && engineHolds && trial.lacksInverse) {
      differences.putIfAbsent(new Difference(rule, Cause.INVERSE), example);
    } else if (decided && dependsOnOrder(trial, verdict)) {
      differences.putIfAbsent(new Difference(rule, Cause.ORDER), example);
    } else {
      disagreements.putIfAbsent(rule, example);
    }
  }

  /** Fails unless the verdicts differ in just the ways that are listed for the run. */
  void assertAgreement(String run) throws IOException {
    Figures.record("differential " + run, toString());
    List<String> complaints = new ArrayList<>(disagreements.values());
    complaints.addAll(KnownDifferences.of(run).complaints(differences));
    assertTrue(complaints.isEmpty(), () -> run + "\n" + String.join("\n", complaints));
  }

  Set<String> exercised() {
    Set<String> rules = new TreeSet<>(passes.keySet());
    rules.addAll(failures.keySet());
    return rules;
  }

  Set<String> exercisedBothWays() {
    Set<String> rules = new TreeSet<>(passes.keySet());
    rules.retainAll(failures.keySet());
    return rules;
  }

  @Override
  public String toString() {
    return "%s: %d of %d rules in OCL, %d compared, %d both ways; %d verdicts alike, %d differences"
        .formatted(
            compiled.source().getFileName(),
            export.exportedRules(),
            export.rules(),
            exercised().size(),
            exercisedBothWays().size(),
            comparisons,
            differences.size());
  }

  /** An error, since OCL would turn an exception into invalid. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1L;

    Abandoned(String limit) {
      super(limit);
    }
  }

  /**
   * Counts calls, each of which gets a nested environment, so that no limit depends on the machine.
   */
  private final class LimitedFactory extends EcoreEnvironmentFactory {
    LimitedFactory(EPackage.Registry registry) {
      super(registry);
    }

    @Override
    public EvaluationEnvironment<EClassifier, EOperation, EStructuralFeature, EClass, EObject>
        createEvaluationEnvironment(
            EvaluationEnvironment<EClassifier, EOperation, EStructuralFeature, EClass, EObject>
                parent) {
      int depth = callDepths.getOrDefault(parent, 0) + 1;
      if (++calls > MOST_CALLS || depth > DEEPEST_CALL) {
        throw new Abandoned(depth > DEEPEST_CALL ? "too deep" : "too many calls");
      }
      var nested = super.createEvaluationEnvironment(parent);
      callDepths.put(nested, depth);
      return nested;
    }
  }

  /** The objects of each class, in the order of the file. */
  private static final class Extents extends HashMap<EClass, Set<EObject>> {
    private static final long serialVersionUID = 1L;

    Extents(List<EObject> objects) {
      for (EObject object : objects) {
        Stream.concat(object.eClass().getEAllSuperTypes().stream(), Stream.of(object.eClass()))
            .forEach(eClass -> computeIfAbsent(eClass, key -> new LinkedHashSet<>()).add(object));
      }
    }

    @Override
    public Set<EObject> get(Object eClass) {
      return getOrDefault(eClass, Set.of());
    }
  }
}
