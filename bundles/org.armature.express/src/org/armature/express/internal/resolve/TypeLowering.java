package org.armature.express.internal.resolve;

import org.armature.express.internal.language.syntax.AggregateTypeText;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.BinaryExpression;
import org.armature.express.internal.language.syntax.CaseAction;
import org.armature.express.internal.language.syntax.CaseStatement;
import org.armature.express.internal.language.syntax.ConstantDeclaration;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Expression;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.NamedTypeText;
import org.armature.express.internal.language.syntax.NumberLiteral;
import org.armature.express.internal.language.syntax.Reference;
import org.armature.express.internal.language.syntax.ReturnStatement;
import org.armature.express.internal.language.syntax.SimpleTypeText;
import org.armature.express.internal.language.syntax.TypeText;
import org.armature.express.internal.language.syntax.UnaryExpression;
import org.armature.express.internal.language.syntax.WordLiteral;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.resolve.DeclarationResolver.Wanted;
import org.armature.schema.AggregateType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Turns a type as it is written into a type of the dictionary. */
final class TypeLowering {
  static final Type GENERIC = SimpleType.of(SimpleType.Kind.GENERIC);

  /** How many operations and constants one bound may take, which also ends a cycle of constants. */
  private static final int MOST_STEPS = 100;

  private final DeclarationResolver resolver;
  private final ResolutionLog log;
  private final DictionaryTypes types;
  private int steps;

  TypeLowering(DeclarationResolver resolver, DictionaryTypes types) {
    this.resolver = resolver;
    this.types = types;
    log = resolver.log();
  }

  static TypeText innermost(TypeText text) {
    return text instanceof AggregateTypeText aggregate ? innermost(aggregate.getElement()) : text;
  }

  /** A fault in a bound is reported at the name of the declaration that owns the type. */
  Type type(TypeText text, Name owner, ResolutionLog.Faults faults) {
    if (text instanceof NamedTypeText named) {
      Declaration declaration = resolver.require(named.getName(), Wanted.TYPE, faults);
      return declaration == null ? GENERIC : types.declare(declaration);
    }
    if (text instanceof AggregateTypeText aggregate) {
      return aggregate(aggregate, owner, faults);
    }
    SimpleTypeText simple = (SimpleTypeText) text;
    if (simple.getKind().startsWith("GENERIC")) {
      return GENERIC;
    }
    SimpleType.Kind kind = SimpleType.Kind.valueOf(simple.getKind());
    Integer width = kind == SimpleType.Kind.REAL ? null : constant(simple.getWidth());
    if (width == null || width == AggregateType.UNBOUNDED) {
      return SimpleType.of(kind);
    }
    if (width < 1) {
      faults.at(owner, owner.getText() + " has the width " + width + "; make it at least 1");
    }
    return new SimpleType(kind, width, simple.isFixed());
  }

  private Type aggregate(AggregateTypeText text, Name owner, ResolutionLog.Faults faults) {
    Type element = type(text.getElement(), owner, faults);
    AggregateType.Kind kind = kindOf(text);
    if (kind == null) {
      return GENERIC;
    }
    boolean array = kind == AggregateType.Kind.ARRAY;
    Integer givenLower = constant(text.getLower());
    Integer givenUpper = constant(text.getUpper());
    int lower = givenLower == null ? 0 : givenLower;
    int upper =
        givenUpper == null || array && givenLower == null ? AggregateType.UNBOUNDED : givenUpper;
    if (lower > upper || lower < 0 && !array || lower == AggregateType.UNBOUNDED) {
      faults.at(
          owner,
          "no " + kind + " fits the bounds of " + owner.getText() + "; write them as [least:most]");
    }
    return new AggregateType(kind, element, lower, upper, text.isUnique(), text.isSparse());
  }

  /** Warns of a width, or a bound outside an entity, that neither dictionary nor program holds. */
  void warnOfLostLimits(TypeText text, Name owner, boolean boundsToo) {
    if (boundsToo
        && text instanceof AggregateTypeText aggregate
        && aggregate.getLower() != null
        && !isPlain(text)) {
      log.flaw(owner, "a bound of " + owner.getText() + " is no number or constant");
    }
    if (innermost(text) instanceof SimpleTypeText simple
        && !simple.getKind().equals("REAL")
        && simple.getWidth() != null
        && constant(simple.getWidth()) == null) {
      log.flaw(owner, "the width of " + owner.getText() + " is no number or constant");
    }
  }

