package org.armature.ide;

import java.nio.file.Path;
import org.armature.core.pipeline.Options;
import org.armature.schema.Names;

/**
 * What the user of an editor has chosen.
 *
 * @param part21 whose findings a Part 21 file gets; any other file gets those of {@code validate}
 * @param options as on the command line
 */
public record EditorSettings(Command part21, Options options) {
  /** The commands that give findings. */
  public enum Command {
    CHECK,
    VALIDATE;

    /** The word that users give. */
    @Override
    public String toString() {
      return Names.lower(name());
    }
  }

  /** Whether a change to this file, given by its absolute path, may change any file's findings. */
  public boolean definesRules(Path file) {
    return EditorText.isSchema(file)
        || options.rules().stream()
            .anyMatch(rules -> rules.toAbsolutePath().normalize().equals(file));
  }
}
