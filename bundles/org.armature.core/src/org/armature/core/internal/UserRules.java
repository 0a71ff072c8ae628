package org.armature.core.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armature.validation.InputException;

/** The user's own OCL invariants. */
final class UserRules {
  private final List<Path> files;

  UserRules(List<Path> files) {
    this.files = files;
  }

  /** Reports the mistakes that show without a schema. */
  void verify() throws IOException {
    if (!files.isEmpty()) {
      throw new InputException(files.get(0) + ": rules files are not supported");
    }
  }

  /** Adds the findings, and gives what each rule means by its id. */
  Map<String, String> check(Loaded loaded) throws IOException {
    verify();
    return Map.of();
  }
}
