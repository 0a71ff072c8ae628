package org.armature.ocl.internal;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;
import org.armature.schema.data.Values;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Turns a failed rule into a finding: its message with the values filled in, and the values that
 * the rule read. In a message, {@code {a.b}} is the value at that path; {@code {a.b|c}} shows an
 * instance by its attribute c unless it has a name of its own.
 */
public final class FailureMessage {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w.]+)(?:\\|(\\w+))?}");

  private final OclRule rule;
  private final Instance instance;
  private final Object self;
  private final Map<String, String> details;
  private final ValueTrail trail;

  /**
   * @param self the instance, or the typed value in it, for which the rule is false
   * @param details values for placeholders that are no attributes
   */
  public FailureMessage(OclRule rule, Instance instance, Object self, Map<String, String> details) {
    this.rule = rule;
    this.instance = instance;
    this.self = self;
    this.details = details;
    trail = new ValueTrail(instance);
    GraphRule graph = rule.bulk();
    if (graph != null) {
      follow(graph.from().name());
      follow(graph.to().name());
    }
  }

  public ValueTrail trail() {
    return trail;
  }

  public void report(Findings findings) {
    String template = rule.clause().tags().getOrDefault("message", rule.clause().meaning());
    String message =
        PLACEHOLDER
            .matcher(template)
            .replaceAll(found -> Matcher.quoteReplacement(fill(found.group(1), found.group(2))));
    findings.onWhole(
        instance,
        rule.clause().tags().get("attribute"),
        rule.severity(),
        rule.id(),
        message.strip(),
        trail.evidence());
  }

  private String fill(String path, @Nullable String shownBy) {
    if (details.containsKey(path)) {
      return details.get(path);
    }
    Object value = self instanceof Values.Typed ? self : follow(path);
    if (value instanceof Instance target) {
      boolean named = target.number() == Instance.UNNUMBERED && target.label() != null;
      return shownBy != null && !named && target.get(shownBy) instanceof String text
          ? text
          : InstanceText.of(target);
    }
    return ValueText.of(value instanceof Values.Typed typed ? typed.value() : value);
  }

  private @Nullable Object follow(String path) {
    Object value = instance;
    for (String step : path.split("\\.")) {
      Slot slot = value instanceof Instance holder ? holder.type().slot(step) : null;
      if (slot == null || !(value instanceof Instance holder)) {
        return Values.Marker.UNREADABLE;
      }
      trail.read(holder, slot);
      value = holder.get(slot);
    }
    return value;
  }
}
