package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.plan.Join;
import org.armature.engine.internal.plan.TextFilter;
import org.armature.engine.internal.plan.TypeDependence;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.express.program.Expr;
import org.armature.express.program.Lazy;
import org.armature.express.program.Operator;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.Symbol;
import org.armature.schema.data.TypeIndex;
import org.jspecify.annotations.Nullable;

/** Compiles QUERY, and plans it so that it looks at as few elements as it can. */
final class QueryCompiler {
  private QueryCompiler() {}

  static Node query(ProgramCompiler compiler, Expr.Query query, VariableChain scope) {
    Node source = narrowed(compiler, query, compiler.compile(query.source(), scope));
    if (source.constant() == ComputedAggregate.EMPTY_SET
        || source.constant() == ComputedAggregate.EMPTY_BAG
        || UsageCompiler.findsNothing(source)) {
      return source;
    }
    VariableChain inner = scope.inside(query);
    Node condition = compiler.compile(query.condition(), inner);
    if (!compiler.plans) {
      return new Scan(source, inner.slot(), condition, null);
    }
    Node planned = null;
    if (query.source() instanceof Expr.Extent extent) {
      if (condition.constant() == Symbol.FALSE
          && !compiler.extents.lost.mayInclude(extent.entity())) {
        return new ConstantNode(ComputedAggregate.EMPTY_SET);
      }
      planned = overPartners(compiler, query, extent.entity(), scope, inner);
      if (planned == null && TypeDependence.seesOnlyTypesOf(query.variable(), query.condition())) {
        planned = byType(compiler.extents, extent.entity(), inner.slot(), condition);
      }
    }
    if (planned == null) {
      // Only the same object counts as the same source, and a function's may vary between runs.
      Join join =
          scope.isRepeated() && !(query.source() instanceof Expr.Call) ? Join.in(query) : null;
      planned =
          new Scan(
              join == null ? source : new JoinIndex(compiler, source, join, inner),
              inner.slot(),
              condition,
              inputs(compiler, query, scope));
    }
    return scope.isRepeated() && Exprs.freeVariables(query).isEmpty()
        ? new InvariantNode(planned)
        : planned;
  }

  /** The outer variables of the condition; null with SELF, which is new each time. */
  private static Node @Nullable [] inputs(
      ProgramCompiler compiler, Expr.Query query, VariableChain scope) {
    Set<String> names = Exprs.freeVariables(query.condition());
    names.remove(query.variable());
    List<Node> inputs = new ArrayList<>();
    for (String name : names) {
      VariableChain variable = scope.find(name);
      if (variable == null || variable.alias() != null) {
        return null;
      }
      inputs.add(VariableCompiler.read(compiler, name, scope, true));
    }
    return inputs.toArray(new Node[0]);
  }

  /** The source without the instances whose text cannot pass the query. */
  private static Node narrowed(ProgramCompiler compiler, Expr.Query query, Node source) {
    TextFilter filter =
        compiler.plans && !(source instanceof ConstantNode) ? TextFilter.in(query) : null;
    Extents extents = compiler.extents;
    if (filter == null) {
      return source;
    } else if (query.source() instanceof Expr.Extent extent) {
      return extents.lost.mayInclude(extent.entity())
          ? source
          : new ConstantNode(extents.candidates(extent.entity(), filter));
    }
    return extents.isCertain() ? UsageCompiler.unlessNoUserPasses(extents, source, filter) : source;
  }

  /** Where one condition is a {@link FunctionPattern.Meet}, only the instances that pass it. */
  private static @Nullable Node overPartners(
      ProgramCompiler compiler,
      Expr.Query query,
      Entity entity,
      VariableChain scope,
      VariableChain inner) {
    List<Expr> conditions = Exprs.chain(Operator.AND, query.condition());
    for (int i = 0; i < conditions.size(); i++) {
      if (conditions.get(i) instanceof Expr.Call call
          && call.arguments().size() == 2
          && compiler.planned.patternOf(call.function()) instanceof FunctionPattern.Meet meet
          && Exprs.isVariable(call.arguments().get(1), query.variable())
          && !Exprs.freeVariables(call.arguments().get(0)).contains(query.variable())) {
        Node partners =
            compiler.planned.partners(
                meet, compiler.compile(call.arguments().get(0), scope), entity);
        conditions.remove(i);
        Expr rest = new Expr.Literal(Symbol.TRUE);
        for (Expr condition : conditions) {
          rest = new Expr.Binary(Operator.AND, rest, condition);
        }
        return new Scan(partners, inner.slot(), compiler.compile(rest, inner), null);
      }
    }
    return null;
  }

