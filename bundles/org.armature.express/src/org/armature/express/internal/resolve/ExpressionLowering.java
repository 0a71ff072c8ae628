package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.armature.express.internal.language.syntax.AggregateInitializer;
import org.armature.express.internal.language.syntax.AggregateTypeText;
import org.armature.express.internal.language.syntax.AttributeQualifier;
import org.armature.express.internal.language.syntax.BinaryExpression;
import org.armature.express.internal.language.syntax.BinaryLiteral;
import org.armature.express.internal.language.syntax.Element;
import org.armature.express.internal.language.syntax.Expression;
import org.armature.express.internal.language.syntax.GroupQualifier;
import org.armature.express.internal.language.syntax.IndexQualifier;
import org.armature.express.internal.language.syntax.IntervalExpression;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.NumberLiteral;
import org.armature.express.internal.language.syntax.QueryExpression;
import org.armature.express.internal.language.syntax.Reference;
import org.armature.express.internal.language.syntax.StringLiteral;
import org.armature.express.internal.language.syntax.TypeText;
import org.armature.express.internal.language.syntax.UnaryExpression;
import org.armature.express.internal.language.syntax.WordLiteral;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.parse.UnparsedCode;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Lowers expressions. A part that is wrong becomes {@link Expr.Flawed}, with a warning. */
final class ExpressionLowering {
  /** Whoever walks an expression recurses, and must not run out of stack. */
  private static final int DEEPEST = 400;

  private static final Pattern ENCODED =
      Pattern.compile("(?:00(?:0\\p{XDigit}|10)\\p{XDigit}{4})*+");

  private final AlgorithmLowering code;
  private ExpressionContext context;
  private int depth;

  ExpressionLowering(AlgorithmLowering code, ExpressionContext context) {
    this.code = code;
    this.context = context;
  }

  Expr lower(Expression text) {
    return typed(text).expr();
  }

  /** The first of the flaws in its declaration stands for the whole expression. */
  Expr lowerUnlessFlawed(Expression text, List<String> flaws) {
    return flaws.isEmpty() ? lower(text) : new Expr.Flawed(flaws.get(0));
  }

  @Nullable Expr lowerIfAny(@Nullable Expression text) {
    return text == null ? null : lower(text);
  }

  List<Expr> lowerAll(List<Expression> texts) {
    List<Expr> lowered = new ArrayList<>(texts.size());
    for (Expression text : texts) {
      lowered.add(lower(text));
    }
    return lowered;
  }

  /** The type with the bounds that its form in the dictionary lacks. */
  DeclaredType declared(TypeText text, Type resolved) {
    if (code.types.texts.isPlain(text)) {
      return new DeclaredType.Plain(resolved);
    }
    AggregateTypeText aggregate = (AggregateTypeText) text;
    Type element = code.typeQuietly(aggregate.getElement(), context.owner().getName());
    return new DeclaredType.Aggregate(
        TypeLowering.kindOf(aggregate),
        lowerIfAny(aggregate.getLower()),
        lowerIfAny(aggregate.getUpper()),
        declared(aggregate.getElement(), element));
  }

  TypedExpr typed(Expression text) {
    if (depth == DEEPEST) {
      String message =
          "an expression has more than " + DEEPEST + " levels; split it into smaller parts";
      return TypedExpr.untyped(flawed(message));
    }
    depth++;
    TypedExpr typed = qualified(text);
    depth--;
    return typed;
  }

  private TypedExpr qualified(Expression text) {
    NameResolver names = new NameResolver(code, context);
    if (text instanceof Reference reference) {
      return reference.isCalled()
          ? names.call(reference, lowerAll(reference.getArguments()))
          : names.bare(reference);
    }
    if (text instanceof AttributeQualifier qualifier) {
      TypedExpr item = names.qualifiedItem(qualifier);
      return item != null
          ? item
          : names.attribute(typed(qualifier.getTarget()), qualifier.getName());
    }
    if (text instanceof GroupQualifier qualifier) {
      return names.group(typed(qualifier.getTarget()), qualifier.getName());
    }
    if (text instanceof IndexQualifier qualifier) {
      TypedExpr target = typed(qualifier.getTarget());
      Expr index = lower(qualifier.getIndex());
      return qualifier.getLast() == null
          ? new TypedExpr(new Expr.Index(target.expr(), index), target.element())
          : TypedExpr.untyped(new Expr.Slice(target.expr(), index, lower(qualifier.getLast())));
    }
    if (text instanceof QueryExpression query) {
      TypedExpr source = typed(query.getSource());
      ExpressionContext outer = context;
      context = outer.with(query.getVariable(), source.element());
      Expr condition = lower(query.getCondition());
      context = outer;
      return new TypedExpr(
          new Expr.Query(PlacedName.key(query.getVariable()), source.expr(), condition),
          source.type());
    }
    if (text instanceof WordLiteral word) {
      return word.getText().equals("SELF") && context.self() != null
          ? new TypedExpr(Expr.SELF, context.self())
          : TypedExpr.untyped(word(word));
    }
    Expr expr = operation(text);
    // Schemas split long type names over several literals, so only the whole may be renamed.
    String whole =
        text.eContainer() instanceof BinaryExpression outer && outer.getOperator().equals("+")
            ? null
            : constantText(expr);
    String renamed = whole == null ? null : code.types.names.inString(whole);
    return TypedExpr.untyped(Objects.equals(whole, renamed) ? expr : new Expr.Literal(renamed));
  }