  /** Null for AGGREGATE. */
  static AggregateType.@Nullable Kind kindOf(AggregateTypeText text) {
    return text.getKind().equals("AGGREGATE") ? null : AggregateType.Kind.valueOf(text.getKind());
  }

  /** Whether the dictionary's form of the type says all that the text does. */
  boolean isPlain(TypeText text) {
    if (!(text instanceof AggregateTypeText aggregate)) {
      return true;
    }
    boolean bounds =
        aggregate.getLower() == null
            ? kindOf(aggregate) != AggregateType.Kind.ARRAY
            : constant(aggregate.getLower()) != null && constant(aggregate.getUpper()) != null;
    return bounds && kindOf(aggregate) != null && isPlain(aggregate.getElement());
  }

  /** The value of a bound or width, or null if it is not known before there are instances. */
  private @Nullable Integer constant(@Nullable Expression bound) {
    if (bound instanceof WordLiteral word && word.getText().equals("?")) {
      return AggregateType.UNBOUNDED;
    }
    steps = 0;
    Double value = bound == null ? null : fold(bound);
    return value == null || value != Math.rint(value) ? null : value.intValue();
  }

  private @Nullable Double fold(Expression expression) {
    if (++steps > MOST_STEPS) {
      return null;
    }
    if (expression instanceof NumberLiteral number) {
      return Double.valueOf(number.getText());
    }
    if (expression instanceof UnaryExpression unary && !unary.getOperator().equals("NOT")) {
      Double operand = fold(unary.getOperand());
      return operand == null || unary.getOperator().equals("+")
          ? operand
          : Double.valueOf(-operand);
    }
    if (expression instanceof BinaryExpression binary) {
      Double left = fold(binary.getLeft());
      Double right = fold(binary.getRight());
      return left == null || right == null ? null : apply(binary.getOperator(), left, right);
    }
    if (expression instanceof Reference reference
        && !mayBeHidden(reference)
        && resolver.find(reference.getName()) instanceof ConstantDeclaration constant) {
      log.link(reference.getName(), constant.getName());
      return fold(constant.getValue());
    }
    Expression result = expression instanceof Reference call ? lookUp(call) : null;
    return result == null ? null : fold(result);
  }

  /**
   * The result of a function that is a table of items, as in the bounds of {@code ypr_rotation}.
   */
  private @Nullable Expression lookUp(Reference call) {
    if (call.getArguments().size() == 1
        && call.getArguments().get(0) instanceof Reference item
        && !mayBeHidden(item)
        && !resolver.scopes().itemOwners(item.getName()).isEmpty()
        && resolver.find(call.getName()) instanceof AlgorithmDeclaration function
        && !function.getParameters().isEmpty()
        && !function.getBody().getStatements().isEmpty()
        && function.getBody().getStatements().get(0) instanceof CaseStatement table
        && isNamed(table.getSelector(), function.getParameters().get(0).getNames().get(0))) {
      for (CaseAction row : table.getActions()) {
        if (row.getLabels().stream().anyMatch(label -> isNamed(label, item.getName()))) {
          return row.getStatement() instanceof ReturnStatement exit ? exit.getValue() : null;
        }
      }
    }
    return null;
  }

  private static boolean isNamed(Expression text, Name name) {
    return text instanceof Reference reference && PlacedName.same(reference.getName(), name);
  }

  private static @Nullable Double apply(String operator, double left, double right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "**" -> Math.pow(left, right);
      case "DIV" -> left >= 0 && right > 0 ? Double.valueOf(Math.floor(left / right)) : null;
      default -> null;
    };
  }

  /** Whether a variable or attribute could have the name of the constant. */
  private boolean mayBeHidden(Reference reference) {
    for (EObject outer = reference; outer != null; outer = outer.eContainer()) {
      if (outer instanceof AlgorithmDeclaration
          || outer instanceof EntityDeclaration
              && !resolver.scopes().attributeOwners(reference.getName()).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
