package org.armature.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.check.internal.ExchangeChecks;
import org.armature.check.internal.judgement.Catalogue;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SubtypeConstraint;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Says what a rule means, and what {@code check} makes of its failures. */
public final class RuleExplanations {
  /**
   * All that is known about one rule.
   *
   * @param paragraphs in the order of reading
   * @param causes what {@code check} makes of each kind of failure; the first that fits decides
   * @param text the rule in EXPRESS or OCL, or an empty string
   */
  public record Explanation(
      String heading, List<String> paragraphs, List<String> causes, String text) {}

  private final List<Rule> formal;
  private final RuleSentences sentences;

  /**
   * @param schema the user's, whose rules come before the bundled ones of the same id
   * @param sentences those for that schema
   */
  public RuleExplanations(@Nullable Schema schema, RuleSentences sentences) {
    this.sentences = sentences;
    formal = formalRules(schema == null ? List.of() : List.of(schema));
  }

  private static List<Rule> formalRules(List<Schema> schemas) {
    List<Rule> formal = new ArrayList<>();
    Stream.of(StructuralRule.values()).forEach(rule -> formal.add(rule.rule()));
    schemas.forEach(schema -> addRules(schema, formal));
    addRules(BundledSchemas.arm(), formal);
    addRules(BundledSchemas.mim(), formal);
    formal.addAll(BundledSchemas.armRules().rules());
    formal.addAll(BundledSchemas.mimRules().rules());
    return formal;
  }

  private static void addRules(Schema schema, List<Rule> formal) {
    formal.addAll(schema.rules());
    for (Entity entity : schema.entities()) {
      for (Entity.UniqueRule rule : entity.uniqueRules()) {
        List<String> names = rule.attributes().stream().map(Attribute::name).toList();
        String meaning = "No two instances have the same " + String.join(" and ", names) + ".";
        formal.add(new Rule(rule.id(), meaning));
      }
      for (SubtypeConstraint constraint : entity.subtypeConstraints()) {
        String name = constraint.name();
        if (name != null) {
          formal.add(new Rule(name, "It limits how the subtypes of " + entity + " may combine."));
        }
      }
      for (Attribute inverse : entity.attributes()) {
        Attribute forward = inverse.inverseOf();
        if (forward != null) {
          String meaning =
              inverse.type() instanceof AggregateType
                  ? "The instances that refer to it through %s form a %s."
                  : "It is the %s of exactly one %s.";
          formal.add(new Rule(inverse.toString(), meaning.formatted(forward, inverse.type())));
        }
      }
    }
  }

  /** Our own rules by their area, such as {@code units}. */
  public static Map<String, List<CheckRule>> ownRules() {
    return ExchangeChecks.rules().stream()
        .collect(
            Collectors.groupingBy(
                rule -> rule.id().substring(0, rule.id().indexOf('-')),
                TreeMap::new,
                Collectors.toList()));
  }

  /** Null for an id that is not known in any letter case. */
  public @Nullable Explanation explain(String id) {
    for (CheckRule rule : ExchangeChecks.rules()) {
      if (rule.id().equalsIgnoreCase(id)) {
        return new Explanation(
            rule.id() + " (" + rule.severity() + ")",
            List.of(rule.meaning(), "What to do: " + rule.advice()),
            List.of(),
            "");
      }
    }
    Rule rule = formalRule(id);
    List<Catalogue.Entry> entries = Catalogue.entries(id);
    List<String> paragraphs = new ArrayList<>();
    if (rule == null) {
      paragraphs.addAll(sentences.paragraphs(id));
      String hint = "This is a rule of an EXPRESS schema. Give that with --schema to see its text.";
      if (entries.isEmpty() && paragraphs.isEmpty()) {
        return null;
      }
      paragraphs.add(hint);
      return new Explanation(id, paragraphs, causes(entries, false), "");
    }
    String meaning = rule.meaning().get();
    boolean ofModule = BundledSchemas.arm().rule(rule.id()) == rule;
    if (!meaning.isEmpty()) {
      paragraphs.add(meaning);
    }
    if (!ofModule) {
      paragraphs.addAll(sentences.paragraphs(rule.id()));
    }
    return new Explanation(
        rule.id(),
        paragraphs,
        rule == StructuralRule.UNKNOWN_SCHEMA.rule()
            ? List.of(
                "no finding: our own rules need no schema, and the schema's are listed as unchecked")
            : causes(entries, ofModule),
        sentences.withDigest(rule.id(), rule.text().get()));
  }

  private @Nullable Rule formalRule(String id) {
    List<Rule> named = formal.stream().filter(rule -> rule.id().equalsIgnoreCase(id)).toList();
    return named.stream()
        .filter(rule -> rule.id().equals(id))
        .findFirst()
        .orElse(named.isEmpty() ? null : named.get(0));
  }

  private static List<String> causes(List<Catalogue.Entry> entries, boolean ofModule) {
    List<String> causes = new ArrayList<>();
    for (Catalogue.Entry entry : entries) {
      if (entry.when().isForModules() == ofModule) {
        causes.add(entry.outcome() + ": " + entry.reason());
        if (ofModule || entry.when().isAlways()) {
          return causes;
        }
      }
    }
    causes.add(
        "warning: "
            + (causes.isEmpty() ? "the failure" : "any other failure")
            + " is not known to be harmless");
    return causes;
  }

  /** The id of every rule that is known: our own, the bundled ones, and those of these schemas. */
  public static Set<String> ids(List<Schema> schemas) {
    return idsWith(formalRules(schemas));
  }

  private static Set<String> idsWith(List<Rule> formal) {
    Set<String> ids = new LinkedHashSet<>();
    ExchangeChecks.rules().forEach(rule -> ids.add(rule.id()));
    formal.forEach(rule -> ids.add(rule.id()));
    Catalogue.entries().forEach(entry -> ids.addAll(entry.rules().ids()));
    ids.removeIf(known -> known.contains("*"));
    return ids;
  }

  /** The end of a message that suggests the nearest id, or an empty string. */
  public String suggestion(String id) {
    Set<String> ids = idsWith(formal);
    String near = Names.suggestion(id, ids);
    if (!near.isEmpty() || id.isEmpty()) {
      return near;
    }
    return ids.stream()
        .filter(known -> Names.lower(known).contains(Names.lower(id)))
        .findFirst()
        .map(known -> "; did you mean " + known + "?")
        .orElse("");
  }
}
