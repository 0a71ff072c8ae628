package org.armature.products.internal.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.armature.contents.Differences.Kind;
import org.armature.contents.Differences.Subject;
import org.armature.products.internal.parts.Part;
import org.armature.products.internal.parts.Tally;
import org.armature.products.internal.parts.Usage;
import org.armature.step.Frame;
import org.armature.step.ShapeUnits;
import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/** Compares the components of one assembly, and their places. */
final class UsageChanges {
  /** In radians. Directions are written with as few as six digits. */
  private static final double LEAST_TURN = 1e-5;

  private static final Vector3 SLANT = new Vector3(0.2763, 0.3318, 0.3919);

  private final PartComparison assembly;
  private final PartMatching matching;
  private final Changes changes;
  private int unreadable;

  UsageChanges(PartComparison assembly, PartMatching matching, Changes changes) {
    this.assembly = assembly;
    this.matching = matching;
    this.changes = changes;
  }

  /** A component with no placement stands at the origin. */
  private static Frame place(Usage usage) {
    return Objects.requireNonNullElse(usage.motion(), Frame.IDENTITY);
  }

  /** A number that is nearly the same for places that are. */
  static double digest(Usage usage) {
    Frame place = place(usage);
    return place.origin().dot(SLANT) + 1e-2 * place.turned(SLANT).dot(new Vector3(0.6, -0.3, 0.1));
  }

  /** How many placements could not be compared. */
  int unreadable() {
    return unreadable;
  }

  /**
   * @param scale what the old lengths are multiplied by first
   */
  void report(double scale) {
    Map<Object, List<List<Usage>>> byComponent = new LinkedHashMap<>();
    List<Part> sides = List.of(assembly.old, assembly.now);
    for (int side = 0; side < sides.size(); side++) {
      for (Usage usage : sides.get(side).usages()) {
        byComponent
            .computeIfAbsent(
                matching.identity(usage.child()),
                key -> List.of(new ArrayList<>(1), new ArrayList<>(1)))
            .get(side)
            .add(side == 0 ? usage.scaled(scale) : usage);
      }
    }
    byComponent.values().forEach(both -> compare(both.get(0), both.get(1)));
  }

  private void compare(List<Usage> olds, List<Usage> news) {
    Part component = (news.isEmpty() ? olds : news).get(0).child();
    Tally before = Tally.of(olds);
    Tally after = Tally.of(news);
    if (!before.isLike(after)) {
      Kind kind =
          news.size() > olds.size()
              ? Kind.ADDED
              : news.size() < olds.size() ? Kind.REMOVED : Kind.CHANGED;
      String old = olds.isEmpty() ? null : before.toString();
      String now = news.isEmpty() ? null : after.toString();
      changes.addInAssembly(
          kind,
          Subject.USAGE,
          component,
          assembly.now,
          old,
          now,
          "quantity " + Changes.arrow(Objects.toString(old, "0"), Objects.toString(now, "0")));
    }
    // A placement is the motion between two frames, and each of them has its noise.
    double noise = 2 * Math.max(assembly.noise(), PartComparison.noise(component));
    ToDoubleFunction<Usage> slack = usage -> noise + 1e-9 * place(usage).origin().length();
    BiPredicate<Usage, Usage> same = (old, now) -> !isMoved(old, now, noise) && !isTurned(old, now);
    ToDoubleBiFunction<Usage, Usage> apart =
        (old, now) ->
            place(old).origin().distance(place(now).origin()) + place(old).angleTo(place(now));
    new Pairing<>(olds, news, (old, now) -> compare(old, now, noise))
        .within(
            usage -> Objects.toString(usage.designator(), ""),
            named -> named.near(UsageChanges::digest, slack, same))
        .within(Usage::designator, named -> named.rest(UsageChanges::digest, apart))
        .near(UsageChanges::digest, slack, same)
        .rest(UsageChanges::digest, apart);
  }

  private static boolean isMoved(Usage old, Usage now, double noise) {
    return place(old).origin().distance(place(now).origin())
        > noise + 1e-9 * place(old).origin().length();
  }

  private static boolean isTurned(Usage old, Usage now) {
    return place(old).angleTo(place(now)) > LEAST_TURN;
  }

  private void compare(Usage old, Usage now, double noise) {
    if (!Objects.equals(old.designator(), now.designator())) {
      changes.addInAssembly(
          Changes.kindOf(old.designator(), now.designator()),
          Subject.PROPERTY,
          now.child(),
          assembly.now,
          old.designator(),
          now.designator(),
          "reference designator " + Changes.arrow(old.designator(), now.designator()));
    }
    if (old.placed() && old.motion() == null || now.placed() && now.motion() == null) {
      unreadable++;
      if (old.motion() == null && now.motion() == null) {
        return;
      }
    } else if (!isMoved(old, now, noise) && !isTurned(old, now)) {
      return;
    }
    Kind kind = Changes.kindOf(describe(old), describe(now));
    String name = now.designator() == null ? "" : now.designator() + " ";
    changes.addInAssembly(
        kind,
        Subject.PLACEMENT,
        now.child(),
        assembly.now,
        describe(old),
        describe(now),
        name + motion(old, now, noise));
  }

  private static String motion(Usage old, Usage now, double noise) {
    if (old.motion() == null || now.motion() == null) {
      return Changes.arrow(describe(old), describe(now));
    }
    Frame from = place(old);
    Frame to = place(now);
    StringJoiner words = new StringJoiner(" and ");
    if (isMoved(old, now, noise)) {
      words.add("moved " + ShapeUnits.rounded(from.origin().distance(to.origin())) + " mm");
    }
    if (isTurned(old, now)) {
      double volume = from.x().cross(from.y()).dot(from.z()) - to.x().cross(to.y()).dot(to.z());
      words.add(
          Math.abs(volume) > LEAST_TURN
              ? "scaled or mirrored"
              : "turned " + ShapeUnits.rounded(Math.toDegrees(from.angleTo(to))) + "°");
    }
    String end = ShapeUnits.rounded(to.origin());
    return words
        + (isMoved(old, now, noise)
            ? ", from " + ShapeUnits.rounded(from.origin()) + " to " + end
            : ", at " + end);
  }

  private static @Nullable String describe(Usage usage) {
    Frame place = usage.motion();
    if (place == null) {
      return usage.placed() ? "a placement that cannot be read" : null;
    }
    return "at %s mm, z along %s, x along %s"
        .formatted(
            ShapeUnits.rounded(place.origin()),
            ShapeUnits.rounded(place.z()),
            ShapeUnits.rounded(place.x()));
  }
}