  private static @Nullable String constantText(Expr expr) {
    if (expr instanceof Expr.Binary sum && sum.operator() == Operator.PLUS) {
      String right = constantText(sum.right());
      String left = right == null ? null : constantText(sum.left());
      return left == null ? null : left + right;
    }
    return expr instanceof Expr.Literal literal && literal.value() instanceof String text
        ? text
        : null;
  }

  private Expr operation(Expression text) {
    if (text instanceof BinaryExpression binary) {
      return new Expr.Binary(
          operator(binary.getOperator()), lower(binary.getLeft()), lower(binary.getRight()));
    }
    if (text instanceof UnaryExpression unary) {
      return new Expr.Unary(operator(unary.getOperator()), lower(unary.getOperand()));
    }
    if (text instanceof IntervalExpression interval) {
      return new Expr.Interval(
          lower(interval.getLow()),
          operator(interval.getLowOperator()),
          lower(interval.getItem()),
          operator(interval.getHighOperator()),
          lower(interval.getHigh()));
    }
    if (text instanceof AggregateInitializer aggregate) {
      List<Expr.Element> elements = new ArrayList<>();
      for (Element element : aggregate.getElements()) {
        elements.add(
            new Expr.Element(lower(element.getValue()), lowerIfAny(element.getRepetition())));
      }
      return new Expr.Aggregate(elements);
    }
    if (text instanceof StringLiteral string) {
      return string(string.getText());
    }
    if (text instanceof BinaryLiteral bits) {
      return new Expr.Literal(new Expr.Bits(bits.getText().substring(1)));
    }
    return number(((NumberLiteral) text).getText());
  }

  private static Operator operator(String spelling) {
    return Objects.requireNonNull(Operator.spelt(spelling));
  }

  private static Expr number(String numeral) {
    try {
      return new Expr.Literal(
          numeral.contains(".")
              ? (Object) Double.valueOf(numeral)
              : (Object) Long.valueOf(numeral));
    } catch (NumberFormatException tooLargeOrWithExponent) {
      return new Expr.Literal(Double.valueOf(numeral));
    }
  }

  private Expr string(String literal) {
    String content = literal.substring(1, literal.length() - 1);
    if (literal.charAt(0) == '\'') {
      return new Expr.Literal(content.replace("''", "'"));
    }
    if (!ENCODED.matcher(content).matches()) {
      return flawed(
          "a string in double quotes needs eight hex digits for each character; use single quotes for plain text");
    }
    StringBuilder decoded = new StringBuilder();
    for (int i = 0; i < content.length(); i += 8) {
      decoded.appendCodePoint(Integer.parseInt(content, i, i + 8, 16));
    }
    return new Expr.Literal(decoded.toString());
  }

  private Expr word(WordLiteral word) {
    if (word instanceof UnparsedCode unparsed) {
      return new Expr.Flawed(unparsed.reason());
    }
    return switch (word.getText()) {
      case "TRUE" -> new Expr.Literal(Symbol.TRUE);
      case "FALSE" -> new Expr.Literal(Symbol.FALSE);
      case "UNKNOWN" -> new Expr.Literal(Symbol.UNKNOWN);
      case "?" -> Expr.INDETERMINATE;
      default -> flawed("SELF means nothing outside an entity or type; pass it as a parameter");
    };
  }

  /** For a fault that has no name of its own to be reported at. */
  private Expr flawed(String message) {
    return code.flawed(context.owner().getName(), message);
  }

  /** A name at which to report a fault in this text. */
  Name nameIn(EObject text) {
    List<Name> names = EcoreUtil2.getAllContentsOfType(text, Name.class);
    return names.isEmpty() ? context.owner().getName() : names.get(0);
  }
}
