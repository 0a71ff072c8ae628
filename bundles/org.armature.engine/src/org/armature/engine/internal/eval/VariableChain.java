package org.armature.engine.internal.eval;

import java.util.Objects;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * One variable and its place in a frame, with a link to those declared before it.
 *
 * @param alias what the variable stands for, if it is an ALIAS
 */
public record VariableChain(
    @Nullable VariableChain parent,
    FrameLayout layout,
    int slot,
    Kind kind,
    String name,
    @Nullable DeclaredType type,
    @Nullable Expr alias) {
  /** The slot of SELF, or for a nested algorithm that of the enclosing one's frame. */
  static final int LINK = 0;

  static final int RESULT = 1;
  static final int FIRST_VARIABLE = 2;

  /** What the scopes of one frame share. */
  static final class FrameLayout {
    private final int level;
    private final @Nullable Type self;
    private volatile int size = FIRST_VARIABLE;

    FrameLayout(int level, @Nullable Type self) {
      this.level = level;
      this.self = self;
    }
  }

  /** How a variable came to be. */
  enum Kind {
    PARAMETER,
    /** It has a second slot, for the aggregate that no one else has seen and may be changed. */
    LOCAL,
    /** The variable of a QUERY or REPEAT. */
    RUNNING,
    /** A parameter as a {@link RememberedLoop} sees it. The slot is set when it is used. */
    WATCHED,
    ALIAS
  }

  /** The start of a frame in which SELF has this type. */
  public static VariableChain of(@Nullable Type self) {
    return new VariableChain(
        null, new FrameLayout(0, self), RESULT, Kind.PARAMETER, "", null, null);
  }

  /** The start of the frame of an algorithm that is declared here. */
  VariableChain nested() {
    return new VariableChain(
        this, new FrameLayout(level() + 1, null), RESULT, Kind.PARAMETER, "", null, null);
  }

  /** The names of an outer scope of this frame, with all the slots of this one still taken. */
  VariableChain seeing(VariableChain outer) {
    return new VariableChain(outer, layout, slot + 1, Kind.PARAMETER, "", null, null);
  }

  VariableChain with(Kind newKind, String newName, @Nullable DeclaredType newType) {
    return add(newKind, newName, newType, null);
  }

  VariableChain withAlias(String newName, Expr target) {
    return add(Kind.ALIAS, newName, null, target);
  }

  /** The scope of a query's condition. */
  public VariableChain inside(Expr.Query query) {
    return with(
        Kind.RUNNING, query.variable(), StaticTypes.element(StaticTypes.of(query.source(), this)));
  }

  private VariableChain add(
      Kind newKind, String newName, @Nullable DeclaredType newType, @Nullable Expr target) {
    int next = slot + (kind == Kind.LOCAL ? 2 : 1);
    synchronized (layout) {
      layout.size = Math.max(layout.size, next + (newKind == Kind.LOCAL ? 2 : 1));
    }
    return new VariableChain(this, layout, next, newKind, newName, newType, target);
  }

  @Nullable VariableChain find(String wanted) {
    VariableChain scope = this;
    while (scope != null && !scope.name.equals(wanted)) {
      scope = scope.parent;
    }
    return scope;
  }

  /** The declaration of an expression that is a plain variable. */
  @Nullable VariableChain find(Expr expr) {
    return expr instanceof Expr.Variable variable ? find(variable.name()) : null;
  }

  /** The parameter that this watches, or else itself. */
  VariableChain unwatched() {
    return kind == Kind.WATCHED && parent != null
        ? Objects.requireNonNull(parent.find(name))
        : this;
  }

  /** Whether code here runs once for each element of something. */
  boolean isRepeated() {
    return kind == Kind.RUNNING || parent != null && parent.isRepeated();
  }

  int level() {
    return layout.level;
  }

  @Nullable Type self() {
    return layout.self;
  }

  /** The slots that all code compiled for this frame so far needs. */
  public int frameSize() {
    return layout.size;
  }

  /** The frame of the algorithm that encloses this frame's by so many levels. */
  static @Nullable Object[] outer(@Nullable Object[] frame, int levels) {
    @Nullable Object[] outer = frame;
    for (int i = 0; i < levels; i++) {
      outer = (Object[]) Objects.requireNonNull(outer[LINK]);
    }
    return outer;
  }
}
