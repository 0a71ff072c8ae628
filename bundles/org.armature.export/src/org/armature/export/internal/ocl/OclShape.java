package org.armature.export.internal.ocl;

import java.util.Objects;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * How an EXPRESS value is held in OCL. Both null and invalid stand for {@code ?}, except in a
 * LOGICAL, where invalid is UNKNOWN, as OCL's own operators have it.
 *
 * @param entity for an OBJECT, the entity whose class OCL knows the expression to have
 * @param aggregate null for an aggregate initializer, which takes the kind of what it meets
 * @param low the index of an aggregate's first member
 * @param constructed whether it may be or hold an entity value that a constructor has made. Such a
 *     value is a box, not an object.
 */
record OclShape(
    Kind kind,
    @Nullable Entity entity,
    AggregateType.@Nullable Kind aggregate,
    int low,
    @Nullable OclShape member,
    boolean constructed) {

  /** The ways of holding a value. */
  enum Kind {
    /** The literal {@code ?}. */
    NONE,
    LOGICAL,
    INTEGER,
    REAL,
    /** Also a BINARY, as its bits, and an enumeration item, as Part 21 spells it. */
    STRING,
    /** An entity instance. */
    OBJECT,
    /** An instance, a typed value's object, a simple value, or a box; see library.ocl. */
    ANY,
    /** A Sequence, whatever the kind of aggregate. */
    AGGREGATE
  }

  static final OclShape NONE = scalar(Kind.NONE);
  static final OclShape LOGICAL = scalar(Kind.LOGICAL);
  static final OclShape INTEGER = scalar(Kind.INTEGER);
  static final OclShape REAL = scalar(Kind.REAL);
  static final OclShape STRING = scalar(Kind.STRING);
  static final OclShape OBJECT = scalar(Kind.OBJECT);
  static final OclShape ANY = scalar(Kind.ANY);

  private static OclShape scalar(Kind kind) {
    return new OclShape(kind, null, null, 1, null, false);
  }

  static OclShape instanceOf(Entity entity) {
    return new OclShape(Kind.OBJECT, entity, null, 1, null, false);
  }

  /** A Sequence cannot hold invalid, so logicals become members as ANY. */
  static OclShape aggregate(AggregateType.@Nullable Kind kind, int low, OclShape member) {
    return new OclShape(
        Kind.AGGREGATE,
        null,
        kind,
        low,
        member.is(Kind.LOGICAL) ? ANY : member,
        member.constructed);
  }

  static OclShape of(Type type) {
    Type underlying = type.underlying();
    if (underlying instanceof AggregateType aggregate) {
      int low = aggregate.kind() == AggregateType.Kind.ARRAY ? aggregate.lower() : 1;
      return aggregate(aggregate.kind(), low, of(aggregate.element()));
    } else if (underlying instanceof SelectType select) {
      return select.valueTypes().isEmpty() ? OBJECT : ANY;
    } else if (underlying instanceof SimpleType simple) {
      return switch (simple.kind()) {
        case INTEGER -> INTEGER;
        case REAL, NUMBER -> REAL;
        case STRING, BINARY -> STRING;
        case BOOLEAN, LOGICAL -> LOGICAL;
        case GENERIC -> ANY;
      };
    }
    return underlying instanceof Entity ? OBJECT : STRING;
  }

  /** An aggregate whose kind or first index only the value can tell is ANY. */
  static OclShape of(DeclaredType type) {
    if (!(type instanceof DeclaredType.Aggregate aggregate)) {
      return of(((DeclaredType.Plain) type).type());
    } else if (aggregate.kind() != AggregateType.Kind.ARRAY) {
      return aggregate.kind() == null
          ? ANY
          : aggregate(aggregate.kind(), 1, of(aggregate.element()));
    }
    return aggregate.lower() instanceof Expr.Literal literal && literal.value() instanceof Long low
        ? aggregate(aggregate.kind(), low.intValue(), of(aggregate.element()))
        : ANY;
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean isNumber() {
    return kind == Kind.INTEGER || kind == Kind.REAL;
  }

  OclShape element() {
    return Objects.requireNonNull(member);
  }

  OclShape withElement(OclShape element) {
    return aggregate(aggregate, low, element);
  }

  int depth() {
    return member == null ? 0 : 1 + member.depth();
  }

  /** This shape, with room for constructed values if asked and if it can hold entities at all. */
  OclShape orConstructed(boolean wanted) {
    if (wanted && member != null) {
      return withElement(member.orConstructed(true));
    }
    return wanted && (is(Kind.OBJECT) || is(Kind.ANY))
        ? new OclShape(kind, null, null, 1, null, true)
        : this;
  }

  /** ANY, with room for constructed values if this shape has it. */
  OclShape asAny() {
    return ANY.orConstructed(constructed);
  }

  /** A shape that holds the values of both. */
  OclShape join(OclShape other) {
    if (equals(other) || other.is(Kind.NONE)) {
      return this;
    } else if (is(Kind.NONE)) {
      return other;
    } else if (isNumber() && other.isNumber()) {
      return REAL;
    } else if (member != null
        && other.member != null
        && (aggregate == null
            || other.aggregate == null
            || aggregate == other.aggregate && low == other.low)) {
      return (aggregate == null ? other : this).withElement(member.join(other.member));
    }
    return (is(Kind.OBJECT) && other.is(Kind.OBJECT) ? OBJECT : ANY)
        .orConstructed(constructed || other.constructed);
  }

  /** This shape as a variable has it, whose OCL type names no class. */
  OclShape general() {
    if (member != null) {
      return withElement(member.general());
    }
    return entity == null ? this : OBJECT;
  }

  /** The OCL type of a variable of this shape. */
  String type() {
    return switch (kind) {
      case LOGICAL -> "Boolean";
      case INTEGER -> "Integer";
      case REAL -> "Real";
      case STRING -> "String";
      case NONE, OBJECT, ANY -> "OclAny";
      case AGGREGATE -> "Sequence(" + element().type() + ")";
    };
  }
}
