package org.armature.engine.internal.explain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.armature.engine.internal.explain.Situation.Part;
import org.armature.engine.internal.value.Aggregate;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.TypeOfResult;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Words for tests of a value's type. */
final class TypeTests {
  private static final int MOST_NAMED = 6;

  private TypeTests() {}

  /** A name from a TYPEOF test, as the schema spells it. */
  static String name(Part at, String qualified) {
    NamedType type = at.at().probes.compiler.types.named(qualified);
    return type != null
        ? type.name()
        : Names.lower(qualified.substring(qualified.lastIndexOf('.') + 1));
  }

  /** The value whose types an expression lists. */
  static @Nullable Part typed(Part types) {
    Part value = types.resolved().argumentOf(BuiltIn.TYPEOF);
    if (value != null && value.expr() instanceof Expr.Group) {
      // The types of one part of an instance are not the instance's.
      throw new NoWordsException();
    }
    return value;
  }

  /** For {@code name IN TYPEOF(value)}. */
  static Demand single(Part name, Part value, boolean wanted) {
    if (!(name.value() instanceof String text)) {
      throw new NoWordsException();
    }
    Term subject = subject(value);
    boolean lacking = text.contains(".") && value.at().probes.compiler.types.named(text) == null;
    String complement =
        kind(subject, name(value, text)) + (lacking ? " (a type that this schema lacks)" : "");
    return new Demand(subject, Demand.Verb.BE, !wanted, complement, wanted ? actual(value) : null);
  }

  /** For {@code SIZEOF(names * TYPEOF(value))}; null for a count of anything else. */
  static @Nullable Demand common(Part aggregate, Quantity wanted) {
    Part part = aggregate.resolved();
    if (part.expr() instanceof Expr.Binary product && product.operator() == Operator.TIMES) {
      for (int side = 0; side < 2; side++) {
        Part value = typed(part.operand(side));
        if (value != null && typed(part.operand(1 - side)) == null) {
          return among(value, names(part.operand(1 - side)), wanted, part);
        }
      }
    }
    return null;
  }

  private static List<String> names(Part list) {
    Set<String> names = new LinkedHashSet<>();
    if (list.value() instanceof Aggregate all) {
      for (int i = 0; i < all.size(); i++) {
        if (!(TaggedValue.plain(all.get(i)) instanceof String name)) {
          throw new NoWordsException();
        }
        names.add(name(list, name));
      }
    }
    return List.copyOf(names);
  }

  private static Demand among(Part value, List<String> names, Quantity wanted, Part common) {
    if (names.isEmpty()) {
      throw new NoWordsException();
    }
    Term subject = subject(value);
    List<String> met = common.hasValue() ? names(common) : List.of();
    boolean exactlyOne = wanted.number() == 1 && wanted.operator() == Operator.EQUAL;
    boolean many = names.size() > MOST_NAMED;
    String listed =
        many
            ? "the rule's "
                + names.size()
                + " types ("
                + String.join(", ", names.subList(0, 3))
                + ", ...)"
            : Words.list(names, "and");
    String complement = wanted + " of " + listed;
    if (wanted.isSome() || wanted.isNone() || exactlyOne && met.size() < 2) {
      complement = many ? "of one of " + listed : kind(subject, Words.list(names, "or"));
    } else if (wanted.operator() == Operator.NOT_EQUAL && wanted.number() == 1 && met.size() < 2) {
      return among(value, names, new Quantity(Operator.EQUAL, 1), common).opposite();
    } else if (wanted.operator() == Operator.EQUAL && wanted.number() == names.size() && !many) {
      complement = kind(subject, listed) + " at once";
    } else if (many || subject.equals(Term.MEMBER)) {
      complement = "of " + complement;
    }
    String actual =
        met.size() < 2
            ? actual(value)
            : "is " + Words.list(met.stream().map(Words::a).toList(), "and") + " at once";
    return new Demand(subject, Demand.Verb.BE, wanted.isNone(), complement, actual);
  }

  /** For {@code TYPEOF(one) = TYPEOF(other)}. */
  static Demand same(Part one, Part other, boolean wanted) {
    String like = Terms.of(other) + (other.hasValue() ? " (" + typeOf(other) + ")" : "");
    return new Demand(
        subject(one), Demand.Verb.BE, !wanted, "of the same type as " + like, actual(one));
  }

  /** "Plane #4 must be a line" would give away the second half. */
  private static Term subject(Part value) {
    Term term = Terms.of(value);
    return term.showsValue() ? term.briefly() : term;
  }

  private static String kind(Term subject, String names) {
    return subject.kind() == Term.Kind.MEMBER && subject.path().isEmpty()
        ? "of type " + names
        : Words.a(names);
  }

  private static @Nullable String actual(Part value) {
    if (!value.hasValue()) {
      return null;
    }
    Object found = value.value();
    boolean named = Words.isInFile(found) && !Terms.of(value).showsValue();
    return "is " + typeOf(value) + (named ? " (" + Words.value(found) + ")" : "");
  }

  private static String typeOf(Part value) {
    Object types = value.probe().types().eval(value.at().state, value.at().frame);
    List<String> names = types instanceof TypeOfResult result ? result.chiefNames() : List.of();
    if (names.isEmpty()) {
      return Words.value(value.value());
    }
    return Words.a(value.value() instanceof Instance ? String.join(" & ", names) : names.get(0));
  }
}
