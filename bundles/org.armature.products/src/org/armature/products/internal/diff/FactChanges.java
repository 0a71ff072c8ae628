package org.armature.products.internal.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.armature.contents.Differences.Subject;
import org.armature.products.internal.parts.Fact;
import org.armature.products.internal.pmi.Target;
import org.armature.step.ShapeUnits;
import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/** Compares what two files say of one part: its properties, its relationships and its PMI. */
final class FactChanges {
  private final PartComparison part;
  private final PartMatching matching;
  private final Changes changes;
  private final boolean sameShape;
  private final boolean unitAlone;
  private boolean restated;

  /**
   * @param sameShape whether the faces of annotations can be compared
   * @param unitAlone whether the unit has changed, which then accounts for each number in it
   */
  FactChanges(
      PartComparison part,
      PartMatching matching,
      Changes changes,
      boolean sameShape,
      boolean unitAlone) {
    this.part = part;
    this.matching = matching;
    this.changes = changes;
    this.sameShape = sameShape;
    this.unitAlone = unitAlone;
  }

  /**
   * @param derived whether to compare what follows from the geometry, which is only news if that is
   *     the same
   * @return whether any of that has changed
   */
  boolean report(boolean derived) {
    Predicate<Fact> wanted = fact -> derived || fact.kind() != Fact.Kind.VALIDATION;
    List<Fact> news = part.now.facts().stream().filter(wanted).toList();
    List<Fact> olds = relabelled(part.old.facts().stream().filter(wanted).toList(), news);
    ToDoubleFunction<Fact> digest = fact -> fact.value().digest();
    Pairing<Fact> left =
        new Pairing<Fact>(olds, news, (old, now) -> {})
            .within(
                fact -> List.of(topic(fact), fact.value().outline()),
                alike -> {
                  alike.near(digest, fact -> fact.value().slack(part.noise()), this::isSame);
                  alike.within(
                      fact -> unitAlone ? fact.value().numbers() : null,
                      written -> written.rest(digest));
                })
            .then(this::report)
            .within(fact -> fact.target() == null ? null : topic(fact), this::byPlace)
            .within(
                fact ->
                    fact.target() == null ? null : List.of(topic(fact), fact.value().toString()),
                moved -> moved.rest(digest))
            .within(fact -> fact.target() == null ? null : fact.kind(), this::byPlace)
            .within(this::topic, alike -> alike.rest(digest));
    left.olds().forEach(old -> report(old, null));
    left.news().forEach(now -> report(null, now));
    return restated;
  }

  /** A datum that has a new letter is one change, and not one for each frame that refers to it. */
  private List<Fact> relabelled(List<Fact> olds, List<Fact> news) {
    Predicate<Fact> isDatum = fact -> fact.kind() == Fact.Kind.PMI && fact.name().equals("datum");
    Function<Fact, String> letter = fact -> fact.value().words().get(0).toString();
    Map<String, String> letters = new HashMap<>();
    Pairing<Fact> datums =
        new Pairing<Fact>(
                olds.stream().filter(isDatum).toList(),
                news.stream().filter(isDatum).toList(),
                (old, now) -> {})
            .within(letter::apply, same -> same.rest(fact -> 0))
            .then((old, now) -> letters.put(letter.apply(old), letter.apply(now)));
    byPlace(datums);
    if (datums.olds().size() == 1 && datums.news().size() == 1) {
      datums.rest(fact -> 0);
    }
    return letters.isEmpty()
        ? olds
        : olds.stream()
            .map(fact -> isDatum.test(fact) ? fact : fact.with(fact.value().relabelled(letters)))
            .toList();
  }

  private Object topic(Fact fact) {
    return List.of(
        fact.kind(), fact.name(), fact.other() == null ? "" : matching.identity(fact.other()));
  }

  private void byPlace(Pairing<Fact> annotations) {
    annotations.within(
        fact -> centre(fact) == null ? null : "",
        placed ->
            placed.near(
                fact -> Objects.requireNonNull(centre(fact)).x(),
                fact -> 2 * part.noise(),
                this::isAtSamePlace));
  }

  private static @Nullable Vector3 centre(Fact fact) {
    return fact.target() == null ? null : fact.target().centre();
  }

  private boolean isSame(Fact old, Fact now) {
    return old.value().hasAmountsOf(now.value(), part.noise())
        && (!sameShape || isAtSamePlace(old, now));
  }

  private boolean isAtSamePlace(Fact old, Fact now) {
    Target one = old.target();
    Target other = now.target();
    return one == null
        || other == null
        || one.names().size() == other.names().size()
            && (one.centre() == null
                || other.centre() == null
                || one.centre().distance(other.centre()) <= 2 * part.noise());
  }

  private void report(@Nullable Fact old, @Nullable Fact now) {
    Fact any = Objects.requireNonNull(now != null ? now : old);
    restated |= any.kind() == Fact.Kind.VALIDATION;
    boolean sameWords =
        old != null && now != null && old.value().toString().equals(now.value().toString());
    String before = describe(old, sameWords);
    String after = describe(now, sameWords);
    String name =
        (any.kind() == Fact.Kind.PMI ? any.name().replace('_', ' ') : any.name())
            + (any.other() == null ? "" : " " + any.other().label().shortName());
    String values =
        before != null && after != null
            ? Changes.arrow(before, after)
            : Objects.requireNonNullElse(before, Objects.toString(after));
    String place = any.target() == null || sameWords ? "" : ", on " + any.target().words();
    Subject subject =
        switch (any.kind()) {
          case STOCK, RELATIONSHIP -> Subject.RELATIONSHIP;
          case PMI -> Subject.PMI;
          default -> Subject.PROPERTY;
        };
    changes.add(
        subject, part.now, before, after, (values.isEmpty() ? name : name + ": " + values) + place);
  }

  /**
   * @param inFull whether to add the faces of an annotation
   */
  private static @Nullable String describe(@Nullable Fact fact, boolean inFull) {
    if (fact == null) {
      return null;
    }
    Target target = fact.target();
    Vector3 centre = centre(fact);
    return fact.value()
        + (!inFull || target == null
            ? ""
            : " on "
                + target.words()
                + (centre == null ? "" : " about " + ShapeUnits.rounded(centre) + " mm"));
  }
}
