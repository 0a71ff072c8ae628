package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.armature.ocl.OclLevel;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Span;
import org.armature.schema.data.TypeIndex;
import org.armature.schema.data.Values;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/** Checks files against a list of invariants, one file at a time. */
public final class RuleChecker {
  private final Vocabulary vocabulary;
  private final List<OclRule> parsedAtStart;
  private final @Nullable PlainRules plain;
  private List<OclLevel> levels = List.of();
  private @Nullable OclEvaluator evaluator;
  private @Nullable Set<List<?>> reportedBefore;

  /**
   * @param parsedAtStart definitions and invariants; any other rule is parsed when it is needed
   */
  public RuleChecker(
      Vocabulary vocabulary, List<OclRule> parsedAtStart, @Nullable PlainRules plain) {
    this.vocabulary = vocabulary;
    this.plain = plain;
    this.parsedAtStart = parsedAtStart;
  }

  /** Starts Eclipse OCL on the first call. That is slow, and some files need none. */
  public OclEvaluator evaluator() throws RulesException {
    if (evaluator == null) {
      OclEvaluator ocl = new OclEvaluator(vocabulary);
      for (OclRule rule : parsedAtStart) {
        for (String expression : FailureMessage.expressions(rule)) {
          ocl.parse(rule, expression);
        }
        ocl.parse(rule, rule.clause().body());
      }
      ocl.use(levels);
      evaluator = ocl;
    }
    return evaluator;
  }

  public void check(List<OclRule> invariants, List<OclLevel> file) {
    use(file);
    for (OclLevel level : file) {
      List<OclRule> own =
          invariants.stream().filter(rule -> rule.schema() == level.schema()).toList();
      if (!own.isEmpty()) {
        check(own, level.check().get());
      }
    }
    use(List.of());
  }

  private void use(List<OclLevel> file) {
    levels = file;
    reportedBefore = null;
    if (evaluator != null) {
      evaluator.use(file);
    }
  }

  private void check(List<OclRule> invariants, CheckContext check) {
    List<OclRule> onInstances = new ArrayList<>();
    List<OclRule> onValues = new ArrayList<>();
    for (OclRule rule : invariants) {
      GraphRule graph = rule.bulk();
      if (check.isView() && rule.clause().tags().containsKey("notOnView")
          || check.settings().ignored().test(rule.id())) {
        continue;
      } else if (graph != null) {
        long start = System.nanoTime();
        graph.check(check.population(), (edge, detail) -> judge(rule, edge, edge, detail, check));
        time(rule, start, check);
      } else {
        (OclTypes.carriesValues(rule.context()) ? onValues : onInstances).add(rule);
      }
    }
    if (onInstances.isEmpty() && onValues.isEmpty()) {
      return;
    }
    Population population = check.population();
    int ownCount = population.ownInstances().size();
    for (TypeIndex.Group group : population.byType().groups()) {
      for (OclRule rule : onInstances) {
        if (OclTypes.is(group.type(), rule.context())) {
          for (int index : group.indexes()) {
            if (index < ownCount) {
              judge(rule, population.instance(index), population.instance(index), null, check);
            }
          }
        }
      }
    }
    for (int index = 0; !onValues.isEmpty() && index < ownCount; index++) {
      Instance instance = population.instance(index);
      for (int slot = 0; slot < instance.values().length; slot++) {
        checkValue(onValues, instance, instance.get(instance.type().slot(slot)), check);
      }
    }
  }

  private void checkValue(
      List<OclRule> invariants, Instance holder, @Nullable Object value, CheckContext check) {
    if (value instanceof Object[] members) {
      for (Object member : members) {
        checkValue(invariants, holder, member, check);
      }
    } else if (value instanceof Values.Typed typed) {
      for (OclRule rule : invariants) {
        if (OclTypes.isBasedOn(rule.schema().type(typed.type()), rule.context())) {
          judge(rule, holder, typed, null, check);
        }
      }
    }
  }

  /**
   * @param failure what a graph pass says of the instance; null to ask the rule's OCL
   */
  private void judge(
      OclRule rule, Instance instance, Object self, @Nullable String failure, CheckContext check) {
    check.stopIfCancelled();
    try {
      long start = check.settings().timings() == null ? 0 : System.nanoTime();
      boolean open = failure == null && (plain == null || !plain.surelyHolds(rule, self, check));
      if (open && evaluator == null) {
        // The start of Eclipse OCL is no part of a rule's time.
        evaluator();
        start = System.nanoTime();
      }
      boolean fails = failure != null || open && evaluator().violates(rule, self, null);
      if (fails && isNew(rule, instance, check)) {
        FailureMessage.report(evaluator(), rule, instance, self, failure, check.findings());
      }
      if (failure == null) {
        time(rule, start, check);
      }
    } catch (RulesException | RuntimeException | StackOverflowError e) {
      check.findings().unchecked(rule.id(), OclEvaluator.reason(e));
    }
  }

  /** A user's rule may have the id of a schema's rule, and one cause gives one finding. */
  private boolean isNew(OclRule rule, Instance instance, CheckContext check) {
    if (reportedBefore == null) {
      reportedBefore = check.findings().places();
    }
    Span span = instance.span();
    return !reportedBefore.contains(
        Findings.place(rule.id(), span.line(), span.column(), instance.name()));
  }

  private static void time(OclRule rule, long start, CheckContext check) {
    BiConsumer<String, Long> timings = check.settings().timings();
    if (timings != null) {
      timings.accept(rule.id(), System.nanoTime() - start);
    }
  }
}
