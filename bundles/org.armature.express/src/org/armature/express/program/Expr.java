package org.armature.express.program;

import java.util.List;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** An EXPRESS expression. Parentheses leave no trace, and equal expressions are equal records. */
public sealed interface Expr {
  Expr SELF = new Self();
  Expr INDETERMINATE = new Literal(null);

  /** What stands under all qualifiers: the {@code a} of {@code a.b[1]}. */
  static Expr baseOf(Expr expr) {
    // As a default method, it would put Expr and its records in a cycle of class initialisation.

    return expr instanceof Qualifier qualifier ? baseOf(qualifier.target()) : expr;
  }

  /** A part or a view of another value. */
  sealed interface Qualifier extends Expr {
    Expr target();
  }

  /** {@code target.name}. */
  sealed interface Access extends Qualifier {
    String name();
  }

  /** {@code name(arguments)}. */
  sealed interface Invocation extends Expr {
    List<Expr> arguments();
  }

  /**
   * A literal, or one of PI and CONST_E.
   *
   * @param value a {@link Long}, {@link Double}, decoded {@link String} or {@link Bits}; {@link
   *     Symbol#TRUE}, {@link Symbol#FALSE} or {@link Symbol#UNKNOWN}; null for {@code ?}
   */
  record Literal(@Nullable Object value) implements Expr {}

  /** The value of a binary literal: {@code 0101} for {@code %0101}. */
  record Bits(String digits) {}

  /**
   * An enumeration item.
   *
   * @param type an enumeration that has the item, or a type defined on one; null if several fit
   */
  record Item(Symbol symbol, @Nullable NamedType type) implements Expr {}

  /** SELF, in the rules and derivations of an entity or type. */
  record Self() implements Expr {}

  /**
   * A parameter, a local variable or constant, or the variable of a QUERY, REPEAT or ALIAS. It
   * stands for the innermost declaration of the name, which may be in an {@link
   * Algorithm#enclosing} algorithm.
   *
   * @param name in lower case, here and wherever a variable is declared
   */
  record Variable(String name) implements Expr {}

  /** A constant of the schema. */
  record ConstantValue(Constant constant) implements Expr {}

  /** An entity's name as a value, as global rules use it: the set of all its instances. */
  record Extent(Entity entity) implements Expr {}

  /**
   * {@code target.attribute} for an explicit, derived or inverse attribute; indeterminate if the
   * target is not of the entity that first declares it. A bare attribute name has the target {@link
   * #SELF}, and {@code x\e.a} has a {@link Group} as its target.
   */
  record AttributeOf(Expr target, Attribute attribute) implements Access {
    @Override
    public String name() {
      return attribute.name();
    }
  }

  /**
   * {@code target.name} where only the value can tell which attribute is meant: the target is a
   * select or generic, or the attribute belongs to a subtype. It is never wrong to use this in
   * place of {@link AttributeOf}.
   */
  record AttributeNamed(Expr target, String name) implements Access {}

  /** {@code target\entity}; indeterminate if the target is not of that entity. */
  record Group(Expr target, Entity entity) implements Qualifier {}

  /** {@code target[index]}, of an aggregate, string or binary. */
  record Index(Expr target, Expr index) implements Qualifier {}

  /** {@code target[from:to]}, of a string or binary. */
  record Slice(Expr target, Expr from, Expr to) implements Qualifier {}

  /** {@link Operator#NOT}, {@link Operator#PLUS} or {@link Operator#MINUS} before a value. */
  record Unary(Operator operator, Expr operand) implements Expr {}

  /** Any operator but NOT between two values. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {}

  /** <code>{low &lt; item &lt;= high}</code>; each operator is LESS or LESS_OR_EQUAL. */
  record Interval(Expr low, Operator lowOperator, Expr item, Operator highOperator, Expr high)
      implements Expr {}

  /** {@code QUERY(variable <* source | condition)}. */
  record Query(String variable, Expr source, Expr condition) implements Expr {}

  /** An aggregate initializer, such as {@code [a, b : 3]}. */
  record Aggregate(List<Element> elements) implements Expr {}

  /** One element of an initializer, with the count after its colon if it has one. */
  record Element(Expr value, @Nullable Expr repetition) {}

  /** A call of one of the schema's functions, with as many arguments as it has parameters. */
  record Call(Algorithm function, List<Expr> arguments) implements Invocation {}

  /** A call of a built-in function, with {@link BuiltIn#arity} arguments. */
  record BuiltInCall(BuiltIn function, List<Expr> arguments) implements Invocation {}

  /**
   * An entity constructor. The arguments are those of {@link Entity#storedAttributes}, or else
   * those of the entity's whole lineage, as some published schemas write it.
   */
  record Construct(Entity entity, List<Expr> arguments) implements Invocation {}

  /**
   * Stands for a whole expression, or any part of one, that is wrong in the schema. A rule whose
   * evaluation gets here is unchecked.
   */
  record Flawed(String reason) implements Expr {}
}
