package org.armature.check.internal.judgement;

import java.util.List;
import org.armature.schema.Names;

/** Ids of rules in any letter case, in which {@code *} stands for any text. */
public final class RulePatterns {
  private final List<String> ids;

  /**
   * @param text the ids, with spaces between them
   */
  RulePatterns(String text) {
    ids = text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  public List<String> ids() {
    return ids;
  }

  public boolean matches(String rule) {
    for (String id : ids) {
      if (Names.fits(rule, id)) {
        return true;
      }
    }
    return false;
  }
}
