package org.armature.mapping.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.armature.mapping.ArmView;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.loss.LossAccount;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.Span;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** The ARM instances that are being made from one MIM population, and the rules that make them. */
public final class ArmDraft {
  /** Makes the ARM instance for a MIM instance, or gives null if it has none. */
  public interface ReadingRule {
    @Nullable Instance apply(MimInstance mim);
  }

  /** The filter that lets every instance pass. */
  public static final Predicate<MimInstance> ANY = mim -> true;

  private record Image(Instance arm, Instance source, int index) {}

  final MimTypes types;
  final MimIndex index;
  final LossAccount account;
  final Population mim;
  private final @Nullable StepFile step;
  private final Map<String, Predicate<MimInstance>> ifLabelled = new LinkedHashMap<>();
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final List<Image> made = new ArrayList<>();

  /**
   * @param step the same population; null if no module is going to ask for it
   */
  public ArmDraft(Population mim, @Nullable StepFile step, LossAccount account) {
    this.mim = mim;
    this.step = step;
    this.account = account;
    types = new MimTypes(mim.schema(), step);
    index = new MimIndex(mim, this);
  }

  /** Maps every instance of a MIM entity. */
  public void mapAll(String entity, ReadingRule rule) {
    mapIfUsed(entity, rule);
    visit(entity, MimInstance::image);
  }

  /** Maps those instances of a MIM entity whose {@link MimInstance#image} is asked for. */
  public void mapIfUsed(String entity, ReadingRule rule) {
    if (types.named(entity).rule != null) {
      throw new IllegalStateException(entity + " has a rule already, which can be specialised");
    }
    types.named(entity).rule = rule;
  }

  /** Gives a rule the first say on an entity that an earlier module maps. */
  public void specialise(String entity, ReadingRule special) {
    ReadingRule general = Objects.requireNonNull(types.named(entity).rule, entity);
    types.named(entity).rule =
        source -> {
          Instance arm = special.apply(source);
          return arm != null ? arm : general.apply(source);
        };
  }

  /** Lets a later module add to what an earlier one has made of an instance. */
  public void refine(String entity, BiConsumer<MimInstance, Instance> addition) {
    ReadingRule general = Objects.requireNonNull(types.named(entity).rule, entity);
    types.named(entity).rule =
        source -> {
          Instance arm = general.apply(source);
          if (arm != null) {
            addition.accept(source, arm);
          }
          return arm;
        };
  }

  /** Keeps {@link #mapIfWanted} from instances that a later module maps in another way. */
  public void takeOver(String entity, Predicate<MimInstance> taken) {
    ifLabelled.computeIfPresent(entity, (key, wanted) -> wanted.and(taken.negate()));
  }

  /** Passes on every instance of a MIM entity, once the earlier modules have had their turn. */
  public void visit(String entity, Consumer<MimInstance> action) {
    steps.add(() -> instancesOf(entity).forEach(action));
  }

  /**
   * Like {@link #mapIfUsed}, and maps too what its author has named, and so wants even if unused.
   */
  public void mapIfWanted(String entity, ReadingRule rule, Predicate<MimInstance> ifLabelled) {
    mapIfUsed(entity, rule);
    this.ifLabelled.put(entity, ifLabelled);
  }

  /** Puts off work until the end, so that a long chain or a cycle needs no recursion. */
  public void postpone(Runnable work) {
    steps.add(work);
  }

  /** The instances of a MIM entity and its subtypes, in the order of the file. */
  public List<MimInstance> instancesOf(String entity) {
    return index.instancesOf(entity);
  }

  public StepFile step() {
    return Objects.requireNonNull(step);
  }

  /** An instance that a shared reading has found, to be read as the given entity. */
  public MimInstance instance(StepInstance found, String entity) {
    return new MimInstance(this, found.exists() ? found.instance() : null, entity);
  }

  /** Runs the modules. The result is in the order of the file. */
  public ArmView read() {
    steps.add(() -> index.mapLabelled(ifLabelled));
    while (!steps.isEmpty()) {
      steps.remove().run();
    }
    Population arm = ArmEntities.population();
    int own = mim.ownInstances().size();
    made.sort(Comparator.comparingInt(Image::index));
    for (Image one : made) {
      if (one.index < own) {
        arm.add(one.arm);
      } else {
        arm.addImported(one.arm);
      }
    }
    if (mim.isIncomplete()) {
      arm.markIncomplete();
    }
    return new ArmView(arm, made.stream().map(Image::source).toList());
  }

  /** An instance with the name and place of its source. */
  Instance add(Instance source, InstanceType type) {
    Instance arm = new Instance(source.number());
    arm.define(type, new Instance(type).values());
    Span span = source.span();
    arm.setPosition(span.line(), span.column());
    Origin origin = source.origin();
    if (origin != null) {
      arm.setOrigin(
          new Origin(origin.label(), origin.file(), origin.holder(), origin.length(), Map.of()));
    }
    made.add(new Image(arm, source, source.index()));
    return arm;
  }
}
