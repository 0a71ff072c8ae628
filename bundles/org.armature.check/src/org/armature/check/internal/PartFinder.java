package org.armature.check.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.step.Assembly;
import org.armature.step.PartUsage;
import org.armature.step.PartView;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** Finds the part to which any instance belongs. */
final class PartFinder {
  /** No part is further from its points than this, and a search for none must end soon. */
  private static final int MOST_VISITED = 300;

  private static final int MOST_STEPS_DOWN = 6;

  /** The attributes that lead from a description towards what it describes. */
  private static final List<String> SUBJECTS =
      List.of(
          "of_shape",
          "definition",
          "represented_product_relation",
          "toleranced_shape_aspect",
          "toleranced_dimension",
          "applies_to",
          "dimension",
          "relating_shape_aspect",
          "of_product");

  private final Assembly assembly;
  private final Map<StepInstance, List<StepInstance>> users = new ConcurrentHashMap<>();

  PartFinder(Assembly assembly) {
    this.assembly = assembly;
  }

  /** Searches among the instance's users and theirs, the nearest first. */
  @Nullable String find(StepInstance instance) {
    Set<StepInstance> seen = new HashSet<>(List.of(instance));
    Deque<StepInstance> open = new ArrayDeque<>(seen);
    for (int visited = 0; visited < MOST_VISITED && !open.isEmpty(); visited++) {
      StepInstance next = open.remove();
      String part = described(next);
      if (part != null) {
        return part;
      }
      for (StepInstance user : users.computeIfAbsent(next, PartFinder::firstUsers)) {
        if (seen.add(user)) {
          open.add(user);
        }
      }
    }
    return null;
  }

  /** A point that thousands of curves share would otherwise use up the search on its own level. */
  private static List<StepInstance> firstUsers(StepInstance instance) {
    return instance.users().stream()
        .sorted(Comparator.comparing(user -> user.is("styled_item") || !user.isKnown()))
        .limit(instance.is("geometric_representation_item") ? 2 : 4)
        .toList();
  }

  private @Nullable String described(StepInstance start) {
    StepInstance subject = start;
    for (int step = 0; step < MOST_STEPS_DOWN && subject.exists(); step++) {
      PartUsage usage = assembly.usage(subject);
      PartView view = usage == null ? assembly.view(subject) : usage.child();
      view = view == null ? assembly.owner(subject) : view;
      if (view != null) {
        return view.toString();
      } else if (subject.is("product")) {
        return PartView.label(subject);
      }
      subject = subjectOf(subject);
    }
    return null;
  }

  private static StepInstance subjectOf(StepInstance description) {
    return SUBJECTS.stream()
        .map(description::ref)
        .filter(StepInstance::exists)
        .findFirst()
        .orElse(description.file().instance(null));
  }
}
