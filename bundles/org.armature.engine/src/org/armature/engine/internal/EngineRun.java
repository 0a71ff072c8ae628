package org.armature.engine.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.armature.engine.internal.eval.ProgramCompiler;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.explain.Probes;
import org.armature.express.CompiledSchema;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.WhereRule;
import org.armature.schema.Entity;
import org.armature.schema.InstanceTypeMap;
import org.armature.schema.NamedType;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.Parallel;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/**
 * One check of one population. The work is cut into tasks in a way that depends on the population
 * alone, and no task sees what another has remembered, so threads change nothing in the findings.
 */
public final class EngineRun {
  private static final int INSTANCES_IN_TASK = 4096;

  final CheckContext check;
  final ProgramCompiler compiler;
  final Probes probes;
  final TypeRules typeRules = new TypeRules(this);
  private final Map<NamedType, List<LocalRule>> localRules = new IdentityHashMap<>();
  private final InstanceTypeMap<InstanceRules> instanceRules =
      new InstanceTypeMap<>(type -> new InstanceRules(this, type));

  public EngineRun(CompiledSchema schema, CheckContext check, boolean plans) {
    this.check = check;
    compiler = new ProgramCompiler(schema, check, plans);
    probes = new Probes(compiler);
  }

  boolean isIgnored(String rule) {
    return check.settings().ignored().test(rule);
  }

  /** The steps that a rule may take for one instance. */
  long localSteps() {
    return 20_000_000 + 20L * check.population().instances().size();
  }

  long globalSteps() {
    return 100_000_000 + 200L * check.population().instances().size();
  }

  /** The rules that the user has not switched off. */
  List<WhereRule> enabled(List<WhereRule> rules) {
    List<WhereRule> enabled = new ArrayList<>(rules);
    enabled.removeIf(rule -> isIgnored(rule.id()));
    return enabled;
  }

  synchronized List<LocalRule> rulesOf(NamedType owner) {
    List<LocalRule> rules = localRules.get(owner);
    if (rules == null) {
      rules = new ArrayList<>();
      for (WhereRule rule : enabled(compiler.program.whereRules(owner))) {
        rules.add(new LocalRule(this, owner, rule));
      }
      localRules.put(owner, rules);
    }
    return rules;
  }

  public void checkAll() {
    List<Consumer<RuleEvaluator>> tasks = new ArrayList<>();
    for (GlobalRule rule : compiler.program.globalRules()) {
      tasks.add(evaluator -> new GlobalCheck(this, evaluator, rule).check());
    }
    for (Entity entity : compiler.schema.entities()) {
      for (Entity.UniqueRule rule : entity.uniqueRules()) {
        if (compiler.extents.has(entity) && UniqueCheck.needsEvaluation(rule)) {
          tasks.add(evaluator -> checkUnique(evaluator, entity, rule));
        }
      }
    }
    int size = check.population().ownInstances().size();
    for (int start = 0; start < size; start += INSTANCES_IN_TASK) {
      int first = start;
      tasks.add(
          evaluator -> checkInstances(evaluator, first, Math.min(size, first + INSTANCES_IN_TASK)));
    }
    Parallel.forEachOnDeepStack(
        tasks.size(),
        check.settings().threads(),
        () -> {
          RuleEvaluator evaluator = new RuleEvaluator(this);
          return i -> {
            check.stopIfCancelled();
            evaluator.perform(tasks.get(i));
          };
        });
  }

  /** Checks a UNIQUE rule that names a derived or inverse attribute. */
  private void checkUnique(RuleEvaluator evaluator, Entity entity, Entity.UniqueRule rule) {
    UniqueCheck.Reader reader =
        (instance, attribute) ->
            DerivedValues.stored(
                evaluator.evaluate(rule.id(), compiler.attribute(attribute), instance, instance));
    UniqueCheck.check(check, entity, rule, reader);
  }

  private void checkInstances(RuleEvaluator evaluator, int first, int end) {
    for (int i = first; i < end; i++) {
      Instance instance = check.population().instance(i);
      instanceRules.get(instance.type()).check(evaluator, instance);
    }
  }

  /** Reports a failure, and has it explained now or when a report is about to show it. */
  void report(
      String rule,
      Instance instance,
      @Nullable Slot slot,
      ThreadState state,
      Function<ThreadState, Findings.Words> words) {
    Findings findings = check.findings();
    if (findings.defersWording()) {
      findings.defer(instance, slot, rule, () -> wordLater(words));
    } else {
      Findings.Words said = words.apply(state);
      findings.on(instance, slot, Severity.ERROR, rule, said.message(), said.evidence());
    }
  }

  private Findings.Words wordLater(Function<ThreadState, Findings.Words> words) {
    try {
      return words.apply(new ThreadState(check::stopIfCancelled));
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError stop) {
      return new Findings.Words(
          "the rule fails, and cannot be explained: " + RuleEvaluator.reason(stop), List.of());
    }
  }
}
