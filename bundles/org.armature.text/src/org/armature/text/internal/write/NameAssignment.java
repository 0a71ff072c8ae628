package org.armature.text.internal.write;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.io.Limits;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.text.ArmLiterals;
import org.jspecify.annotations.Nullable;

/**
 * Decides which instances stand inline, and gives a legal name of its own to each that needs one.
 */
final class NameAssignment {
  private static final Pattern INSTANCE_NUMBER = Pattern.compile("#[0-9]+");

  private final List<Instance> own;
  private final int[] uses;
  private final @Nullable String[] labels;
  private final BitSet inline = new BitSet();
  private final Set<String> taken = new HashSet<>();

  /** Anchors are kept as text, so the instances in them keep their numbers. */
  private final Set<String> anchored = new HashSet<>();

  private final Map<String, Integer> lastSuffix = new HashMap<>();

  /**
   * Names a population's own instances.
   *
   * @param canStandInline tells whether an instance can be written with named attributes
   */
  NameAssignment(Population population, Predicate<Instance> canStandInline) {
    own = population.ownInstances();
    uses = new int[own.size()];
    labels = new String[own.size()];
    for (Instance instance : population.instances()) {
      // What an imported file uses needs its name, as if it were used twice.
      int weight = isOwn(instance) ? 1 : 2;
      Values.forEachReference(instance.values(), target -> count(target, weight));
      if (!isOwn(instance) && instance.label() != null) {
        taken.add(instance.label());
      }
    }
    for (String anchor : population.envelope().anchors()) {
      for (Matcher number = INSTANCE_NUMBER.matcher(anchor); number.find(); ) {
        anchored.add(number.group());
      }
    }
    chooseInline(canStandInline);
    keepLabels();
    List<Instance> unlabelled =
        own.stream()
            .filter(each -> labels[each.index()] == null && needsLabel(each, canStandInline))
            .toList();
    if (!unlabelled.isEmpty()) {
      population
          .instances()
          .forEach(instance -> Values.forEachLeaf(instance.values(), this::reserveDangling));
    }
    unlabelled.forEach(instance -> labels[instance.index()] = unique(stem(instance)));
  }

  /** A made-up name must not give a dangling reference a target. */
  private void reserveDangling(Object value) {
    if (value instanceof Values.Unresolved missing) {
      taken.add(missing.name());
    }
  }

  private void count(Instance target, int weight) {
    if (isOwn(target)) {
      uses[target.index()] += weight;
    }
  }

  private boolean isOwn(Instance instance) {
    return instance.index() >= 0
        && instance.index() < own.size()
        && own.get(instance.index()) == instance;
  }

  /**
   * Only what can be reached from a statement goes inline, so a cycle of nameless ones is named.
   */
  private void chooseInline(Predicate<Instance> canStandInline) {
    BitSet waiting = new BitSet();
    for (Instance instance : own) {
      waiting.set(
          instance.index(),
          isNameless(instance) && uses[instance.index()] == 1 && canStandInline.test(instance));
    }
    Deque<Instance> statements = new ArrayDeque<>();
    if (!waiting.isEmpty()) {
      own.stream().filter(instance -> !waiting.get(instance.index())).forEach(statements::add);
    }
    while (!statements.isEmpty()) {
      for (Object value : statements.remove().values()) {
        claim(value, 0, waiting, statements);
      }
    }
  }

  /** Part 21 numbers every instance, but remembers which ones stood inline. */
  private boolean isNameless(Instance instance) {
    Origin origin = instance.origin();
    return instance.name() == null
        || origin != null
            && origin.holder() != null
            && origin.label() == null
            && !anchored.contains(instance.name());
  }

  private void claim(
      @Nullable Object value, int depth, BitSet waiting, Deque<Instance> statements) {
    if (value instanceof Instance target && isOwn(target) && waiting.get(target.index())) {
      waiting.clear(target.index());
      if (depth + height(target.values()) > Limits.NESTING_DEPTH) {
        statements.add(target);
      } else {
        inline.set(target.index());
        claim(target.values(), depth, waiting, statements);
      }
    } else if (value instanceof Object[] elements) {
      for (Object element : elements) {
        claim(element, depth + 1, waiting, statements);
      }
    } else if (value instanceof Values.Typed typed) {
      claim(typed.value(), depth + 1, waiting, statements);
    }
  }

  private static int height(@Nullable Object value) {
    int below = 0;
    if (value instanceof Object[] elements) {
      for (Object element : elements) {
        below = Math.max(below, height(element));
      }
    }
    return value instanceof Values.Typed typed
        ? 1 + height(typed.value())
        : Values.isAggregate(value) ? 1 + below : 0;
  }

  private void keepLabels() {
    for (Instance instance : own) {
      String label = instance.label();
      if (label != null
          && !anchored.contains(instance.name())
          && ArmLiterals.isWord(label)
          && taken.add(label)) {
        labels[instance.index()] = label;
      }
    }
  }

  private boolean needsLabel(Instance instance, Predicate<Instance> canStandInline) {
    if (instance.label() != null) {
      return !anchored.contains(instance.name());
    }
    return instance.name() == null
        && !isInline(instance)
        && (uses[instance.index()] > 0 || !canStandInline.test(instance));
  }

  private static String stem(Instance instance) {
    String label = instance.label();
    List<InstanceType.Part> parts = instance.type().parts();
    String wish =
        label != null ? label : parts.size() == 1 ? Names.lower(parts.get(0).name()) : "instance";
    StringBuilder stem = new StringBuilder();
    wish.codePoints()
        .forEach(next -> stem.appendCodePoint(ArmLiterals.isWordPart(next) ? next : '_'));
    return ArmLiterals.isWord(stem.toString()) ? stem.toString() : "_" + stem;
  }

  private String unique(String stem) {
    String name = stem;
    while (!taken.add(name)) {
      name = stem + "_" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
    }
    return name;
  }

  boolean isInline(Instance instance) {
    return isOwn(instance) && inline.get(instance.index());
  }

  /** Its name as it is written; null if it needs none. */
  @Nullable String name(Instance instance) {
    String label = isOwn(instance) ? labels[instance.index()] : null;
    if (label != null) {
      return label;
    }
    String name = instance.name();
    return name == null || instance.number() != Instance.UNNUMBERED ? name : ArmLiterals.word(name);
  }
}
