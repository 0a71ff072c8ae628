package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.Shape;
import org.armature.engine.internal.plan.Shapes;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Aggregates;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.Stored;
import org.armature.express.internal.code.Algorithm;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Symbol;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Values;
import org.jspecify.annotations.Nullable;

/** Answers calls of the functions that have a {@link Shape}, without running them. */
final class Planned {
  private final Compiler compiler;
  private final Shapes shapes = new Shapes();
  private final Map<String, Ancestry> ancestries = new HashMap<>();

  private record Partners(Computed gathered, Computed partners) {}

  Planned(Compiler compiler) {
    this.compiler = compiler;
  }

  Shape shapeOf(Algorithm function) {
    return compiler.plans ? shapes.of(function) : new Shape.Other();
  }

  /** Null if the function has to run. */
  @Nullable Node call(Expr.Call call, Scope scope) {
    Shape shape = shapeOf(call.function());
    List<Expr> arguments = call.arguments();
    if (shape instanceof Shape.ToSet) {
      return toSet(compiler.compile(arguments.get(0), scope));
    } else if (shape instanceof Shape.Reach reach && Exprs.isEmptyAggregate(arguments.get(1))) {
      return reach(new Climb(compiler, reach.up()), compiler.compile(arguments.get(0), scope));
    } else if (shape instanceof Shape.Gather gather) {
      Ancestry ancestry = ancestry(gather);
      Node item = compiler.compile(arguments.get(0), scope);
      return new Node() {
        @Override
        public Object eval(Context cx, @Nullable Object[] frame) {
          return ancestry.of(cx, item.eval(cx, frame));
        }
      };
    } else if (shape instanceof Shape.Meet meet) {
      Node partners = partners(meet, compiler.compile(arguments.get(0), scope), null);
      Node other = compiler.compile(arguments.get(1), scope);
      return new Node() {
        @Override
        public Object eval(Context cx, @Nullable Object[] frame) {
          Object wanted = other.eval(cx, frame);
          return wanted != null && partners.eval(cx, frame) instanceof Aggregate found
              ? found.contains(cx, wanted)
              : Symbol.FALSE;
        }
      };
    }
    return null;
  }

  private Ancestry ancestry(Shape.Gather shape) {
    String key = String.join("|", shape.up().key(), shape.last().key());
    Ancestry ancestry = ancestries.get(key);
    if (ancestry == null) {
      ancestry = new Ancestry(compiler, shape);
      ancestries.put(key, ancestry);
    }
    return ancestry;
  }

  private static Node toSet(Node source) {
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        Aggregate aggregate = Aggregate.from(source.eval(cx, frame));
        if (aggregate == null || aggregate.size() == 0) {
          return Computed.EMPTY_SET;
        }
        cx.spend(aggregate.size());
        for (int i = 0; i < aggregate.size(); i++) {
          if (aggregate.get(i) == null) {
            return null;
          }
        }
        return Aggregates.as(cx, aggregate, AggregateType.Kind.SET);
      }
    };
  }

  private Node reach(Climb climb, Node item) {
    return new Node() {
      @Override
      public Object eval(Context cx, @Nullable Object[] frame) {
        if (!(item.eval(cx, frame) instanceof Instance start)) {
          return Computed.EMPTY_SET;
        }
        List<Instance> reached = climb.reach(cx, start);
        if (reached.size() == 1 && compiler.census.hasLostInstances()) {
          cx.doubt();
        }
        return Computed.of(AggregateType.Kind.SET, reached.subList(1, reached.size()).toArray());
      }
    };
  }

  /**
   * The set of every second argument for which the function is TRUE.
   *
   * @param among if not null, only instances of this entity count
   */
  Node partners(Shape.Meet meet, Node item, @Nullable Entity among) {
    Ancestry ancestry = ancestry(meet.gather());
    Attribute inverse = meet.inverse();
    Entity holder = inverse.root().owner();
    Entity kind = among == null ? holder : among;
    Entity user = Attributes.userOf(inverse);
    Attribute forward = Objects.requireNonNull(inverse.inverseOf());
    return new Node() {
      /** Neighbours in a file mostly gather the same set. Its fields are final, so no lock. */
      private @Nullable Partners latest;

      @Override
      public Object eval(Context cx, @Nullable Object[] frame) {
        Computed gathered = ancestry.of(cx, item.eval(cx, frame));
        cx.spend(gathered.size());
        Partners known = latest;
        if (known != null && known.gathered == gathered) {
          return known.partners;
        }
        int doubts = cx.doubts();
        List<Object> partners = new ArrayList<>(gathered.size());
        for (int i = 0; i < gathered.size(); i++) {
          if (gathered.get(i) instanceof Instance member && member.form().is(user)) {
            add(cx, member.get(member.form().slot(forward)), partners);
          }
        }
        Computed set = Ancestry.sortedSet(partners);
        latest = cx.doubts() == doubts ? new Partners(gathered, set) : null;
        return set;
      }

      private void add(Context cx, @Nullable Object raw, List<Object> partners) {
        if (raw instanceof Instance partner
            && partner.form().is(holder)
            && partner.form().is(kind)) {
          partners.add(partner);
        } else if (raw instanceof Object[] elements) {
          for (Object element : elements) {
            add(cx, element, partners);
          }
        } else if (raw instanceof Values.Typed typed) {
          add(cx, typed.value(), partners);
        } else if (Stored.isUnreadable(raw)
            || raw instanceof Instance other && !other.form().isKnown()) {
          cx.doubt();
        }
      }
    };
  }
}
