package org.armature.engine.internal.eval;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.TypeOf;
import org.armature.engine.internal.value.TypeOfResult;
import org.armature.express.program.Operator;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.InstanceTypeMap;
import org.armature.schema.NamedType;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Compiles the uses of TYPEOF whose other operand is constant, to look-ups by instance type. */
final class TypeTestCompiler {
  private TypeTestCompiler() {}

  /** {@code name IN TYPEOF(operand)}. */
  static Node has(TypeOf types, Node operand, String name) {
    if (types.named(name) instanceof Entity entity) {
      return new Node() {
        @Override
        public Object eval(ThreadState state, @Nullable Object[] frame) {
          if (!(operand.value(state, frame) instanceof Instance instance)) {
            return Symbol.FALSE;
          } else if (instance.type().is(entity)) {
            return Symbol.TRUE;
          }
          state.doubtIf(!instance.type().isKnown());
          return Symbol.FALSE;
        }
      };
    }
    Node common = common(types, operand, ComputedAggregate.of(null, new Object[] {name}));
    return ConditionCompiler.sizeTest(Operator.GREATER, common, 0);
  }

  /** {@code names * TYPEOF(operand)}. */
  static Node common(TypeOf types, Node operand, Aggregate names) {
    InstanceTypeMap<Aggregate> byType = new InstanceTypeMap<>(type -> among(types.of(type), names));
    Map<NamedType, Aggregate> byTagOfReal = new ConcurrentHashMap<>();
    return new Node() {
      @Override
      public Object eval(ThreadState state, @Nullable Object[] frame) {
        Object value = operand.value(state, frame);
        if (value instanceof Instance instance && instance.type().isKnown()) {
          return byType.get(instance.type());
        } else if (value instanceof TaggedValue tagged && tagged.value() instanceof Double) {
          Aggregate known = byTagOfReal.get(tagged.type());
          if (known == null) {
            known = among(types.of(state, value), names);
            byTagOfReal.put(tagged.type(), known);
          }
          return known;
        }
        return among(types.of(state, value), names);
      }
    };
  }

  private static Aggregate among(TypeOfResult all, Aggregate names) {
    Set<String> common = new LinkedHashSet<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i) instanceof String name && all.has(name)) {
        common.add(name);
      }
    }
    return ComputedAggregate.of(AggregateType.Kind.SET, common.toArray());
  }
}
