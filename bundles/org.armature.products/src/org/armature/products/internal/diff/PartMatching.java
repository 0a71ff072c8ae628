package org.armature.products.internal.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.armature.products.ProductLabel;
import org.armature.products.internal.parts.Fact;
import org.armature.products.internal.parts.Part;
import org.armature.products.internal.parts.PartGraph;
import org.armature.products.internal.parts.Usage;
import org.armature.step.shape.ShapeFingerprint;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which part of the new file each of the old one has become: by its id, then by its name,
 * then by its content.
 */
final class PartMatching {
  private static final List<Function<ProductLabel, @Nullable Object>> KEYS =
      List.of(
          label -> Arrays.asList(label.id(), label.name(), label.version(), label.view()),
          label ->
              label.id() == null ? null : Arrays.asList(label.id(), label.version(), label.view()),
          label -> label.id() == null ? null : Arrays.asList(label.id(), label.version()),
          label -> label.id() == null ? null : Arrays.asList(label.id(), label.view()),
          ProductLabel::id,
          label -> label.name() == null ? label.id() : label.name());

  /** Each round finds the renamed assemblies of one more level. */
  private static final int MOST_ROUNDS = 8;

  private final PartGraph before;
  private final PartGraph after;
  private final Map<Part, Part> partners = new HashMap<>();
  private final Map<Part, Likeness> likenesses = new HashMap<>();
  private final List<Part> matched = new ArrayList<>();

  /**
   * What tells apart parts that have one name.
   *
   * @param content a hash of what it holds at every level, but for lengths
   * @param size stands for those lengths
   */
  private record Likeness(long content, double size) {}

  /** For each part, a number that stands for the places at which it is used. */
  private final Map<Part, Double> places = new HashMap<>();

  PartMatching(PartGraph before, PartGraph after) {
    this.before = before;
    this.after = after;
    for (Function<ProductLabel, @Nullable Object> key : KEYS) {
      matchBy(part -> key.apply(part.label()));
    }
    left(before.parts(), after.parts()).within(PartComparison::describeShape, this::byLikeness);
    int found = -1;
    for (int round = 0; round < MOST_ROUNDS && found < matched.size(); round++) {
      found = matched.size();
      left(before.parts(), after.parts()).within(this::components, this::byLikeness);
    }
  }

  /** The part that it is in the other file; null if it is in only one. */
  @Nullable Part partner(Part part) {
    return partners.get(part);
  }

  /** Equal for a part and its partner. */
  Object identity(Part part) {
    Part partner = partners.get(part);
    return partner == null ? part : Set.of(part, partner);
  }

  private @Nullable Object components(Part assembly) {
    return assembly.usages().isEmpty()
        ? null
        : assembly.usages().stream()
            .map(usage -> identity(usage.child()))
            .collect(Collectors.toSet());
  }

  private Pairing<Part> left(Collection<Part> olds, Collection<Part> news) {
    Predicate<Part> free = part -> !partners.containsKey(part);
    return new Pairing<>(
        olds.stream().filter(free).toList(),
        news.stream().filter(free).toList(),
        (old, now) -> {
          partners.put(old, now);
          partners.put(now, old);
          matched.add(old);
        });
  }

  /** Where several parts have one key, those in assemblies that match are matched first. */
  private void matchBy(Function<Part, @Nullable Object> key) {
    boolean[] ambiguous = {false};
    left(before.parts(), after.parts())
        .within(
            key,
            group -> {
              boolean single = group.olds().size() == 1 && group.news().size() == 1;
              ambiguous[0] |= !single;
              if (single) {
                group.rest(part -> 0);
              }
            });
    if (ambiguous[0]) {
      left(before.roots(), after.roots()).within(key, this::byLikeness);
      int done = descend(0, key);
      left(before.parts(), after.parts()).within(key, this::byLikeness);
      descend(done, key);
    }
  }

  private int descend(int from, Function<Part, @Nullable Object> key) {
    for (int i = from; i < matched.size(); i++) {
      Part old = matched.get(i);
      left(children(old), children(Objects.requireNonNull(partners.get(old))))
          .within(key, this::byLikeness);
    }
    return matched.size();
  }

  private static List<Part> children(Part assembly) {
    return assembly.usages().stream().map(Usage::child).distinct().toList();
  }

  private void byLikeness(Pairing<Part> group) {
    if (likenesses.isEmpty()) {
      measure(before);
      measure(after);
    }
    ToDoubleFunction<Part> size = part -> likeness(part).size;
    ToDoubleFunction<Part> placed = part -> likeness(part).size + places.getOrDefault(part, 0.0);
    ToDoubleFunction<Part> rounding = part -> 1e-12 * (1 + Math.abs(placed.applyAsDouble(part)));
    group
        .within(
            part -> likeness(part).content,
            alike ->
                alike
                    .near(placed, rounding, (old, now) -> true)
                    .near(placed, part -> 2 * PartComparison.noise(part), (old, now) -> true)
                    .near(size, PartComparison::noise, (old, now) -> true))
        .rest(placed);
  }

  private Likeness likeness(Part part) {
    return likenesses.getOrDefault(part, new Likeness(0, 0));
  }

  private void measure(PartGraph graph) {
    List<Part> order = new ArrayList<>(graph.topDown());
    Collections.reverse(order);
    Map<Part, Integer> uses = new HashMap<>();
    for (Part part : order) {
      long content = part.shape() == null ? 0 : part.shape().structure();
      for (Fact fact : part.facts()) {
        content +=
            31L
                * fact.name().hashCode()
                * (fact.kind() == Fact.Kind.VALIDATION
                    ? 1
                    : fact.value().toString().hashCode() | 1);
      }
      double size = shapeDigest(part);
      for (Usage usage : part.usages()) {
        Likeness child = likeness(usage.child());
        double place = UsageChanges.digest(usage);
        content +=
            Long.rotateLeft(child.content * 31 + usage.child().label().shortName().hashCode(), 17)
                + usage.quantity().hashCode();
        size += (child.size + place) / 3 / part.usages().size();
        places.merge(usage.child(), place, Double::sum);
        uses.merge(usage.child(), 1, Integer::sum);
      }
      likenesses.put(part, new Likeness(content, size));
    }
    uses.forEach((part, count) -> places.computeIfPresent(part, (key, sum) -> sum / count));
  }

  private static double shapeDigest(Part part) {
    ShapeFingerprint shape = part.shape();
    return shape == null ? 0 : shape.digest();
  }
}
