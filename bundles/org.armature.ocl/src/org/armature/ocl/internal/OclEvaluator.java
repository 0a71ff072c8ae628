package org.armature.ocl.internal;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.ocl.OclLevel;
import org.armature.schema.Attribute;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.validation.rules.RulesException;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.ocl.expressions.OCLExpression;
import org.jspecify.annotations.Nullable;

/** One Eclipse OCL with what it has parsed so far. One thread uses it at a time. */
public final class OclEvaluator {
  private final List<Schema> schemas;
  private final OclParser parser;
  private final InstanceNavigation navigation;
  private final Map<OclRule, Map<String, OCLExpression<EClassifier>>> parsed =
      new IdentityHashMap<>();

  public OclEvaluator(Vocabulary vocabulary) {
    schemas = vocabulary.schemas();
    synchronized (OclParser.LOCK) {
      SchemaClasses classes = new SchemaClasses(vocabulary);
      parser = new OclParser(classes, new IdentityHashMap<>());
      navigation = new InstanceNavigation(classes, this::derive);
    }
  }

  /** Sets the populations that expressions see, one for each schema. */
  public void use(List<OclLevel> levels) {
    navigation.use(levels);
  }

  /** Evaluates an expression that has no {@code self}. */
  public @Nullable Object query(String expression) throws RulesException {
    return navigation.evaluate(parser.parse(null, expression), null, null, false);
  }

  /** Whether the rule is false for an instance or a typed value. */
  boolean violates(OclRule rule, Object self, @Nullable ValueTrail trail) throws RulesException {
    OCLExpression<EClassifier> body = parse(rule, rule.clause().body());
    return Boolean.FALSE.equals(navigation.evaluate(body, self, trail, rule.inEcorePackage()));
  }

  /** The value of a bundled schema's derived attribute, which a definition gives. */
  private @Nullable Object derive(Instance instance, Attribute attribute) {
    for (OclRule definition :
        BundledOcl.of(OclNames.schemaOf(attribute.owner(), schemas)).definitions()) {
      if (attribute.name().equals(definition.clause().tags().get("derives"))
          && OclTypes.is(instance.type(), definition.context())) {
        try {
          return value(definition, definition.clause().name(), instance, null);
        } catch (RulesException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    throw new IllegalStateException(attribute + " is derived, and its schema is not at hand");
  }

  /** The value of an expression in the rule's message. */
  @Nullable Object value(OclRule rule, String text, Object self, @Nullable ValueTrail trail)
      throws RulesException {
    return navigation.evaluate(parse(rule, text), self, trail, false);
  }

  OCLExpression<EClassifier> parse(OclRule rule, String text) throws RulesException {
    var known = parsed.computeIfAbsent(rule, key -> new HashMap<>());
    if (!known.containsKey(text)) {
      known.put(text, parser.parse(rule, text));
    }
    return Objects.requireNonNull(known.get(text));
  }

  public static boolean isInvalid(@Nullable Object value) {
    return value == InstanceNavigation.invalid();
  }

  /** Why an evaluation broke off, for the user. */
  public static String reason(Throwable failure) {
    return failure instanceof StackOverflowError
        ? "it recurses too deeply"
        : String.valueOf(failure.getMessage());
  }
}
