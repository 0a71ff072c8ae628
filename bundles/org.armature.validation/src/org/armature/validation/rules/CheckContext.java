package org.armature.validation.rules;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.jspecify.annotations.Nullable;

/**
 * One run of the checks over one population: what they share, and how the caller wants them run.
 */
public final class CheckContext {
  /**
   * The caller's wishes.
   *
   * @param threads how many threads a check may use; the findings never depend on it
   * @param ignored tells by a rule's id whether the user has switched it off
   * @param cancelled polled during long work, which ends with a {@link
   *     java.util.concurrent.CancellationException} once it is true
   * @param timings if not null, takes a rule's id and nanoseconds spent on it, from any thread
   */
  public record Settings(
      int threads,
      Predicate<String> ignored,
      BooleanSupplier cancelled,
      @Nullable BiConsumer<String, Long> timings) {
    public static final Settings DEFAULT =
        new Settings(Runtime.getRuntime().availableProcessors(), rule -> false, () -> false, null);
  }

  private final Population population;
  private final Findings findings;
  private final Settings settings;
  private final boolean view;
  private boolean structureChecked;
  private final Object referrersLock = new Object();
  private volatile @Nullable Referrers referrers;
  private @Nullable List<Instance> irregular;
  private @Nullable LostInstances lostInstances;
  private @Nullable ShortNames shortNames;

  public CheckContext(Population population, Findings findings, Settings settings) {
    this(population, findings, settings, false);
  }

  private CheckContext(Population population, Findings findings, Settings settings, boolean view) {
    this.view = view;
    this.population = population;
    this.findings = findings;
    this.settings = settings;
  }

  /** The same run, over a population that was mapped from this one. */
  public CheckContext onView(Population mapped) {
    return new CheckContext(mapped, findings, settings, true);
  }

  /** The same, with other findings. */
  public CheckContext reportingTo(Findings others) {
    CheckContext copy = new CheckContext(population, others, settings, view);
    copy.referrers = referrers;
    return copy;
  }

  /** Whether the population was mapped from another, whose own rules are checked too. */
  public boolean isView() {
    return view;
  }

  public Population population() {
    return population;
  }

  public Findings findings() {
    return findings;
  }

  public Settings settings() {
    return settings;
  }

  /** True the first time only. */
  boolean startStructureCheck() {
    boolean first = !structureChecked;
    structureChecked = true;
    return first;
  }

  /** Built once, when first needed. */
  public Referrers referrers() {
    Referrers known = referrers;
    if (known != null) {
      return known;
    }
    synchronized (referrersLock) {
      known = referrers;
      referrers = known = known != null ? known : new Referrers(population);
      return known;
    }
  }

  /**
   * The instances that have a faulty value or a type that the schema does not give, as the
   * structural checks leave them.
   */
  public synchronized List<Instance> irregular() {
    if (irregular == null) {
      irregular = population.instances().stream().filter(CheckContext::isIrregular).toList();
    }
    return irregular;
  }

  public static boolean isIrregular(Instance instance) {
    return instance.hasFaults() || !instance.type().isRegular();
  }

  /** Saves a pass over the population, for the caller that has just made one. */
  public synchronized void setIrregular(List<Instance> instances) {
    irregular = instances;
  }

  /** Not to be asked before the structural checks have marked the faulty values. */
  public synchronized LostInstances lostInstances() {
    if (lostInstances == null) {
      lostInstances = new LostInstances(population, irregular());
    }
    return lostInstances;
  }

  public synchronized ShortNames shortNames() {
    if (shortNames == null) {
      shortNames = new ShortNames(population);
    }
    return shortNames;
  }

  public void stopIfCancelled() {
    if (settings.cancelled().getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
