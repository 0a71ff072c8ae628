package org.armature.text.internal.parser;

import java.util.List;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Typed;
import org.armature.text.syntax.Value;
import org.armature.text.syntax.impl.AggregateImpl;
import org.armature.text.syntax.impl.LiteralImpl;
import org.armature.text.syntax.impl.ReferenceImpl;

/**
 * Where the values that {@link StatementParser} makes are written. It stands in for a node model.
 */
public final class ValuePlaces {
  private ValuePlaces() {}

  static final class PlacedLiteral extends LiteralImpl {
    private final ArmToken token;

    PlacedLiteral(ArmToken token) {
      this.token = token;
    }
  }

  static final class PlacedReference extends ReferenceImpl {
    private final ArmToken name;

    PlacedReference(ArmToken name) {
      this.name = name;
    }
  }

  static final class PlacedAggregate extends AggregateImpl {
    private final ArmToken bracket;

    PlacedAggregate(ArmToken bracket) {
      this.bracket = bracket;
    }
  }

  /** The first token of a value. */
  public static ArmToken token(Value value) {
    if (value instanceof PlacedLiteral literal) {
      return literal.token;
    } else if (value instanceof PlacedReference reference) {
      return reference.name;
    } else if (value instanceof PlacedAggregate aggregate) {
      return aggregate.bracket;
    }
    return token(
        value instanceof Typed typed ? typed.getType() : ((Block) value).getEntities().get(0));
  }

  /** The end of a value or, for an instance, of its entities. */
  public static int end(Value value) {
    if (value instanceof Block block) {
      List<Literal> entities = block.getEntities();
      return end(entities.get(entities.size() - 1));
    }
    return token(value).reach();
  }
}
