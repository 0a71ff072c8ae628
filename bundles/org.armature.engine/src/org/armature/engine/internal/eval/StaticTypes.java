package org.armature.engine.internal.eval;

import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** The declared type of an expression, as far as declarations tell it; null where they do not. */
final class StaticTypes {
  private StaticTypes() {}

  static @Nullable DeclaredType of(Expr expr, VariableChain scope) {
    if (expr instanceof Expr.Variable variable) {
      VariableChain found = scope.find(variable.name());
      if (found != null && found.alias() != null && found.parent() != null) {
        return of(found.alias(), found.parent());
      }
      return found == null ? null : found.type();
    } else if (expr instanceof Expr.AttributeOf access) {
      return declared(access.attribute().type());
    } else if (expr instanceof Expr.Index index) {
      return element(of(index.target(), scope));
    } else if (expr instanceof Expr.Query query) {
      return of(query.source(), scope);
    } else if (expr instanceof Expr.Call call) {
      return call.function().body().result();
    } else if (expr instanceof Expr.ConstantValue value) {
      return value.constant().definition().type();
    } else if (expr instanceof Expr.Item item) {
      return declared(item.type());
    }
    return expr instanceof Expr.Self ? declared(scope.self()) : null;
  }

  static @Nullable DeclaredType declared(@Nullable Type type) {
    return type == null ? null : new DeclaredType.Plain(type);
  }

  static @Nullable Type plain(@Nullable DeclaredType type) {
    return type instanceof DeclaredType.Plain plain ? plain.type() : null;
  }

  /** The type as an aggregate, whichever way it is declared. */
  static DeclaredType.@Nullable Aggregate aggregate(@Nullable DeclaredType type) {
    if (type instanceof DeclaredType.Plain plain
        && plain.type().underlying() instanceof AggregateType known) {
      boolean open = known.upper() == AggregateType.UNBOUNDED;
      return new DeclaredType.Aggregate(
          known.kind(),
          new Expr.Literal((long) known.lower()),
          open ? Expr.INDETERMINATE : new Expr.Literal((long) known.upper()),
          new DeclaredType.Plain(known.element()));
    }
    return type instanceof DeclaredType.Aggregate aggregate ? aggregate : null;
  }

  static @Nullable DeclaredType element(@Nullable DeclaredType type) {
    DeclaredType.Aggregate aggregate = aggregate(type);
    return aggregate == null ? null : aggregate.element();
  }

  /** How many aggregates are nested in a type. A type may hold itself, so counting has an end. */
  static int depth(@Nullable DeclaredType type) {
    int depth = 0;
    for (DeclaredType next = element(type);
        next != null && depth < Byte.MAX_VALUE;
        next = element(next)) {
      depth++;
    }
    return depth;
  }

  /** Whether values of many types fit it, so that each must say which it has. */
  static boolean needsTag(@Nullable DeclaredType declared) {
    Type type = plain(declared);
    return type != null
        && (type.underlying() instanceof SelectType
            || type instanceof SimpleType simple && simple.kind() == SimpleType.Kind.GENERIC);
  }
}
