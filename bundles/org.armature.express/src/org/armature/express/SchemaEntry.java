package org.armature.express;

import java.nio.file.Path;
import java.util.List;
import org.armature.express.internal.store.Edition;
import org.jspecify.annotations.Nullable;

/**
 * A schema in a file, as far as a scan of the tokens tells.
 *
 * @param identifier the object identifier after its name or in the remarks before it, or an empty
 *     string
 * @param document the ISO working group's document number in the remarks before it, or 0
 * @param entities how many entities it declares itself
 * @param imports the upper-case names of the schemas that its interfaces name
 */
public record SchemaEntry(
    String name, Path file, String identifier, int document, int entities, List<String> imports) {
  /** Such as {@code AP242 edition 3}; null unless its text tells more than its name does. */
  public @Nullable String edition() {
    Edition edition = Edition.of(this);
    return edition == null || edition.name().equalsIgnoreCase(name) ? null : edition.toString();
  }
}
