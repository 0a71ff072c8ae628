package org.armature.ocl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.ocl.internal.InstanceNavigation;
import org.armature.ocl.internal.ValueTrail;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.ValueText;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.ocl.expressions.OCLExpression;
import org.jspecify.annotations.Nullable;

/** A user's invariants, parsed for one list of schemas. One thread uses it at a time. */
public final class UserRuleSet {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z_][^{}]*)}");

  private record Invariant(
      String id,
      Entity context,
      Severity severity,
      OclDocument.Clause clause,
      OCLExpression<EClassifier> body,
      Map<String, OCLExpression<EClassifier>> placeholders) {
    String template() {
      return templateOf(clause);
    }
  }

  private final UserOcl ocl;
  private final List<Schema> schemas;
  private final List<Invariant> invariants = new ArrayList<>();
  private final Map<String, String> unchecked = new HashMap<>();
  private final Map<String, String> meanings = new HashMap<>();

  /**
   * @param others schemas that are not the file's: a rule for one of their entities is no mistake
   * @param choice the file's own schema
   */
  public UserRuleSet(
      List<OclDocument> documents, List<Schema> schemas, List<Schema> others, SchemaChoice choice)
      throws RulesException {
    this.schemas = schemas;
    ocl = new UserOcl(schemas);
    for (OclDocument document : documents) {
      for (OclDocument.Clause definition : document.definitions()) {
        Entity context = context(document, definition, others, choice);
        if (context != null) {
          ocl.define(context, definition.name(), source(document, definition, definition.body()));
        }
      }
      for (OclDocument.Clause invariant : document.invariants()) {
        Entity context = context(document, invariant, others, choice);
        if (context != null) {
          add(document, invariant, context);
        }
      }
    }
  }

  /** Null if the clause is for another kind of file. */
  private @Nullable Entity context(
      OclDocument document, OclDocument.Clause clause, List<Schema> others, SchemaChoice choice)
      throws RulesException {
    Schema scope =
        schemas.stream()
            .filter(schema -> schema.name().equalsIgnoreCase(clause.scope()))
            .findFirst()
            .orElse(null);
    boolean standsIn = choice.standIn() && choice.name().equalsIgnoreCase(clause.scope());
    if (!clause.scope().isEmpty() && scope == null && !standsIn) {
      if (others.stream().noneMatch(schema -> schema.name().equalsIgnoreCase(clause.scope()))) {
        // The package's name may be misspelt, so the rule must not vanish without a word.
        unchecked.put(
            clause.context() + "." + clause.name(), "it is for the schema " + clause.scope());
      }
      return null;
    }
    Entity entity =
        scope != null ? scope.entity(clause.context()) : ocl.types().entity(clause.context());
    if (entity != null
        || scope == null
            && others.stream().anyMatch(schema -> schema.entity(clause.context()) != null)) {
      return entity;
    }
    String suggestion = Names.suggestion(clause.context(), ocl.types().entityNames());
    if (choice.standIn() && scope == null && (standsIn || suggestion.isEmpty())) {
      unchecked.put(
          clause.context() + "." + clause.name(),
          "no schema at hand has the entity " + clause.context());
      return null;
    }
    throw new RulesException(
        document.file(),
        clause.contextLine(),
        "there is no entity " + clause.context() + suggestion);
  }

  private void add(OclDocument document, OclDocument.Clause clause, Entity context)
      throws RulesException {
    String severity = clause.tags().getOrDefault("severity", "error");
    if (!severity.equalsIgnoreCase("error") && !severity.equalsIgnoreCase("warning")) {
      throw new RulesException(
          document.file(), clause.line(), "@severity is error or warning, not " + severity);
    }
    Map<String, OCLExpression<EClassifier>> placeholders = new HashMap<>();
    for (Matcher found = PLACEHOLDER.matcher(templateOf(clause)); found.find(); ) {
      placeholders.put(
          found.group(1), ocl.expression(context, source(document, clause, found.group(1))));
    }
    String id = clause.tags().getOrDefault("id", context.name() + "." + clause.name());
    invariants.add(
        new Invariant(
            id,
            context,
            Severity.valueOf(Names.upper(severity)),
            clause,
            ocl.invariant(context, source(document, clause, clause.body())),
            placeholders));
    meanings.put(id, clause.meaning().isEmpty() ? clause.body() : clause.meaning());
  }

  private static String templateOf(OclDocument.Clause clause) {
    return clause.tags().getOrDefault("message", "");
  }

  private static UserOcl.Source source(
      OclDocument document, OclDocument.Clause clause, String text) {
    return new UserOcl.Source(document.file(), clause.line(), text);
  }

  public Map<String, String> meanings() {
    return meanings;
  }

  /**
   * @param scopes the file's populations, in the order of the schemas
   */
  public void check(List<OclLevel> scopes, Findings findings) {
    ocl.use(scopes);
    unchecked.forEach(findings::unchecked);
    for (Invariant invariant : invariants) {
      CheckContext check = ocl.scopeOf(invariant.context).check().get();
      if (check.settings().ignored().test(invariant.id)) {
        continue;
      }
      for (Instance instance : check.population().ownInstances()) {
        if (instance.type().is(invariant.context)) {
          check.stopIfCancelled();
          evaluate(invariant, instance, findings);
        }
      }
    }
    ocl.use(List.of());
  }

  private void evaluate(Invariant invariant, Instance instance, Findings findings) {
    try {
      if (Boolean.FALSE.equals(ocl.evaluate(invariant.body, instance, null))) {
        ValueTrail trail = new ValueTrail(instance);
        ocl.evaluate(invariant.body, instance, trail);
        findings.onWhole(
            instance,
            null,
            invariant.severity,
            invariant.id,
            message(invariant, instance),
            trail.evidence());
      }
    } catch (RuntimeException | StackOverflowError e) {
      findings.unchecked(invariant.id, UserOcl.reason(e));
    }
  }

  private String message(Invariant invariant, Instance instance) {
    if (invariant.template().isEmpty()) {
      return invariant.clause.meaning().isEmpty()
          ? "this is false: " + invariant.clause.body().replaceAll("\\s+", " ")
          : invariant.clause.meaning();
    }
    return PLACEHOLDER
        .matcher(invariant.template())
        .replaceAll(
            found -> {
              Object value =
                  ocl.evaluate(
                      Objects.requireNonNull(invariant.placeholders.get(found.group(1))),
                      instance,
                      null);
              Object shown =
                  value == InstanceNavigation.invalid()
                      ? null
                      : value instanceof Collection<?> members
                          ? QueryResult.ordered(members).toArray()
                          : value;
              return Matcher.quoteReplacement(ValueText.of(shown));
            });
  }
}
