package org.armature.ocl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.armature.ocl.internal.FailureMessage;
import org.armature.ocl.internal.GraphRule;
import org.armature.ocl.internal.OclEvaluator;
import org.armature.ocl.internal.OclRule;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Metamodel;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.RuleSet;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;

/**
 * The invariants of an OCL document. Each run borrows an evaluator of its own, so threads share
 * none.
 */
public final class OclRuleSet implements RuleSet {
  private static final int INSTANCES_BETWEEN_POLLS = 1024;

  private final Schema schema;
  private final OclDocument document;
  private final List<OclRule> rules = new ArrayList<>();
  private final Queue<OclEvaluator> idle = new ConcurrentLinkedQueue<>();

  public OclRuleSet(Schema schema, OclDocument document) {
    this.schema = schema;
    this.document = document;
    for (OclDocument.Clause invariant : document.invariants()) {
      rules.add(OclRule.of(Metamodel.of(schema), invariant));
    }
  }

  public Schema schema() {
    return schema;
  }

  public List<OclRule> invariants() {
    return Collections.unmodifiableList(rules);
  }

  @Override
  public List<Rule> rules() {
    return schema.rules();
  }

  /**
   * Enters each rule at its owner, for documentation. Only the schema's own rules do this, once.
   */
  public void describeInSchema() {
    for (OclRule rule : rules) {
      if (!rule.clause().tags().containsKey("id")) {
        rule.owner().rules().add(rule.clause().describe(rule.id()));
      }
    }
  }

  /** Parses the rules ahead of their use, which another thread can do meanwhile. */
  public void prepare() {
    OclEvaluator evaluator = new OclEvaluator(Metamodel.of(schema), document);
    for (OclRule rule : rules) {
      if (rule.bulk() == null) {
        evaluator.prepare(rule);
      }
    }
    idle.add(evaluator);
  }

  @Override
  public void check(CheckContext check) {
    new Run(check, true).run();
  }

  /**
   * Like {@link #check}, with OCL for the rules that a graph pass answers too. It can be very slow.
   */
  public void checkByOclAlone(CheckContext check) {
    new Run(check, false).run();
  }

  private final class Run {
    private final CheckContext check;
    private final boolean bulk;
    private final List<OclRule> entityRules = new ArrayList<>();
    private final List<OclRule> typeRules = new ArrayList<>();
    private final Map<InstanceType, List<OclRule>> byType = new IdentityHashMap<>();
    private @Nullable OclEvaluator evaluator;

    Run(CheckContext check, boolean bulk) {
      this.check = check;
      this.bulk = bulk;
    }

    void run() {
      for (OclRule rule : rules) {
        GraphRule graph = rule.bulk();
        if (check.isView() && rule.clause().tags().containsKey("notOnView")
            || check.settings().ignored().test(rule.id())) {
          continue;
        } else if (bulk && graph != null) {
          long start = System.nanoTime();
          graph.check(
              check.population(),
              (instance, details) ->
                  new FailureMessage(rule, instance, instance, details).report(check.findings()));
          time(rule, start);
        } else {
          (rule.owner() instanceof Entity ? entityRules : typeRules).add(rule);
        }
      }
      if (!entityRules.isEmpty() || !typeRules.isEmpty()) {
        check.population().ownInstances().forEach(this::check);
      }
      if (evaluator != null) {
        idle.add(evaluator);
      }
    }

    private void check(Instance instance) {
      if (instance.index() % INSTANCES_BETWEEN_POLLS == 0) {
        check.stopIfCancelled();
      }
      for (OclRule rule :
          byType.computeIfAbsent(
              instance.type(),
              instanceType ->
                  entityRules.stream()
                      .filter(rule -> instanceType.is((Entity) rule.owner()))
                      .toList())) {
        evaluate(rule, instance, instance);
      }
      for (int slot = 0; slot < instance.values().length; slot++) {
        if (instance.values()[slot] instanceof Values.Typed typed
            && !instance.isFaulty(slot)
            && instance.type().slot(slot) != null) {
          checkTyped(instance, typed);
        }
      }
    }

    private void checkTyped(Instance holder, Values.Typed typed) {
      NamedType type = schema.type(typed.type());
      EClass carrier = type == null ? null : Metamodel.of(schema).typedClass(type);
      for (OclRule rule : typeRules) {
        if (carrier != null && rule.context().isSuperTypeOf(carrier)) {
          evaluate(rule, holder, typed);
        }
      }
    }

    private void evaluate(OclRule rule, Instance instance, Object self) {
      if (evaluator == null) {
        evaluator =
            Objects.requireNonNullElseGet(
                idle.poll(), () -> new OclEvaluator(Metamodel.of(schema), document));
      }
      long start = System.nanoTime();
      try {
        if (evaluator.violates(rule, self, check.population(), null)) {
          // Tracking the values costs more than the rule, so only a failure pays for it.
          FailureMessage explanation = new FailureMessage(rule, instance, self, Map.of());
          evaluator.violates(rule, self, check.population(), explanation.trail());
          explanation.report(check.findings());
        }
      } catch (RuntimeException | StackOverflowError e) {
        check.findings().unchecked(rule.id(), "its OCL could not be evaluated: " + e);
      }
      time(rule, start);
    }

    private void time(OclRule rule, long start) {
      BiConsumer<String, Long> timings = check.settings().timings();
      if (timings != null) {
        timings.accept(rule.id(), System.nanoTime() - start);
      }
    }
  }
}
