package org.armature.ocl.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/** Ties clauses to the schemas of one kind of file, and leaves out those for another kind. */
public final class RuleBinder {
  private final Vocabulary vocabulary;
  private final List<Schema> schemas;
  private final List<Schema> others;
  private final SchemaChoice choice;
  private final Map<String, String> unchecked = new HashMap<>();

  /**
   * @param others schemas that are not the file's: a rule for one of their entities is no mistake
   * @param choice the file's own schema
   */
  public RuleBinder(Vocabulary vocabulary, List<Schema> others, SchemaChoice choice) {
    this.vocabulary = vocabulary;
    schemas = vocabulary.schemas();
    this.others = others;
    this.choice = choice;
  }

  /** The clauses that may be meant for the file but fit none of its schemas, with the reasons. */
  public Map<String, String> unchecked() {
    return unchecked;
  }

  /** Gives the definitions first, so that every invariant can use them. */
  public List<OclRule> bind(List<OclClause> clauses) throws RulesException {
    List<OclRule> rules = new ArrayList<>();
    for (OclClause clause : clauses) {
      Schema scope = scope(clause, schemas);
      NamedType context = context(clause, scope);
      if (context != null) {
        rules.add(
            new OclRule(
                clause,
                OclNames.schemaOf(context, schemas),
                context,
                scope != null && !scope.name().equalsIgnoreCase(clause.scope()),
                GraphRule.of(clause, context)));
        String severity = clause.tags().getOrDefault("severity", "error");
        if (!clause.definition() && !Set.of("error", "warning").contains(Names.lower(severity))) {
          throw clause.mistake("@severity is error or warning, not " + severity);
        }
      }
    }
    rules.sort(Comparator.comparing(rule -> !rule.clause().definition()));
    return rules;
  }

  /** The schema that the clause's package is named for, or whose Ecore has that package. */
  private static @Nullable Schema scope(OclClause clause, List<Schema> candidates) {
    for (Schema schema : candidates) {
      if (schema.name().equalsIgnoreCase(clause.scope())
          || BundledOcl.of(schema).hasPackage(clause.scope())
              && OclNames.type(clause.context(), List.of(schema)) != null) {
        return schema;
      }
    }
    return null;
  }

  /** Null if the clause is for another kind of file. */
  private @Nullable NamedType context(OclClause clause, @Nullable Schema scope)
      throws RulesException {
    String name = clause.context();
    boolean standsIn = choice.standIn() && choice.name().equalsIgnoreCase(clause.scope());
    if (!clause.scope().isEmpty() && scope == null && !standsIn) {
      if (scope(clause, others) == null) {
        // The package's name may be misspelt, so the rule must not vanish without a word.
        unchecked.put(name + "." + clause.name(), "it is for the schema " + clause.scope());
      }
      return null;
    }
    NamedType type = scope == null ? vocabulary.type(name) : OclNames.type(name, List.of(scope));
    if (type != null || scope == null && OclNames.type(name, others) != null) {
      return type;
    }
    String suggestion = OclNames.entitySuggestion(name, schemas);
    if (choice.standIn() && scope == null && (standsIn || suggestion.isEmpty())) {
      unchecked.put(name + "." + clause.name(), "no schema at hand has the entity " + name);
      return null;
    }
    throw new RulesException(
        clause.file(), clause.contextLine(), "there is no entity " + name + suggestion);
  }
}
