package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.value.Aggregate;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * The members of an aggregate, as something that an owner has or is used by.
 *
 * @param noun what one member is
 * @param role how users use the owner, or an empty string
 * @param clauses the relative clauses that the members meet
 */
record Members(Term owner, Relation relation, String noun, String role, List<String> clauses) {
  private static final Term FILE = Term.of("the file");
  private static final int LONGEST_CLAUSE = 150;
  private static final Pattern TYPE_AND_WHOSE = Pattern.compile("^(of type \\w+) and whose");
  private static final String ANY_USER = "instance";
  static final String INDIRECTLY = " (directly or through other instances)";

  /** What the members are to their owner. */
  enum Relation {
    MEMBERS,
    USERS,
    INSTANCES
  }

  /** The aggregate whose members an expression counts. */
  static @Nullable Part counted(Part size) {
    Part list = size.argumentOf(BuiltIn.HIINDEX);
    if (list == null) {
      return size.argumentOf(BuiltIn.SIZEOF);
    }
    return list.hasValue() && list.value() instanceof Aggregate all && all.firstIndex() == 1
        ? list
        : null;
  }

  static @Nullable FunctionPattern pattern(Part part) {
    return part.expr() instanceof Expr.Call call ? part.at().probes.pattern(call.function()) : null;
  }

  /** Whether {@link #of} describes it other than as the members of its {@link Term}. */
  static boolean isRecognised(Part part) {
    FunctionPattern pattern = pattern(part);
    return part.expr() instanceof Expr.Query
        || part.expr() instanceof Expr.Extent
        || part.argumentOf(BuiltIn.USEDIN) != null
        || pattern != null && !(pattern instanceof FunctionPattern.Meet);
  }

  static Members of(Part aggregate) {
    Part part = aggregate.resolved();
    Expr expr = part.expr();
    FunctionPattern pattern = pattern(part);
    if (expr instanceof Expr.Query) {
      return of(part.operand(0)).meeting(part);
    } else if (expr instanceof Expr.Extent extent) {
      return new Members(FILE, Relation.INSTANCES, extent.entity().name(), "", List.of());
    } else if (part.argumentOf(BuiltIn.USEDIN) != null
        && part.operand(1).value() instanceof String role) {
      return users(part, user(part, role), role.isEmpty() ? "" : through(attribute(part, role)));
    } else if (pattern instanceof FunctionPattern.ToSet) {
      return of(part.operand(0));
    } else if (pattern instanceof FunctionPattern.Gather gather) {
      return users(part, user(part, gather.last()), INDIRECTLY);
    } else if (pattern instanceof FunctionPattern.Reach reach
        && Exprs.isEmptyAggregate(part.operand(1).expr())) {
      return users(part, user(part, reach.up()), "");
    } else if (isRecognised(part)) {
      throw new NoWordsException();
    } else if (expr instanceof Expr.AttributeOf access) {
      Attribute forward = access.attribute().inverseOf();
      if (forward != null && access.attribute().type() instanceof AggregateType inverse) {
        return users(part, inverse.element().toString(), through(forward.name()));
      }
      Part derivation = part.derivation();
      if (derivation != null && pattern(derivation) != null) {
        return of(derivation);
      }
    }
    return new Members(Terms.of(part), Relation.MEMBERS, "member", "", List.of());
  }

  /** The attribute in a role of USEDIN, as the schema spells it. */
  private static String attribute(Part at, String role) {
    int dot = role.lastIndexOf('.');
    NamedType user = dot < 0 ? null : at.at().probes.compiler.types.named(role.substring(0, dot));
    Attribute known =
        user instanceof Entity entity ? entity.attribute(role.substring(dot + 1)) : null;
    return known == null ? Names.lower(role.substring(dot + 1)) : known.name();
  }

  private static String through(String attribute) {
    return " (through " + attribute + ")";
  }

  private static Members users(Part call, String noun, String role) {
    return new Members(Terms.of(call.operand(0)), Relation.USERS, noun, role, List.of());
  }

  static String user(Part at, FunctionPattern.Hop hop) {
    List<String> names = new ArrayList<>();
    hop.types().forEach(type -> names.add(TypeTests.name(at, type)));
    return names.isEmpty() ? user(at, hop.role()) : Words.list(names, "or");
  }

  private static String user(Part at, String role) {
    int dot = role.lastIndexOf('.');
    return dot < 0 ? ANY_USER : TypeTests.name(at, role.substring(0, dot));
  }

  private Members meeting(Part query) {
    String clause;
    try {
      clause = Clauses.relative(query.at().condition(query.probe()));
    } catch (NoWordsException unknown) {
      clause = Clauses.UNSAID;
    }
    List<String> all = new ArrayList<>(clauses);
    all.add(clause.length() > LONGEST_CLAUSE ? Clauses.UNSAID : clause);
    return new Members(owner, relation, noun, role, all.stream().distinct().toList());
  }

  /** What follows a member's name to say where it comes from; may be empty. */
  String source() {
    if (owner.kind() != Term.Kind.SUBJECT) {
      return "";
    }
    return relation == Relation.USERS ? Term.USING + owner.briefly() + ")" : " in " + owner;
  }

  boolean isAnyUser() {
    return relation == Relation.USERS && noun.equals(ANY_USER) && clauses.isEmpty();
  }

  /** Whether a condition on the members had to be left unsaid. */
  boolean isVague() {
    return conditions().contains(Clauses.UNSAID);
  }

  /** What follows a number. */
  String described(boolean several) {
    return (several ? nouns() : noun) + role + conditions();
  }

  /** What follows "the". */
  String plural() {
    return switch (relation) {
      case MEMBERS -> nouns() + " of " + owner + conditions();
      case INSTANCES -> nouns() + conditions();
      case USERS -> nouns() + " that use " + owner + role + conditions();
    };
  }

  private String nouns() {
    return relation == Relation.MEMBERS || noun.equals(ANY_USER) ? noun + "s" : noun + " instances";
  }

  private String conditions() {
    return clauses.isEmpty()
        ? ""
        : " " + TYPE_AND_WHOSE.matcher(String.join(" and ", clauses)).replaceFirst("$1 whose");
  }
}
