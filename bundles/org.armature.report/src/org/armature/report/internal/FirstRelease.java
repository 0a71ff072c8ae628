package org.armature.report.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.report.internal.KnownFindings.Entry;
import org.armature.validation.Finding;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.Fingerprints;
import org.armature.validation.rules.StructuralRule;

/** Recognises the findings of the first release, which has no fingerprints, in today's words. */
final class FirstRelease {
  private static final Pattern MISSING_SCHEMA = Pattern.compile("the schema (.+) is not at hand, ");

  private FirstRelease() {}

  /** Takes two entries of the same rule on the same instance. */
  static boolean isSame(Entry old, Entry fresh) {
    if (old.fingerprint() != null) {
      return false;
    } else if (old.rule().equals(StructuralRule.UNKNOWN_SCHEMA.id())) {
      Matcher named = MISSING_SCHEMA.matcher(old.message());
      String name = named.lookingAt() ? named.group(1) : null;
      return Fingerprints.ofUnknownSchema(name).equals(fresh.fingerprint());
    }
    return quotesSamePart(old, fresh) && quotesSameValues(old, fresh);
  }

  /** Its message for an EXPRESS rule was the deciding part, which is now evidence. */
  private static boolean quotesSamePart(Entry old, Entry fresh) {
    Finding.Evidence part = Findings.decidingPart(fresh.evidence());
    if (part == null) {
      return false;
    }
    String text = KnownFindings.asInJson(part.expression());
    return old.message().contains(text.substring(1, text.length() - 1) + " is " + part.value());
  }

  private static boolean quotesSameValues(Entry old, Entry fresh) {
    Set<String> values = new HashSet<>();
    fresh.evidence().forEach(fact -> values.add(spelt(fact)));
    return old.evidence().stream()
        .map(FirstRelease::spelt)
        .allMatch(fact -> values.contains(fact) || !old.message().contains(fact));
  }

  private static String spelt(Finding.Evidence fact) {
    return KnownFindings.asInJson(fact.expression() + " = " + fact.value());
  }
}
