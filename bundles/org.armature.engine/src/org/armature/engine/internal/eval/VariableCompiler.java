package org.armature.engine.internal.eval;

import java.util.List;
import java.util.Objects;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.AggregateOperators;
import org.armature.engine.internal.value.ComputedAggregate;
import org.armature.engine.internal.value.Numbers;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.ExpressText;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the reading of variables and the writing to them. Writing to a part of a value makes a
 * changed copy, so that no other variable, and no instance of the population, ever changes.
 */
final class VariableCompiler {
  private VariableCompiler() {}

  /** Something that can be assigned to. */
  abstract static class Place {
    abstract void store(ThreadState state, @Nullable Object[] frame, @Nullable Object value);
  }

  static Node slot(int slot) {
    return new Node(slot) {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        return frame[slot];
      }
    };
  }

  /**
   * Reads a variable.
   *
   * @param escapes whether the value may be kept, so that it can no longer be changed in place
   */
  static Node read(ProgramCompiler compiler, String name, VariableChain scope, boolean escapes) {
    VariableChain variable = scope.find(name);
    if (variable == null) {
      return ProgramCompiler.flaw(name + " is not declared");
    } else if (variable.alias() != null) {
      return compiler.compile(variable.alias(), outside(variable, scope));
    } else if (variable.kind() == VariableChain.Kind.WATCHED) {
      return watched(variable.unwatched().slot(), variable.slot());
    }
    int slot = variable.slot();
    int levels = scope.level() - variable.level();
    boolean releases = escapes && isEditable(variable);
    if (levels == 0 && !releases) {
      return slot(slot);
    }
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        @Nullable Object[] home = VariableChain.outer(frame, levels);
        if (releases) {
          home[slot + 1] = null;
        }
        return home[slot];
      }
    };
  }

  private static Node watched(int slot, int mark) {
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        frame[mark] = Boolean.TRUE;
        return frame[slot];
      }
    };
  }

  /** The scope of an alias's target: its names are those outside, its free slots those here. */
  private static VariableChain outside(VariableChain alias, VariableChain here) {
    return here.seeing(Objects.requireNonNull(alias.parent()));
  }

  private static boolean isEditable(VariableChain variable) {
    DeclaredType.Aggregate type = StaticTypes.aggregate(variable.type());
    return variable.kind() == VariableChain.Kind.LOCAL
        && type != null
        && (type.kind() == AggregateType.Kind.ARRAY || type.kind() == AggregateType.Kind.LIST);
  }

  static Place place(ProgramCompiler compiler, Expr target, VariableChain scope) {
    VariableChain variable = scope.find(target);
    if (variable != null && variable.alias() != null) {
      return place(compiler, variable.alias(), outside(variable, scope));
    } else if (variable != null) {
      int slot = variable.slot();
      int levels = scope.level() - variable.level();
      return new Place() {
        @Override
        void store(ThreadState state, @Nullable Object[] frame, @Nullable Object value) {
          VariableChain.outer(frame, levels)[slot] = value;
        }
      };
    } else if (target instanceof Expr.Group group) {
      return place(compiler, group.target(), scope);
    } else if (target instanceof Expr.Index index) {
      return new Element(compiler, index, scope);
    } else if (target instanceof Expr.Access access) {
      return attribute(compiler, access, scope);
    }
    Node flaw = ProgramCompiler.flaw(ExpressText.of(target) + " cannot be assigned to");
    return new Place() {
      @Override
      void store(ThreadState state, @Nullable Object[] frame, @Nullable Object value) {
        flaw.eval(state, frame);
      }
    };
  }

  /** Some published functions fill in a variable that has no instance yet; it gets a blank one. */
  private static Place attribute(
      ProgramCompiler compiler, Expr.Access access, VariableChain scope) {
    Expr holder = access.target();
    Node current = compiler.compile(holder, scope);
    Place whole = place(compiler, holder, scope);
    InstanceType blank =
        StaticTypes.plain(StaticTypes.of(holder, scope)) instanceof Entity entity
            ? compiler.schema.instanceType(entity)
            : null;
    return new Place() {
      @Override
      void store(ThreadState state, @Nullable Object[] frame, @Nullable Object value) {
        Instance old = current.eval(state, frame) instanceof Instance instance ? instance : null;
        InstanceType type = old == null ? blank : old.type();
        Attribute attribute = type == null ? null : AttributeCompiler.meant(access, type);
        Slot slot = type == null || attribute == null ? null : type.slot(attribute);
        if (type == null || slot == null) {
          return;
        }
        @Nullable Object[] values = new Object[type.size()];
        for (int i = 0; old != null && i < values.length; i++) {
          values[i] = old.get(type.slot(i));
        }
        values[slot.index()] = value;
        whole.store(state, frame, ConstructorCompiler.instance(type, values));
      }
    };
  }

  private static final class Element extends Place {
    private final Node current;
    private final Node index;
    private final Place whole;
    private final Node blank;
    private final int ownerSlot;

    Element(ProgramCompiler compiler, Expr.Index expr, VariableChain scope) {
      Expr holder = expr.target();
      VariableChain variable = scope.find(holder);
      boolean own = variable != null && isEditable(variable) && variable.level() == scope.level();
      ownerSlot = own && variable != null ? variable.slot() + 1 : -1;
      current = own ? slot(ownerSlot - 1) : compiler.compile(holder, scope);
      index = compiler.compile(expr.index(), scope);
      whole = place(compiler, holder, scope);
      DeclaredType declared = StaticTypes.of(holder, scope);
      DeclaredType.Aggregate type = StaticTypes.aggregate(declared);
      Expr start = type == null ? new Expr.Aggregate(List.of()) : type.blank();
      blank = compiler.assigned(start, declared, scope);
    }

    /** An index just past the end adds an element; any other out of bounds spoils the whole. */
    @Override
    void store(ThreadState state, @Nullable Object[] frame, @Nullable Object value) {
      Long at = Numbers.whole(index.eval(state, frame));
      Object held = current.eval(state, frame);
      Aggregate old = Aggregate.from(held == null ? blank.eval(state, frame) : held);
      long position = at == null || old == null ? -1 : at - old.firstIndex();
      if (old == null || position < 0 || position > old.size()) {
        whole.store(state, frame, null);
      } else if (position == old.size()) {
        boolean grows = old.kind() != AggregateType.Kind.ARRAY;
        Object longer =
            grows ? AggregateOperators.as(state, old, old.kind()).with(state, value) : null;
        whole.store(state, frame, longer);
      } else {
        ComputedAggregate changed =
            ownerSlot >= 0 && frame[ownerSlot] == old
                ? (ComputedAggregate) old
                : ComputedAggregate.copy(state, old);
        changed.set((int) position, value);
        whole.store(state, frame, changed);
        if (ownerSlot >= 0) {
          frame[ownerSlot] = changed;
        }
      }
    }
  }
}
