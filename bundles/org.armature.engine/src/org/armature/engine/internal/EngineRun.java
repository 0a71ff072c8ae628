package org.armature.engine.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.armature.engine.internal.eval.ProgramCompiler;
import org.armature.engine.internal.explain.Probes;
import org.armature.engine.internal.value.Budget;
import org.armature.engine.internal.value.InstanceTypeMap;
import org.armature.express.CompiledSchema;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.WhereRule;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.data.Instance;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/**
 * One check of one population. The work is cut into tasks in a way that depends on the population
 * alone, and no task sees what another has remembered, so threads change nothing in the findings.
 */
public final class EngineRun {
  private static final int INSTANCES_IN_TASK = 4096;

  /** Room for {@link Budget#DEEPEST} calls. Only what is used takes memory. */
  private static final long STACK_BYTES = 256L << 20;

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
    List<Instance> instances = check.population().ownInstances();
    for (int start = 0; start < instances.size(); start += INSTANCES_IN_TASK) {
      List<Instance> some =
          instances.subList(start, Math.min(instances.size(), start + INSTANCES_IN_TASK));
      tasks.add(evaluator -> checkInstances(evaluator, some));
    }
    share(tasks);
  }

  /** Checks a UNIQUE rule that names a derived or inverse attribute. */
  private void checkUnique(RuleEvaluator evaluator, Entity entity, Entity.UniqueRule rule) {
    UniqueCheck.Reader reader =
        (instance, attribute) ->
            DerivedValues.stored(
                evaluator.evaluate(rule.id(), compiler.attribute(attribute), instance, instance));
    UniqueCheck.check(check, entity, rule, reader);
  }

  private void checkInstances(RuleEvaluator evaluator, List<Instance> instances) {
    for (Instance instance : instances) {
      instanceRules.get(instance.type()).check(evaluator, instance);
    }
  }

  /** Even one thread is a new one, since the caller's stack may be too small. */
  private void share(List<Consumer<RuleEvaluator>> tasks) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            RuleEvaluator evaluator = new RuleEvaluator(this);
            for (int i = next.getAndIncrement();
                i < tasks.size() && failure.get() == null;
                i = next.getAndIncrement()) {
              check.stopIfCancelled();
              evaluator.perform(tasks.get(i));
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < Math.max(1, Math.min(check.settings().threads(), tasks.size())); i++) {
      Thread thread = new Thread(null, work, "armature-rules", STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      failure.set(new CancellationException());
      Thread.currentThread().interrupt();
    }
    if (failure.get() instanceof Error error) {
      throw error;
    } else if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
