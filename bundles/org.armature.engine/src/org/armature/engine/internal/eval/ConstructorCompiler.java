package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.Numbers;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Compiles aggregate initializers, entity constructors and {@code ||}. A constructed instance has
 * the instance type of its entity; what the constructor does not give is unset until {@code ||}
 * fills it in.
 */
final class ConstructorCompiler {
  private ConstructorCompiler() {}

  static Node aggregate(ProgramCompiler compiler, Expr.Aggregate initializer, VariableChain scope) {
    int size = initializer.elements().size();
    Node[] values = new Node[size];
    @Nullable Node[] counts = new Node[size];
    @Nullable Object[] constants = new Object[size];
    boolean constant = true;
    for (int i = 0; i < size; i++) {
      Expr.Element element = initializer.elements().get(i);
      Expr repetition = element.repetition();
      values[i] = compiler.compile(element.value(), scope);
      counts[i] = repetition == null ? null : compiler.compile(repetition, scope);
      constant &= repetition == null && values[i] instanceof ConstantNode;
      constants[i] = values[i].constant();
    }
    if (constant) {
      return new ConstantNode(ComputedAggregate.of(null, constants));
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        @Nullable Object[] elements = new Object[size];
        int filled = 0;
        for (int i = 0; i < size; i++) {
          Object value = values[i].eval(state, frame);
          Node repetition = counts[i];
          if (repetition == null) {
            elements[filled++] = value;
            continue;
          }
          Long count = Numbers.whole(repetition.eval(state, frame));
          if (count == null || count < 0) {
            return null;
          }
          state.allocate(Math.min(count, Integer.MAX_VALUE) + (long) elements.length);
          elements = Arrays.copyOf(elements, elements.length + count.intValue());
          Arrays.fill(elements, filled, filled + count.intValue(), value);
          filled += count.intValue();
        }
        return ComputedAggregate.of(null, elements, filled, 1);
      }
    };
  }

  static Node entity(ProgramCompiler compiler, Expr.Construct call, VariableChain scope) {
    InstanceType type = compiler.schema.instanceType(call.entity());
    int count = call.arguments().size();
    if (count != call.entity().storedAttributes().size() && count != type.size()) {
      return ProgramCompiler.flaw(call.entity() + " is constructed from " + count + " values");
    }
    int first = type.size() - count;
    Node[] arguments = new Node[count];
    for (int i = 0; i < count; i++) {
      Slot slot = Objects.requireNonNull(type.slot(first + i));
      arguments[i] =
          compiler.assigned(call.arguments().get(i), new DeclaredType.Plain(slot.type()), scope);
    }
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        @Nullable Object[] values = new Object[type.size()];
        for (int i = 0; i < count; i++) {
          values[first + i] = arguments[i].eval(state, frame);
        }
        return instance(type, values);
      }
    };
  }

  static Instance instance(InstanceType type, @Nullable Object[] values) {
    Instance instance = new Instance(Instance.UNNUMBERED);
    instance.define(type, values);
    return instance;
  }

  /** The type that two others make, and for each of its values the slot in either of them. */
  private record Merger(
      InstanceType left,
      InstanceType right,
      InstanceType type,
      @Nullable Slot[] lefts,
      @Nullable Slot[] rights) {
    static Merger of(Schema schema, InstanceType left, InstanceType right) {
      List<Entity> entities = new ArrayList<>(left.leaves());
      entities.addAll(right.leaves());
      InstanceType type = schema.instanceType(entities);
      Merger merger = new Merger(left, right, type, new Slot[type.size()], new Slot[type.size()]);
      for (int i = 0; i < type.size(); i++) {
        Attribute attribute = Objects.requireNonNull(type.slot(i)).attribute();
        merger.lefts[i] = left.slot(attribute);
        merger.rights[i] = right.slot(attribute);
      }
      return merger;
    }
  }

  static Node combination(Schema schema, Node left, Node right) {
    return new Node() {
      /** Its fields are final, so this needs no lock. */
      private @Nullable Merger latest;

      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        if (!(left.eval(state, frame) instanceof Instance one
            && right.eval(state, frame) instanceof Instance other)) {
          return null;
        } else if (!one.type().isKnown() || !other.type().isKnown()) {
          state.doubt();
          return null;
        }
        Merger merger = latest;
        if (merger == null || merger.left != one.type() || merger.right != other.type()) {
          merger = Merger.of(schema, one.type(), other.type());
          latest = merger;
        }
        @Nullable Object[] values = new Object[merger.lefts.length];
        for (int i = 0; i < values.length; i++) {
          Object value = merger.rights[i] == null ? null : other.get(merger.rights[i]);
          values[i] = value != null || merger.lefts[i] == null ? value : one.get(merger.lefts[i]);
        }
        return instance(merger.type, values);
      }
    };
  }
}
