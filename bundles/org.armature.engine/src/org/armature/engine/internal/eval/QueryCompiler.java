package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.plan.Join;
import org.armature.engine.internal.plan.TextFilter;
import org.armature.engine.internal.plan.TypeDependence;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** Compiles QUERY, and plans it so that it looks at as few elements as it can. */
final class QueryCompiler {
  private QueryCompiler() {}

  static Node query(ProgramCompiler compiler, Expr.Query query, VariableChain scope) {
    Node source = narrowed(compiler, query, compiler.compile(query.source(), scope));
    if (ConstantNode.is(source, ComputedAggregate.EMPTY_SET)
        || ConstantNode.is(source, ComputedAggregate.EMPTY_BAG)
        || UsageCompiler.findsNothing(source)) {
      return source;
    }
    VariableChain inner = scope.inside(query);
    Node condition = compiler.compile(query.condition(), inner);
    if (!compiler.plans) {
      return new Scan(source, inner.slot(), condition);
    }
    Node planned = null;
    if (query.source() instanceof Expr.Extent extent) {
      if (ConstantNode.is(condition, Symbol.FALSE) && !compiler.census.isIncomplete()) {
        return new ConstantNode(ComputedAggregate.EMPTY_SET);
      }
      planned = overPartners(compiler, query, extent.entity(), scope, inner);
      if (planned == null && TypeDependence.seesOnlyTypesOf(query.variable(), query.condition())) {
        planned = byType(compiler.census, extent.entity(), inner.slot(), condition);
      }
    }
    if (planned == null) {
      // Only the same object counts as the same source, and a function's may vary between runs.
      Join join =
          scope.isRepeated() && !(query.source() instanceof Expr.Call) ? Join.in(query) : null;
      planned =
          new Scan(
              join == null ? source : new Candidates(compiler, source, join, inner),
              inner.slot(),
              condition);
    }
    return scope.isRepeated() && Exprs.freeVariables(query).isEmpty()
        ? new InvariantNode(planned)
        : planned;
  }

  /** The source without the instances whose text cannot pass the query. */
  private static Node narrowed(ProgramCompiler compiler, Expr.Query query, Node source) {
    TextFilter filter =
        compiler.plans && !(source instanceof ConstantNode) ? TextFilter.in(query) : null;
    Extents census = compiler.census;
    if (filter == null || census.isIncomplete()) {
      return source;
    } else if (query.source() instanceof Expr.Extent extent) {
      return new ConstantNode(census.candidates(extent.entity(), filter));
    }
    return census.isCertain() ? UsageCompiler.unlessNoUserPasses(census, source, filter) : source;
  }

  /**
   * Where one condition is a {@link FunctionPattern.Meet}, only the instances that it is TRUE for.
   */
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
          && compiler.planned.shapeOf(call.function()) instanceof FunctionPattern.Meet meet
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
        return new Scan(partners, inner.slot(), compiler.compile(rest, inner));
      }
    }
    return null;
  }

  /** Tries one instance of each instance type. */
  private static Node byType(Extents census, Entity entity, int slot, Node condition) {
    List<Extents.Group> groups = census.groupsOf(entity);
    return new Node() {
      @Override
      public Object eval(ThreadState cx, @Nullable Object[] frame) {
        List<Extents.Group> passed = new ArrayList<>();
        for (Extents.Group group : groups) {
          frame[slot] = census.first(group);
          cx.spend(1);
          if (condition.test(cx, frame) == Symbol.TRUE) {
            cx.spend(group.size());
            passed.add(group);
          }
        }
        if (census.isIncomplete()) {
          cx.doubt();
        }
        return census.members(passed);
      }
    };
  }

  /** The instances of an entity, which are listed only if more than their number is wanted. */
  static Node extent(Extents census, Entity entity) {
    if (!census.has(entity) && !census.isIncomplete()) {
      return new ConstantNode(ComputedAggregate.EMPTY_SET);
    }
    int count = 0;
    for (Extents.Group group : census.groupsOf(entity)) {
      count += group.size();
    }
    int size = count;
    return new Node() {
      /** Its fields are final, so this needs no lock. */
      private @Nullable ComputedAggregate members;

      @Override
      public Object eval(ThreadState cx, @Nullable Object[] frame) {
        size(cx, frame, 0);
        ComputedAggregate known = members;
        if (known == null) {
          known = census.extent(entity);
          members = known;
        }
        return known;
      }

      @Override
      int size(ThreadState cx, @Nullable Object[] frame, int enough) {
        if (census.isIncomplete()) {
          cx.doubt();
        }
        return size;
      }
    };
  }

  private static final class Scan extends Node {
    private final Node source;
    private final int slot;
    private final Node condition;

    Scan(Node source, int slot, Node condition) {
      this.source = source;
      this.slot = slot;
      this.condition = condition;
    }

    @Override
    public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
      Aggregate all = Aggregate.from(source.eval(cx, frame));
      if (all == null || all.size() == 0) {
        return all;
      }
      int size = all.size();
      boolean keepsPlaces = all.kind() == AggregateType.Kind.ARRAY;
      @Nullable Object[] kept = new Object[keepsPlaces ? size : Math.min(size, 4)];
      int count = 0;
      for (int i = 0; i < size; i++) {
        Object element = all.get(i);
        if (passes(cx, frame, element)) {
          if (count == kept.length) {
            kept = Arrays.copyOf(kept, Math.min(size, 2 * count));
          }
          kept[keepsPlaces ? i : count++] = element;
        }
      }
      return ComputedAggregate.of(all.kind(), kept, keepsPlaces ? size : count, all.firstIndex());
    }

    /** Once enough elements pass without doubt, doubts about the others no longer matter. */
    @Override
    int size(ThreadState cx, @Nullable Object[] frame, int enough) {
      Aggregate all = Aggregate.from(source.eval(cx, frame));
      if (all == null || all.kind() == AggregateType.Kind.ARRAY) {
        return all == null ? -1 : all.size();
      }
      int before = cx.doubts();
      int count = 0;
      int sure = 0;
      for (int i = 0, size = all.size(); i < size; i++) {
        int doubts = cx.doubts();
        if (passes(cx, frame, all.get(i))) {
          count++;
          if (cx.doubts() == doubts && ++sure >= enough) {
            cx.setDoubts(before);
            break;
          }
        }
      }
      return count;
    }

    private boolean passes(ThreadState cx, @Nullable Object[] frame, @Nullable Object element) {
      cx.spend(1);
      frame[slot] = element;
      return element != null && condition.test(cx, frame) == Symbol.TRUE;
    }
  }
}
