package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Finds the noun phrase for a value, in terms of the file and never of a variable. */
final class Terms {
  /** Beyond this, the instance that holds a value says more than the way to it. */
  private static final int LONGEST_PATH = 44;

  private static final Set<Operator> ARITHMETIC =
      EnumSet.of(
          Operator.PLUS,
          Operator.MINUS,
          Operator.TIMES,
          Operator.DIVIDE,
          Operator.DIV,
          Operator.MOD,
          Operator.POWER);

  private Terms() {}

  static Term of(Part part) {
    Expr expr = part.expr();
    if (part.probe().isConstant()) {
      return Term.value(part.value());
    } else if (expr instanceof Expr.Self) {
      Term named = part.at().name(Exprs.SELF);
      return named != null ? named : instance(part.value(), part.at());
    } else if (expr instanceof Expr.Variable variable) {
      return variable(part, variable.name());
    } else if (expr instanceof Expr.Group) {
      return of(part.operand(0));
    } else if (expr instanceof Expr.Access access) {
      Term derived = derived(part);
      return derived != null ? derived : attribute(part.operand(0), access.name());
    } else if (expr instanceof Expr.Index) {
      return element(part);
    } else if (expr instanceof Expr.Binary || expr instanceof Expr.Unary) {
      boolean stated =
          part.operands().stream().allMatch(one -> one.resolved().probe().isConstant());
      return stated ? Term.value(part.value()) : Term.of(calculation(part));
    } else if (expr instanceof Expr.BuiltInCall call && call.function() != BuiltIn.USEDIN) {
      return builtIn(part, call.function());
    } else if (expr instanceof Expr.Call call && Members.pattern(part) == null) {
      return call(part, call.function());
    } else if (Members.isRecognised(part)) {
      return Term.of("the " + Members.of(part).plural());
    }
    throw new NoWordsException();
  }

  /** An instance of the file, by its name. */
  static Term instance(@Nullable Object value, Situation at) {
    if (value instanceof Instance instance && instance == at.subject) {
      return new Term(Term.Kind.SUBJECT, "this " + entity(instance, "instance"), "");
    } else if (value instanceof Instance instance && Words.isInFile(instance)) {
      return new Term(Term.Kind.VALUE, (entity(instance, "") + " " + instance).strip(), "");
    }
    throw new NoWordsException();
  }

  private static String entity(Instance instance, String ifComplex) {
    List<Entity> leaves = instance.type().leaves();
    return leaves.size() == 1 ? leaves.get(0).name() : ifComplex;
  }

  /** One member of an aggregate, which may have no name of its own. */
  static Term member(Part aggregate, @Nullable Object member) {
    Part all = aggregate.resolved();
    if (all.expr() instanceof Expr.Query) {
      return member(all.operand(0), member);
    }
    boolean inFile = Words.isInFile(member);
    try {
      if (!inFile) {
        boolean derived = member instanceof Instance made && made.index() < 0;
        return Term.of((derived ? "a derived member of " : "a member of ") + of(all));
      }
      Term name = instance(member, all.at());
      return name.kind() == Term.Kind.SUBJECT
          ? name
          : new Term(name.kind(), name.head() + Members.of(all).source(), "");
    } catch (NoWordsException unknownSource) {
      return member instanceof Instance made && !inFile
          ? Term.of(Words.unnamed(made))
          : instance(member, all.at());
    }
  }

  private static Term variable(Part part, String name) {
    Situation at = part.at();
    Term named = at.name(name);
    if (named != null) {
      return named;
    }
    Object value = part.value();
    Part origin = at.origin(part);
    if (Words.isInFile(value) && (origin == null || !at.isParameter(name))) {
      return instance(value, at);
    } else if (origin != null) {
      return of(origin);
    }
    Part assigned = at.assignment(name);
    if (assigned == null && value instanceof Long counter) {
      return Term.value(counter);
    } else if (assigned != null
        && assigned.expr() instanceof Expr.Binary sum
        && sum.operator() == Operator.PLUS
        && sum.right() instanceof Expr.Index
        && isSum(value, assigned.operand(1).operand(0).value())) {
      return Term.of("the sum of " + of(assigned.operand(1).operand(0)));
    }
    throw new NoWordsException();
  }

