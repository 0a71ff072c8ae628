package org.armature.text.internal.read;

import static org.armature.validation.rules.StructuralRule.DUPLICATE_NAME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Span;
import org.armature.text.ArmLiterals;
import org.armature.text.internal.parser.ArmScanner;
import org.armature.text.internal.parser.StatementExtent;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** The instance names of a file and its imports. All are declared before any value is read. */
final class InstanceNames {
  /** Comparisons of names for one file's suggestions, so that many faults stay quick to report. */
  private static final int SUGGESTION_BUDGET = 1_000_000;

  private record Dangling(
      String name, Span span, @Nullable String instance, @Nullable String attribute) {}

  private final Map<String, Instance> names = new LinkedHashMap<>();
  private final Set<String> inBrokenText = new HashSet<>();
  private final List<Dangling> dangling = new ArrayList<>();
  private final ArmText root;
  private boolean open;

  /**
   * @param root the first file, which gets all findings
   */
  InstanceNames(ArmText root) {
    this.root = root;
  }

  /**
   * Makes an opaque instance for each statement that names one.
   *
   * @param via the import that leads to the file, or null for the first file
   */
  @Nullable Instance[] declare(ArmText source, ImportedFiles.@Nullable ImportedFile via) {
    open |= source.isCutOff();
    @Nullable Instance[] declared = new Instance[source.extents().size()];
    for (int i = 0; i < declared.length; i++) {
      StatementExtent extent = source.extents().get(i);
      String name = extent.name();
      if (name != null) {
        long number = ArmLiterals.instanceNumber(name);
        Instance instance = new Instance(number);
        Span span = source.lines().span(extent.start(), extent.start());
        instance.setPosition(span.line(), span.column());
        if (number < 0 || via != null) {
          instance.setOrigin(
              new Origin(
                  number < 0 ? name : null, via == null ? null : source.path(), null, 0, Map.of()));
        }
        declared[i] = instance;
        Instance first = names.putIfAbsent(name, instance);
        if (first != null) {
          reportDuplicate(first, source, extent, via);
        }
      }
    }
    return declared;
  }

  private void reportDuplicate(
      Instance first,
      ArmText source,
      StatementExtent second,
      ImportedFiles.@Nullable ImportedFile via) {
    Origin origin = first.origin();
    Object firstFile = origin == null ? null : origin.file();
    String name = String.valueOf(second.name());
    String taken = "the name " + ArmLiterals.excerpt(name) + " is ";
    Span head = source.lines().span(second.start(), second.nameEnd());
    if (via == null) {
      root.error(head, DUPLICATE_NAME, name, taken + "already used on line " + first.span().line());
    } else if (firstFile == null) {
      String where = ArmLiterals.string(via.spelling()) + ", line " + head.line();
      root.error(
          first.span(), DUPLICATE_NAME, name, taken + "also used in the imported file " + where);
    } else if (!firstFile.equals(source.path())) {
      String where = firstFile + " and " + source.path();
      root.error(via.place(), DUPLICATE_NAME, null, taken + "used in two imported files, " + where);
    }
  }

  @Nullable Instance find(String name) {
    return names.get(name);
  }

  /** Notes that any name may exist, in text that could not be read. */
  void open() {
    open = true;
  }

  /** Any word in a broken statement may have been meant to name an instance. */
  void noteBroken(ArmText source, StatementExtent extent) {
    ArmScanner scanner = new ArmScanner(source.text(), extent.start(), extent.end());
    while (scanner.end() < extent.end()) {
      if (scanner.next().isName()) {
        inBrokenText.add(scanner.token().name());
      }
    }
  }

  void noteDangling(String name, Span span, @Nullable Instance owner, @Nullable Slot slot) {
    dangling.add(
        new Dangling(
            name, span, owner == null ? null : owner.name(), slot == null ? null : slot.name()));
  }

  /** Reports the references to names that are certain not to exist. */
  void reportDangling(Findings findings) {
    Map<String, String> suggestions = new HashMap<>();
    for (Dangling reference : open ? List.<Dangling>of() : dangling) {
      String name = reference.name();
      if (inBrokenText.contains(name)) {
        continue;
      }
      if (!name.startsWith("#")
          && (suggestions.isEmpty()
              || suggestions.size() < SUGGESTION_BUDGET / (names.size() + 1))) {
        suggestions.computeIfAbsent(name, misspelt -> Names.suggestion(misspelt, names.keySet()));
      }
      Span span = reference.span();
      findings.add(
          new Finding(
              Severity.ERROR,
              StructuralRule.UNRESOLVED_REFERENCE.id(),
              reference.instance(),
              reference.attribute(),
              span.line(),
              span.column(),
              span.length(),
              "no instance is named "
                  + ArmLiterals.excerpt(name)
                  + suggestions.getOrDefault(name, ""),
              List.of()));
    }
  }
}
