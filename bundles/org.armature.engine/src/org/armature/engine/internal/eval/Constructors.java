package org.armature.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.Numbers;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Schema;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Compiles aggregate initializers, entity constructors and {@code ||}. A constructed instance has
 * the form of its entity; what the constructor does not give is unset until {@code ||} fills it in.
 */
final class Constructors {
  private Constructors() {}

  static Node aggregate(Compiler compiler, Expr.Aggregate initializer, Scope scope) {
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
      constant &= repetition == null && values[i] instanceof Fixed;
      constants[i] = values[i] instanceof Fixed fixed ? fixed.value : null;
    }
    if (constant) {
      return new Fixed(Computed.of(null, constants));
    }
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        @Nullable Object[] elements = new Object[size];
        int filled = 0;
        for (int i = 0; i < size; i++) {
          Object value = values[i].eval(cx, frame);
          Node repetition = counts[i];
          if (repetition == null) {
            elements[filled++] = value;
            continue;
          }
          Long count = Numbers.whole(repetition.eval(cx, frame));
          if (count == null || count < 0) {
            return null;
          }
          cx.allocate(Math.min(count, Integer.MAX_VALUE) + (long) elements.length);
          elements = Arrays.copyOf(elements, elements.length + count.intValue());
          Arrays.fill(elements, filled, filled + count.intValue(), value);
          filled += count.intValue();
        }
        return Computed.of(null, elements, filled, 1);
      }
    };
  }

  static Node entity(Compiler compiler, Expr.Construct call, Scope scope) {
    Form form = compiler.schema.form(call.entity());
    int count = call.arguments().size();
    if (count != call.entity().storedAttributes().size() && count != form.size()) {
      return Compiler.flaw(call.entity() + " is constructed from " + count + " values");
    }
    int first = form.size() - count;
    Node[] arguments = new Node[count];
    for (int i = 0; i < count; i++) {
      Slot slot = Objects.requireNonNull(form.slot(first + i));
      arguments[i] =
          compiler.assigned(call.arguments().get(i), new DeclaredType.Plain(slot.type()), scope);
    }
    return new Node() {
      @Override
      public Object eval(Context cx, @Nullable Object[] frame) {
        @Nullable Object[] values = new Object[form.size()];
        for (int i = 0; i < count; i++) {
          values[first + i] = arguments[i].eval(cx, frame);
        }
        return instance(form, values);
      }
    };
  }

  static Instance instance(Form form, @Nullable Object[] values) {
    Instance instance = new Instance(Instance.UNNUMBERED);
    instance.define(form, values);
    return instance;
  }

  /** The form that two others make, and for each of its values the slot in either of them. */
  private record Merger(
      Form left, Form right, Form form, @Nullable Slot[] lefts, @Nullable Slot[] rights) {
    static Merger of(Schema schema, Form left, Form right) {
      List<Entity> entities = new ArrayList<>(left.leaves());
      entities.addAll(right.leaves());
      Form form = schema.form(entities);
      Merger merger = new Merger(left, right, form, new Slot[form.size()], new Slot[form.size()]);
      for (int i = 0; i < form.size(); i++) {
        Attribute attribute = Objects.requireNonNull(form.slot(i)).attribute();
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
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        if (!(left.eval(cx, frame) instanceof Instance one
            && right.eval(cx, frame) instanceof Instance other)) {
          return null;
        } else if (!one.form().isKnown() || !other.form().isKnown()) {
          cx.doubt();
          return null;
        }
        Merger merger = latest;
        if (merger == null || merger.left != one.form() || merger.right != other.form()) {
          merger = Merger.of(schema, one.form(), other.form());
          latest = merger;
        }
        @Nullable Object[] values = new Object[merger.lefts.length];
        for (int i = 0; i < values.length; i++) {
          Object value = merger.rights[i] == null ? null : other.get(merger.rights[i]);
          values[i] = value != null || merger.lefts[i] == null ? value : one.get(merger.lefts[i]);
        }
        return instance(merger.form, values);
      }
    };
  }
}