  private static boolean isSum(@Nullable Object total, @Nullable Object list) {
    if (!(total instanceof Number number && list instanceof Aggregate members)) {
      return false;
    }
    double sum = 0;
    for (int i = 0; i < members.size(); i++) {
      sum +=
          TaggedValue.plain(members.get(i)) instanceof Number one ? one.doubleValue() : Double.NaN;
    }
    return Double.compare(sum, number.doubleValue()) == 0;
  }

  /**
   * A derived attribute is not in the file, so one that only restates others is replaced by them.
   */
  private static @Nullable Term derived(Part attribute) {
    Part derivation = attribute.derivation();
    if (derivation == null
        || derivation.probe().isConstant()
        || Exprs.any(
            derivation.expr(), part -> part instanceof Expr.Call || part instanceof Expr.Query)) {
      return null;
    }
    try {
      return of(derivation);
    } catch (NoWordsException none) {
      return null;
    }
  }

  private static Term attribute(Part holder, String written) {
    Object value = holder.hasValue() ? holder.value() : null;
    Slot slot = value instanceof Instance instance ? instance.type().slot(written) : null;
    String name = slot != null && slot.name().equalsIgnoreCase(written) ? slot.name() : written;
    Term term = of(holder).attribute(name);
    return term.path().length() > LONGEST_PATH && Words.isInFile(value)
        ? instance(value, holder.at()).attribute(name)
        : term;
  }

  private static Term element(Part part) {
    Part index = part.operand(1);
    if (!(index.value() instanceof Long position)) {
      throw new NoWordsException();
    }
    boolean inLoop = !index.probe().isConstant();
    if (inLoop && part.hasValue() && Words.isInFile(part.value())) {
      return instance(part.value(), part.at());
    }
    return of(part.operand(0)).element(position.toString());
  }

  private static String calculation(Part part) {
    if (part.expr() instanceof Expr.Unary unary && unary.operator() == Operator.MINUS) {
      return "-" + operand(part.operand(0), Operator.NOT.precedence());
    } else if (part.expr() instanceof Expr.Binary binary
        && ARITHMETIC.contains(binary.operator())
        && part.value() instanceof Number) {
      int precedence = binary.operator().precedence();
      return operand(part.operand(0), precedence)
          + " "
          + Names.lower(binary.operator().spelling())
          + " "
          + operand(part.operand(1), precedence + 1);
    }
    throw new NoWordsException();
  }

  private static String operand(Part part, int precedence) {
    String text = of(part).toString();
    Part derivation = part.resolved().derivation();
    return !part.probe().isConstant()
            && text.contains(" ")
            && (derivation == null ? part.resolved() : derivation).expr()
                instanceof Expr.Binary inner
            && inner.operator().precedence() < precedence
        ? "(" + text + ")"
        : text;
  }

  private static Term builtIn(Part call, BuiltIn function) {
    Part argument = call.operand(0);
    Part counted = Members.counted(call);
    if (counted != null) {
      return Term.of("the number of " + Members.of(counted).plural());
    }
    return switch (function) {
      case LENGTH, BLENGTH -> Term.of("the length of " + of(argument));
      case ABS -> Term.of("the absolute value of " + operand(argument, Operator.NOT.precedence()));
      case SQRT -> Term.of("the square root of " + operand(argument, Operator.NOT.precedence()));
      case NVL -> of(argument.value() != null ? argument : call.operand(1));
      default -> throw new NoWordsException();
    };
  }

  private static Term call(Part call, Algorithm function) {
    List<String> arguments = new ArrayList<>();
    call.operands().forEach(argument -> arguments.add(of(argument).toString()));
    if (arguments.isEmpty()) {
      throw new NoWordsException();
    }
    String name = function.name().replaceFirst("(?i)_of$", "");
    return Term.of("the " + name + " of " + Words.list(arguments, "and"));
  }
}