  /** Tries one instance of each instance type. */
  private static Node byType(Extents extents, Entity entity, int slot, Node condition) {
    List<TypeIndex.Group> groups = extents.byType.groupsOf(entity);
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        List<TypeIndex.Group> passed = new ArrayList<>();
        for (TypeIndex.Group group : groups) {
          frame[slot] = extents.byType.first(group);
          state.spend(1);
          if (condition.test(state, frame) == Symbol.TRUE) {
            state.spend(group.indexes().length);
            passed.add(group);
          }
        }
        state.doubtIf(extents.lost.mayInclude(entity));
        return extents.members(passed);
      }
    };
  }

  /** The instances of an entity, which are listed only if more than their number is wanted. */
  static Node extent(Extents extents, Entity entity) {
    boolean mayLackMembers = extents.lost.mayInclude(entity);
    if (!extents.has(entity) && !mayLackMembers) {
      return new ConstantNode(ComputedAggregate.EMPTY_SET);
    }
    int count = 0;
    for (TypeIndex.Group group : extents.byType.groupsOf(entity)) {
      count += group.indexes().length;
    }
    int size = count;
    Lazy<ComputedAggregate> members = new Lazy<>(() -> extents.extent(entity));
    return new Node() {

      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        size(state, frame, 0);
        return members.get();
      }

      @Override
      int size(ThreadState state, @Nullable Object[] frame, int enough) {
        state.doubtIf(mayLackMembers);
        return size;
      }
    };
  }

  private static final class Scan extends Node {
    private final Node source;
    private final int slot;
    private final Node condition;
    private final Node @Nullable [] inputs;

    /** With inputs, its long passes go through {@link Reruns}. */
    Scan(Node source, int slot, Node condition, Node @Nullable [] inputs) {
      this.inputs = inputs;
      this.source = source;
      this.slot = slot;
      this.condition = condition;
    }

    @Override
    public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
      Aggregate all = Aggregate.from(source.eval(state, frame));
      if (all == null || all.size() == 0) {
        return all;
      }
      @Nullable Object[] values = inputsIfLong(state, frame, all, -1);
      return values == null
          ? select(state, frame, all)
          : Reruns.outcome(state, this, all, values, 0, () -> select(state, frame, all));
    }

    /** The last input says what is asked: how far to count, or -1 for the elements. */
    private @Nullable Object @Nullable [] inputsIfLong(
        ThreadState state, @Nullable Object[] frame, Aggregate all, int asked) {
      if (inputs == null || all.size() < Reruns.FEWEST_ELEMENTS) {
        return null;
      }
      @Nullable Object[] values = new Object[inputs.length + 1];
      for (int i = 0; i < inputs.length; i++) {
        values[i] = inputs[i].eval(state, frame);
      }
      values[inputs.length] = asked;
      return values;
    }

    private Aggregate select(ThreadState state, @Nullable Object[] frame, Aggregate all) {
      int size = all.size();
      boolean keepsPlaces = all.kind() == AggregateType.Kind.ARRAY;
      @Nullable Object[] kept = new Object[keepsPlaces ? size : Math.min(size, 4)];
      int count = 0;
      for (int i = 0; i < size; i++) {
        Object element = all.get(i);
        if (passes(state, frame, element)) {
          if (count == kept.length) {
            kept = Arrays.copyOf(kept, Math.min(size, 2 * count));
          }
          kept[keepsPlaces ? i : count++] = element;
        }
      }
      return ComputedAggregate.of(all.kind(), kept, keepsPlaces ? size : count, all.firstIndex());
    }

    @Override
    int size(ThreadState state, @Nullable Object[] frame, int enough) {
      Aggregate all = Aggregate.from(source.eval(state, frame));
      if (all == null || all.kind() == AggregateType.Kind.ARRAY) {
        return all == null ? -1 : all.size();
      }
      @Nullable Object[] values = inputsIfLong(state, frame, all, enough);
      if (values == null) {
        return count(state, frame, all, enough);
      }
      Object count =
          Reruns.outcome(state, this, all, values, 0, () -> count(state, frame, all, enough));
      return (Integer) Objects.requireNonNull(count);
    }

    /** Once enough elements pass without doubt, doubts about the others no longer matter. */
    private int count(ThreadState state, @Nullable Object[] frame, Aggregate all, int enough) {
      int before = state.doubts();
      int count = 0;
      int sure = 0;
      for (int i = 0, size = all.size(); i < size; i++) {
        int doubts = state.doubts();
        if (passes(state, frame, all.get(i))) {
          count++;
          if (state.doubts() == doubts && ++sure >= enough) {
            state.setDoubts(before);
            break;
          }
        }
      }
      return count;
    }

    private boolean passes(ThreadState state, @Nullable Object[] frame, @Nullable Object element) {
      state.spend(1);
      frame[slot] = element;
      return element != null && condition.test(state, frame) == Symbol.TRUE;
    }
  }
}
