package org.armature.ocl.internal;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.ocl.OclQuery;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/** Turns a failed rule into a finding: its message filled in, and the values that the rule read. */
final class FailureMessage {
  /** An expression in braces, and after a bar how to show the instance that it gives. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{([A-Za-z_][^{}]*?)(?:\\|(\\w+))?}");

  private FailureMessage() {}

  /** The OCL in a rule's message. */
  static List<String> expressions(OclRule rule) {
    return PLACEHOLDER
        .matcher(template(rule))
        .results()
        .map(found -> found.group(1))
        .filter(text -> !isDetail(rule, text))
        .toList();
  }

  /**
   * @param self the instance, or the typed value in it, for which the rule is false
   * @param detail what a graph pass has to say about the failure
   */
  static void report(
      OclEvaluator ocl,
      OclRule rule,
      Instance instance,
      Object self,
      @Nullable String detail,
      Findings findings)
      throws RulesException {
    ValueTrail trail = new ValueTrail(instance);
    GraphRule graph = rule.bulk();
    if (graph == null) {
      // Tracking the values costs more than the rule, so only a failure pays for it.
      ocl.violates(rule, self, trail);
    } else {
      trail.read(instance, instance.type().slot(graph.from()));
      trail.read(instance, instance.type().slot(graph.to()));
    }
    StringBuilder message = new StringBuilder();
    Matcher found = PLACEHOLDER.matcher(template(rule));
    while (found.find()) {
      String expression = found.group(1);
      String shownBy = found.group(2);
      found.appendReplacement(message, "");
      if (isDetail(rule, expression)) {
        message.append(detail);
      } else if (shownBy == null) {
        message.append(text(ocl.value(rule, expression, self, null)));
      } else {
        // The message may leave out the instance's name, so the evidence gives it.
        message.append(text(ocl.value(rule, expression, self, trail), shownBy));
      }
    }
    found.appendTail(message);
    findings.onWhole(
        instance,
        rule.clause().tags().get("attribute"),
        rule.severity(),
        rule.id(),
        template(rule).isEmpty()
            ? defaultMessage(rule.clause())
            : message.toString().stripTrailing(),
        trail.evidence());
  }

  private static String template(OclRule rule) {
    return rule.clause().definition() ? "" : rule.clause().tags().getOrDefault("message", "");
  }

  private static boolean isDetail(OclRule rule, String placeholder) {
    GraphRule graph = rule.bulk();
    return graph != null && graph.placeholder().equals(placeholder);
  }

  private static String defaultMessage(OclClause clause) {
    return clause.meaning().isEmpty()
        ? "this is false: " + clause.body().replaceAll("\\s+", " ")
        : clause.meaning();
  }

  private static String text(@Nullable Object value) {
    return value instanceof Collection<?> members
        ? ValueText.of(OclQuery.ordered(members).toArray())
        : ValueText.of(OclEvaluator.isInvalid(value) ? null : value);
  }

  private static String text(@Nullable Object value, String shownBy) {
    if (value instanceof Instance instance) {
      return InstanceText.of(instance, shownBy);
    }
    return OclEvaluator.isInvalid(value) ? "?" : text(value);
  }
}
