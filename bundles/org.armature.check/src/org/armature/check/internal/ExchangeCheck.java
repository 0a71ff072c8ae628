package org.armature.check.internal;

import java.util.List;
import org.armature.check.CheckRule;

/** Looks for one family of harm. It keeps no state, and is listed in {@link ExchangeChecks}. */
public interface ExchangeCheck {
  List<CheckRule> rules();

  default boolean appliesTo(Inspection file) {
    return file.isMim();
  }

  void check(Inspection file);
}
