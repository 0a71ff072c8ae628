package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.plan.FunctionPatterns;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.AggregateOperators;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.StoredAggregate;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Answers calls of the functions that have a {@link FunctionPattern}, without running them. */
final class PlannedCalls {
  private final ProgramCompiler compiler;
  private final FunctionPatterns patterns = new FunctionPatterns();
  private final Map<String, GatherIndex> gatherIndexes = new HashMap<>();

  private record Partners(ComputedAggregate gathered, ComputedAggregate partners) {}

  PlannedCalls(ProgramCompiler compiler) {
    this.compiler = compiler;
  }

  @Nullable FunctionPattern patternOf(Algorithm function) {
    return compiler.plans ? patterns.of(function) : null;
  }

  /** Null if the function has to run. */
  @Nullable Node call(Expr.Call call, VariableChain scope) {
    FunctionPattern pattern = patternOf(call.function());
    List<Expr> arguments = call.arguments();
    if (pattern instanceof FunctionPattern.ToSet) {
      return toSet(compiler.compile(arguments.get(0), scope));
    } else if (pattern instanceof FunctionPattern.Reach reach
        && Exprs.isEmptyAggregate(arguments.get(1))) {
      return reach(new HopIndex(compiler, reach.up()), compiler.compile(arguments.get(0), scope));
    } else if (pattern instanceof FunctionPattern.Gather gather) {
      GatherIndex gatherIndex = gatherIndex(gather);
      Node item = compiler.compile(arguments.get(0), scope);
      return new Node() {
        @Override
        public Object eval(ThreadState state, @Nullable Object[] frame) {
          return gatherIndex.of(state, item.value(state, frame));
        }
      };
    } else if (pattern instanceof FunctionPattern.Meet meet) {
      Node partners = partners(meet, compiler.compile(arguments.get(0), scope), null);
      Node other = compiler.compile(arguments.get(1), scope);
      return new Node() {
        @Override
        public Object eval(ThreadState state, @Nullable Object[] frame) {
          Object wanted = other.eval(state, frame);
          return wanted != null && partners.eval(state, frame) instanceof Aggregate found
              ? found.contains(state, wanted)
              : Symbol.FALSE;
        }
      };
    }
    return null;
  }

  private GatherIndex gatherIndex(FunctionPattern.Gather pattern) {
    String key = String.join("|", pattern.up().key(), pattern.last().key());
    return gatherIndexes.computeIfAbsent(key, absent -> new GatherIndex(compiler, pattern));
  }

  private static Node toSet(Node source) {
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        Aggregate aggregate = Aggregate.from(source.eval(state, frame));
        if (aggregate == null || aggregate.size() == 0) {
          return ComputedAggregate.EMPTY_SET;
        }
        return aggregate.size() < Reruns.FEWEST_ELEMENTS
            ? convert(state, aggregate)
            : Reruns.outcome(
                state, this, aggregate, new Object[0], 0, () -> convert(state, aggregate));
      }

      private @Nullable Object convert(ThreadState state, Aggregate aggregate) {
        state.spend(aggregate.size());
        for (int i = 0; i < aggregate.size(); i++) {
          if (aggregate.get(i) == null) {
            return null;
          }
        }
        return AggregateOperators.as(state, aggregate, AggregateType.Kind.SET);
      }
    };
  }

  private Node reach(HopIndex hops, Node item) {
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        if (!(item.value(state, frame) instanceof Instance start)) {
          return ComputedAggregate.EMPTY_SET;
        }
        List<Instance> reached = hops.reach(state, start);
        return ComputedAggregate.of(
            AggregateType.Kind.SET, reached.subList(1, reached.size()).toArray());
      }
    };
  }

  /**
   * The set of every second argument for which the function is TRUE.
   *
   * @param among if not null, only instances of this entity count
   */
  Node partners(FunctionPattern.Meet meet, Node item, @Nullable Entity among) {
    GatherIndex gatherIndex = gatherIndex(meet.gather());
    Attribute inverse = meet.inverse();
    Entity holder = inverse.root().owner();
    Entity kind = among == null ? holder : among;
    Entity user = AttributeCompiler.userOf(inverse);
    Attribute forward = Objects.requireNonNull(inverse.inverseOf());
    return new Node() {
      /** Neighbours in a file mostly gather the same set. Its fields are final, so no lock. */
      private @Nullable Partners latest;

      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        ComputedAggregate gathered = gatherIndex.of(state, item.value(state, frame));
        state.spend(gathered.size());
        Partners known = latest;
        if (known != null && known.gathered == gathered) {
          return known.partners;
        }
        int doubts = state.doubts();
        List<Object> partners = new ArrayList<>(gathered.size());
        for (int i = 0; i < gathered.size(); i++) {
          if (gathered.get(i) instanceof Instance member && member.type().is(user)) {
            add(state, member.get(member.type().slot(forward)), partners);
          }
        }
        ComputedAggregate set = GatherIndex.sortedSet(partners);
        latest = state.doubts() == doubts ? new Partners(gathered, set) : null;
        return set;
      }

      private void add(ThreadState state, @Nullable Object raw, List<Object> partners) {
        if (raw instanceof Instance partner
            && partner.type().is(holder)
            && partner.type().is(kind)) {
          partners.add(partner);
        } else if (raw instanceof Object[] elements) {
          for (Object element : elements) {
            add(state, element, partners);
          }
        } else if (raw instanceof Values.Typed typed) {
          add(state, typed.value(), partners);
        } else if (StoredAggregate.isUnreadable(raw)
            || raw instanceof Instance other && !other.type().isKnown()) {
          state.doubt();
        }
      }
    };
  }
}
