package org.armature.engine.internal.eval;

import java.util.List;
import java.util.Objects;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.Aggregates;
import org.armature.engine.internal.value.Computed;
import org.armature.engine.internal.value.Numbers;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.ExpressText;
import org.armature.express.internal.code.Operator;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the reading of variables and the writing to them. Writing to a part of a value makes a
 * changed copy, so that no other variable, and no instance of the population, ever changes.
 */
final class Variables {
  private Variables() {}

  /** Something that can be assigned to. */
  abstract static class Place {
    abstract void store(Context cx, @Nullable Object[] frame, @Nullable Object value);
  }

  static Node slot(int slot) {
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        return frame[slot];
      }
    };
  }

  /**
   * Reads a variable.
   *
   * @param escapes whether the value may be kept, so that it can no longer be changed in place
   */
  static Node read(Compiler compiler, String name, Scope scope, boolean escapes) {
    Scope variable = scope.find(name);
    if (variable == null) {
      return Compiler.flaw(name + " is not declared");
    } else if (variable.alias != null) {
      return compiler.compile(variable.alias, outside(variable, scope));
    }
    int slot = variable.slot();
    int levels = scope.level() - variable.level();
    boolean releases = escapes && isEditable(variable);
    if (levels == 0 && !releases) {
      return slot(slot);
    }
    return new Node() {
      @Override
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        @Nullable Object[] home = Scope.outer(frame, levels);
        if (releases) {
          home[slot + 1] = null;
        }
        return home[slot];
      }
    };
  }

  /** The scope of an alias's target: its names are those outside, its free slots those here. */
  private static Scope outside(Scope alias, Scope here) {
    return here.seeing(Objects.requireNonNull(alias.parent));
  }

  private static boolean isEditable(Scope variable) {
    DeclaredType.Aggregate type = StaticTypes.aggregate(variable.type);
    return variable.kind == Scope.Kind.LOCAL
        && type != null
        && (type.kind() == AggregateType.Kind.ARRAY || type.kind() == AggregateType.Kind.LIST);
  }

  static Place place(Compiler compiler, Expr target, Scope scope) {
    Scope variable = target instanceof Expr.Variable named ? scope.find(named.name()) : null;
    if (variable != null && variable.alias != null) {
      return place(compiler, variable.alias, outside(variable, scope));
    } else if (variable != null) {
      int slot = variable.slot();
      int levels = scope.level() - variable.level();
      return new Place() {
        @Override
        void store(Context cx, @Nullable Object[] frame, @Nullable Object value) {
          Scope.outer(frame, levels)[slot] = value;
        }
      };
    } else if (target instanceof Expr.Group group) {
      return place(compiler, group.target(), scope);
    } else if (target instanceof Expr.Index index) {
      return new Element(compiler, index, scope);
    } else if (target instanceof Expr.AttributeOf || target instanceof Expr.AttributeNamed) {
      return attribute(compiler, target, scope);
    }
    Node flaw = Compiler.flaw(ExpressText.of(target) + " cannot be assigned to");
    return new Place() {
      @Override
      void store(Context cx, @Nullable Object[] frame, @Nullable Object value) {
        flaw.eval(cx, frame);
      }
    };
  }

  /** Some published functions fill in a variable that has no instance yet; it gets a blank one. */
  private static Place attribute(Compiler compiler, Expr access, Scope scope) {
    Expr holder = Exprs.operands(access).get(0);
    Node current = compiler.compile(holder, scope);
    Place whole = place(compiler, holder, scope);
    Form blank =
        StaticTypes.plain(StaticTypes.of(holder, scope)) instanceof Entity entity
            ? compiler.schema.form(entity)
            : null;
    return new Place() {
      @Override
      void store(Context cx, @Nullable Object[] frame, @Nullable Object value) {
        Instance old = current.eval(cx, frame) instanceof Instance instance ? instance : null;
        Form form = old == null ? blank : old.form();
        Attribute attribute = form == null ? null : Attributes.meant(access, form);
        Slot slot = form == null || attribute == null ? null : form.slot(attribute);
        if (form == null || slot == null) {
          return;
        }
        @Nullable Object[] values = new Object[form.size()];
        for (int i = 0; old != null && i < values.length; i++) {
          values[i] = old.get(form.slot(i));
        }
        values[slot.index()] = value;
        whole.store(cx, frame, Constructors.instance(form, values));
      }
    };
  }

  private static final class Element extends Place {
    private final Node current;
    private final Node index;
    private final Place whole;
    private final Node blank;
    private final int ownerSlot;

    Element(Compiler compiler, Expr.Index expr, Scope scope) {
      Expr holder = expr.target();
      Scope variable = holder instanceof Expr.Variable named ? scope.find(named.name()) : null;
      boolean own = variable != null && isEditable(variable) && variable.level() == scope.level();
      ownerSlot = own && variable != null ? variable.slot() + 1 : -1;
      current = own ? slot(ownerSlot - 1) : compiler.compile(holder, scope);
      index = compiler.compile(expr.index(), scope);
      whole = place(compiler, holder, scope);
      blank = blank(compiler, StaticTypes.of(holder, scope), scope);
    }

    /** What a variable that has no aggregate yet starts from: an array of gaps, or nothing. */
    private static Node blank(Compiler compiler, @Nullable DeclaredType declared, Scope scope) {
      DeclaredType.Aggregate type = StaticTypes.aggregate(declared);
      Expr lower = type == null || type.kind() != AggregateType.Kind.ARRAY ? null : type.lower();
      Expr upper = type == null ? null : type.upper();
      List<Expr.Element> gaps = List.of();
      if (lower != null && upper != null) {
        Expr span = new Expr.Binary(Operator.MINUS, upper, lower);
        gaps =
            List.of(
                new Expr.Element(
                    Expr.INDETERMINATE,
                    new Expr.Binary(Operator.PLUS, span, new Expr.Literal(1L))));
      }
      return compiler.assigned(new Expr.Aggregate(gaps), declared, scope);
    }

    /**
     * An index just past the end adds an element; any other outside the bounds spoils the whole.
     */
    @Override
    void store(Context cx, @Nullable Object[] frame, @Nullable Object value) {
      Long at = Numbers.whole(index.eval(cx, frame));
      Object held = current.eval(cx, frame);
      Aggregate old = Aggregate.from(held == null ? blank.eval(cx, frame) : held);
      long position = at == null || old == null ? -1 : at - old.firstIndex();
      if (old == null || position < 0 || position > old.size()) {
        whole.store(cx, frame, null);
      } else if (position == old.size()) {
        boolean grows = old.kind() != AggregateType.Kind.ARRAY;
        whole.store(cx, frame, grows ? Aggregates.as(cx, old, old.kind()).with(cx, value) : null);
      } else {
        Computed changed =
            ownerSlot >= 0 && frame[ownerSlot] == old ? (Computed) old : Computed.copy(cx, old);
        changed.set((int) position, value);
        whole.store(cx, frame, changed);
        if (ownerSlot >= 0) {
          frame[ownerSlot] = changed;
        }
      }
    }
  }
}
