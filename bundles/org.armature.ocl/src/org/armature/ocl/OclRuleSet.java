package org.armature.ocl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.armature.ocl.internal.BundledOcl;
import org.armature.ocl.internal.GraphRule;
import org.armature.ocl.internal.OclClause;
import org.armature.ocl.internal.OclRule;
import org.armature.ocl.internal.PlainRules;
import org.armature.ocl.internal.RuleBinder;
import org.armature.ocl.internal.RuleChecker;
import org.armature.ocl.internal.Vocabulary;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/** The invariants of OCL documents, a bundled schema's or a user's. Threads can share it. */
public final class OclRuleSet implements RuleSet {
  private final Vocabulary vocabulary;
  private final List<OclRule> invariants;
  private final Map<String, String> unchecked;
  private final List<OclRule> parsedAtStart;
  private final @Nullable PlainRules plain;

  /** Each run borrows one, since Eclipse OCL gives wrong verdicts when threads share it. */
  private final Queue<RuleChecker> idle = new ConcurrentLinkedQueue<>();

  /**
   * @param ours whether the rules are known to parse, so that Eclipse OCL need start only when one
   *     fails
   */
  private OclRuleSet(
      Vocabulary vocabulary, List<OclRule> rules, boolean ours, Map<String, String> unchecked) {
    this.vocabulary = vocabulary;
    this.unchecked = unchecked;
    invariants = rules.stream().filter(rule -> !rule.clause().definition()).toList();
    parsedAtStart = ours ? List.of() : rules;
    plain = ours ? new PlainRules(vocabulary.own()) : null;
  }

  /**
   * A bundled schema's own rules, each parsed when a file first needs it. This enters them in the
   * schema and offers the definitions to all OCL over it, so it is called once.
   */
  public static OclRuleSet bundled(Schema schema, OclDocument document) throws RulesException {
    Set<String> scopes = new HashSet<>();
    for (OclClause clause : document.clauses()) {
      scopes.add(clause.scope());
    }
    BundledOcl shared = new BundledOcl(schema, scopes, new ArrayList<>());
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
    return new OclRuleSet(vocabulary, rules, true, binder.unchecked());
  }

  /**
   * Invariants of our own for the files of one schema, each parsed when a file first needs it.
   *
   * @param other a schema that has every entity that they name
   */
  public static OclRuleSet builtIn(OclDocument document, Schema schema, Schema other)
      throws RulesException {
    Vocabulary vocabulary = new Vocabulary(List.of(schema), false);
    RuleBinder binder = new RuleBinder(vocabulary, List.of(other), SchemaChoice.of(schema));
    return new OclRuleSet(vocabulary, binder.bind(document.clauses()), true, binder.unchecked());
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
    OclRuleSet set = new OclRuleSet(vocabulary, rules, false, binder.unchecked());
    RuleChecker checker = set.newChecker();
    checker.evaluator();
    set.idle.add(checker);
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

  /**
   * The same rules with each verdict from Eclipse OCL. It serves to show that the two ways agree.
   */
  public OclRuleSet unassisted() {
    return new OclRuleSet(vocabulary, invariants, false, unchecked);
  }

  private RuleChecker newChecker() {
    return new RuleChecker(vocabulary, parsedAtStart, plain);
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
    RuleChecker checker = Objects.requireNonNullElseGet(idle.poll(), this::newChecker);
    checker.check(invariants, levels);
    idle.add(checker);
  }
}
