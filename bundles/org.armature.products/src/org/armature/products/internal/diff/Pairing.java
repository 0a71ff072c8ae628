package org.armature.products.internal.diff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs the things of an old and a new list, in passes that each take from what is left. */
final class Pairing<T> {
  private static final int MOST_BY_DISTANCE = 30;

  private final List<T> olds;
  private final List<T> news;
  private final BiConsumer<T, T> paired;

  Pairing(Collection<T> olds, Collection<T> news, BiConsumer<T, T> paired) {
    this.olds = new ArrayList<>(olds);
    this.news = new ArrayList<>(news);
    this.paired = paired;
  }

  List<T> olds() {
    return olds;
  }

  List<T> news() {
    return news;
  }

  /** Goes on with the same lists, but tells another of the pairs. */
  Pairing<T> then(BiConsumer<T, T> other) {
    return new Pairing<>(olds, news, other);
  }

  /**
   * Lets each group of things with one key be paired among itself.
   *
   * @param key null keeps a thing out of this pass
   */
  Pairing<T> within(Function<T, @Nullable Object> key, Consumer<Pairing<T>> passes) {
    if (olds.isEmpty() || news.isEmpty()) {
      return this;
    }
    Map<@Nullable Object, Pairing<T>> groups = new LinkedHashMap<>();
    Function<@Nullable Object, Pairing<T>> empty =
        any -> new Pairing<>(List.of(), List.of(), paired);
    olds.forEach(one -> groups.computeIfAbsent(key.apply(one), empty).olds.add(one));
    news.forEach(one -> groups.computeIfAbsent(key.apply(one), empty).news.add(one));
    olds.clear();
    news.clear();
    groups.forEach(
        (shared, group) -> {
          if (shared != null && !group.olds.isEmpty() && !group.news.isEmpty()) {
            passes.accept(group);
          }
          olds.addAll(group.olds);
          news.addAll(group.news);
        });
    return this;
  }

  /**
   * Pairs things that are the same but for noise. Sorting by the digest keeps this from comparing
   * each with all.
   *
   * @param slack how far the digest of a thing that is the same can be from this one's
   */
  Pairing<T> near(ToDoubleFunction<T> digest, ToDoubleFunction<T> slack, BiPredicate<T, T> same) {
    if (olds.isEmpty() || news.isEmpty()) {
      return this;
    }
    sort(olds, digest);
    double[] digests = sort(news, digest);
    BitSet taken = new BitSet();
    List<T> left = new ArrayList<>();
    int first = 0;
    for (T old : olds) {
      double own = digest.applyAsDouble(old);
      double reach = slack.applyAsDouble(old);
      while (first < digests.length && (taken.get(first) || digests[first] < own - reach)) {
        first++;
      }
      int next = first;
      while (next < digests.length
          && !(digests[next] > own + reach)
          && !same.test(old, news.get(next))) {
        next = taken.nextClearBit(next + 1);
      }
      if (next < digests.length && !(digests[next] > own + reach)) {
        taken.set(next);
        paired.accept(old, news.get(next));
      } else {
        left.add(old);
      }
    }
    List<T> rest =
        IntStream.range(0, digests.length).filter(i -> !taken.get(i)).mapToObj(news::get).toList();
    olds.clear();
    olds.addAll(left);
    news.clear();
    news.addAll(rest);
    return this;
  }

  /** Pairs as many as it can: each with its nearest if they are few, and else in their order. */
  Pairing<T> rest(ToDoubleFunction<T> digest) {
    return rest(
        digest, (one, other) -> Math.abs(digest.applyAsDouble(one) - digest.applyAsDouble(other)));
  }

  Pairing<T> rest(ToDoubleFunction<T> digest, ToDoubleBiFunction<T, T> distance) {
    sort(olds, digest);
    sort(news, digest);
    while (!olds.isEmpty() && !news.isEmpty()) {
      int old = olds.size() - 1;
      int now = news.size() - 1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0;
          Math.max(olds.size(), news.size()) <= MOST_BY_DISTANCE && i < olds.size();
          i++) {
        for (int k = 0; k < news.size(); k++) {
          double apart = distance.applyAsDouble(olds.get(i), news.get(k));
          if (apart < least) {
            least = apart;
            old = i;
            now = k;
          }
        }
      }
      paired.accept(olds.remove(old), news.remove(now));
    }
    return this;
  }

  /** Gives the digests in their new order. */
  private static <T> double[] sort(List<T> things, ToDoubleFunction<T> digest) {
    record Keyed<T>(double key, T thing) {}
    List<Keyed<T>> keyed = new ArrayList<>(things.size());
    things.forEach(thing -> keyed.add(new Keyed<>(digest.applyAsDouble(thing), thing)));
    keyed.sort(Comparator.comparingDouble(Keyed::key));
    things.clear();
    keyed.forEach(each -> things.add(each.thing));
    return keyed.stream().mapToDouble(Keyed::key).toArray();
  }
}
