package org.armature.engine.internal.eval;

import java.util.LinkedHashSet;
import java.util.Set;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.FormTable;
import org.armature.engine.internal.value.TypeNames;
import org.armature.engine.internal.value.Types;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Symbol;
import org.armature.schema.internal.data.Instance;
import org.jspecify.annotations.Nullable;

/** Compiles the uses of TYPEOF whose other operand is constant, to look-ups by form. */
final class TypeTests {
  private TypeTests() {}

  /** {@code name IN TYPEOF(operand)}. */
  static Node has(Types types, Node operand, String name) {
    if (types.named(name) instanceof Entity entity) {
      return new Node() {
        @Override
        public Object eval(Context cx, @Nullable Object[] frame) {
          if (!(operand.eval(cx, frame) instanceof Instance instance)) {
            return Symbol.FALSE;
          } else if (instance.form().is(entity)) {
            return Symbol.TRUE;
          } else if (!instance.form().isKnown()) {
            cx.doubt();
          }
          return Symbol.FALSE;
        }
      };
    }
    Node common = common(types, operand, Computed.of(null, new Object[] {name}));
    return new Node() {
      @Override
      public Object eval(Context cx, @Nullable Object[] frame) {
        return Symbol.of(common.size(cx, frame, 1) > 0);
      }
    };
  }

  /** {@code names * TYPEOF(operand)}. */
  static Node common(Types types, Node operand, Aggregate names) {
    FormTable<Aggregate> byForm = new FormTable<>();
    return new Node() {
      @Override
      public Object eval(Context cx, @Nullable Object[] frame) {
        Object value = operand.eval(cx, frame);
        if (!(value instanceof Instance instance) || !instance.form().isKnown()) {
          return among(types.of(cx, value), names);
        }
        Form form = instance.form();
        Aggregate known = byForm.get(form);
        return known != null ? known : byForm.put(form, among(types.of(form), names));
      }
    };
  }

  private static Aggregate among(TypeNames all, Aggregate names) {
    Set<String> common = new LinkedHashSet<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i) instanceof String name && all.has(name)) {
        common.add(name);
      }
    }
    return Computed.of(AggregateType.Kind.SET, common.toArray());
  }
}
