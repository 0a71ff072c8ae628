package org.armature.ocl;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.armature.ocl.internal.BundledOcl;
import org.armature.ocl.internal.GraphRule;
import org.armature.ocl.internal.OclRule;
import org.armature.ocl.internal.RuleBinder;
import org.armature.ocl.internal.RuleChecker;
import org.armature.ocl.internal.Vocabulary;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.ecore.Metamodel;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.RulesException;

/** The invariants of OCL documents, a bundled schema's or a user's. Threads can share it. */
public final class OclRuleSet implements RuleSet {
  private final Vocabulary vocabulary;
  private final List<OclRule> invariants;
  private final Map<String, String> unchecked;
  private final List<OclRule> parsedAtStart;

  /** Each run borrows one, since Eclipse OCL gives wrong verdicts when threads share it. */
  private final Queue<RuleChecker> idle = new ConcurrentLinkedQueue<>();

  private OclRuleSet(
      Vocabulary vocabulary, List<OclRule> rules, boolean parseAll, Map<String, String> unchecked) {
    this.vocabulary = vocabulary;
    this.unchecked = unchecked;
    invariants = rules.stream().filter(rule -> !rule.clause().definition()).toList();
    // One rule is enough to load OCL's parser.
    parsedAtStart = parseAll ? rules : invariants.stream().limit(1).toList();
  }

  /**
   * A bundled schema's own rules, each parsed when a file first needs it. This enters them in the
   * schema and offers the definitions to all OCL over it, so it is called once.
   */
  public static OclRuleSet bundled(Schema schema, OclDocument document) throws RulesException {
    BundledOcl shared = new BundledOcl(Metamodel.of(schema).packages(), new ArrayList<>());
    schema.attachment(BundledOcl.class, () -> shared);
    Vocabulary vocabulary = new Vocabulary(List.of(schema), false);
    RuleBinder binder = new RuleBinder(vocabulary, List.of(), SchemaChoice.of(schema));
    List<OclRule> rules = binder.bind(document.clauses());
    for (OclRule rule : rules) {
      if (rule.clause().definition()) {
        shared.definitions().add(rule);
      } else if (!rule.clause().tags().containsKey("id")) {
        rule.context().rules().add(rule.clause().describe(rule.id()));
      }
    }
    return new OclRuleSet(vocabulary, rules, false, binder.unchecked());
  }

  /**
   * A user's rules for one kind of file, all parsed at once so that a mistake shows.
   *
   * @param schemas those of the file's levels
   * @param others schemas that are not the file's: a rule for one of their entities is no mistake
   * @param choice the file's own schema
   */
  public static OclRuleSet of(
      List<OclDocument> documents, List<Schema> schemas, List<Schema> others, SchemaChoice choice)
      throws RulesException {
    return Vocabulary.firstThatFits(schemas, names -> of(documents, names, others, choice));
  }

  private static OclRuleSet of(
      List<OclDocument> documents, Vocabulary vocabulary, List<Schema> others, SchemaChoice choice)
      throws RulesException {
    RuleBinder binder = new RuleBinder(vocabulary, others, choice);
    List<OclRule> rules = new ArrayList<>();
    for (OclDocument document : documents) {
      rules.addAll(binder.bind(document.clauses()));
    }
    OclRuleSet set = new OclRuleSet(vocabulary, rules, true, binder.unchecked());
    set.start();
    return set;
  }

  /** The schema of the file's own instances. */
  public Schema schema() {
    return vocabulary.own();
  }

  @Override
  public List<Rule> rules() {
    return invariants.stream().map(rule -> rule.clause().describe(rule.id())).toList();
  }

  /** Each rule's severity, by its id. */
  public Map<String, Severity> severities() {
    return invariants.stream()
        .collect(Collectors.toMap(OclRule::id, OclRule::severity, (first, second) -> first));
  }

  /**
   * The attributes whose references a graph rule follows backwards from an instance of this type.
   * Its verdict needs the instances that are found that way.
   */
  public List<Attribute> followedBackwards(InstanceType type) {
    return invariants.stream()
        .map(OclRule::bulk)
        .filter(Objects::nonNull)
        .filter(graph -> type.is(graph.edge()))
        .map(GraphRule::to)
        .toList();
  }

  /** Whether a bundled definition asks which instances refer to one of this type. */
  public boolean asksForUsers(InstanceType type) {
    return BundledOcl.of(schema()).definitions().stream()
        .anyMatch(
            rule ->
                rule.clause().tags().containsKey("inverse")
                    && rule.context() instanceof Entity entity
                    && type.is(entity));
  }

  /** Starts Eclipse OCL ahead of its use, which another thread can do meanwhile. */
  public void prepare() {
    try {
      start();
    } catch (RulesException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void start() throws RulesException {
    RuleChecker checker = new RuleChecker(vocabulary, parsedAtStart);
    checker.evaluator();
    idle.add(checker);
  }

  @Override
  public void check(CheckContext check) {
    check(List.of(new OclLevel(schema(), () -> check, null)), check.findings());
  }

  /**
   * @param levels the file's populations, one for each schema
   */
  public void check(List<OclLevel> levels, Findings findings) {
    unchecked.forEach(findings::unchecked);
    RuleChecker checker =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new RuleChecker(vocabulary, parsedAtStart));
    checker.check(invariants, levels);
    idle.add(checker);
  }
}
