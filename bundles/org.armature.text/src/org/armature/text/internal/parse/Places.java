package org.armature.text.internal.parse;

import java.util.List;
import org.armature.text.internal.language.syntax.Block;
import org.armature.text.internal.language.syntax.Literal;
import org.armature.text.internal.language.syntax.Typed;
import org.armature.text.internal.language.syntax.Value;
import org.armature.text.internal.language.syntax.impl.AggregateImpl;
import org.armature.text.internal.language.syntax.impl.LiteralImpl;

/** Where the values that {@link ChunkParser} makes are written. It stands in for a node model. */
public final class Places {
  private Places() {}

  static final class PlacedLiteral extends LiteralImpl {
    private final Token token;

    PlacedLiteral(Token token) {
      this.token = token;
    }
  }

  static final class PlacedAggregate extends AggregateImpl {
    private final Token bracket;

    PlacedAggregate(Token bracket) {
      this.bracket = bracket;
    }
  }

  /** The first token of a value. */
  public static Token token(Value value) {
    if (value instanceof PlacedLiteral literal) {
      return literal.token;
    } else if (value instanceof PlacedAggregate aggregate) {
      return aggregate.bracket;
    }
    return token(
        value instanceof Typed typed ? typed.getType() : ((Block) value).getEntities().get(0));
  }

  /** The end of a value or, for an instance, of the text that names it and its entities. */
  public static int end(Value value) {
    if (value instanceof Block block) {
      List<Literal> entities = block.getEntities();
      return end(block.getName() == null ? entities.get(entities.size() - 1) : block.getName());
    }
    return token(value).reach();
  }
}
