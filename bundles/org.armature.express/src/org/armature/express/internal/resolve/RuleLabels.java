package org.armature.express.internal.resolve;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.parse.PlacedName;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** Makes the ids of one declaration's rules. */
final class RuleLabels {
  private static final Pattern CONVENTIONAL = Pattern.compile("(?i)[wu]r\\d+[a-z]?");

  private final String owner;
  private final Set<String> written = new HashSet<>();
  private final Set<String> given = new HashSet<>();

  /** Takes every label in the declaration, with null for a rule that has none. */
  RuleLabels(String owner, Stream<@Nullable Name> labels) {
    this.owner = owner;
    labels.filter(Objects::nonNull).forEach(label -> written.add(PlacedName.key(label)));
  }

  /** A rule without a label goes by its kind and place, such as WR3. No id is given twice. */
  String id(@Nullable Name label, String kind, int index) {
    String wanted = label == null ? kind + (index + 1) : label.getText();
    String base = CONVENTIONAL.matcher(wanted).matches() ? Names.upper(wanted) : wanted;
    String unique = base;
    for (int n = 2;
        (label == null || n > 2) && written.contains(Names.lower(unique))
            || !given.add(Names.lower(unique));
        n++) {
      unique = base + "_" + n;
    }
    return owner + "." + unique;
  }
}
