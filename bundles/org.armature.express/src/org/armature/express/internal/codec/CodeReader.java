package org.armature.express.internal.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Constant;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.Operator;
import org.armature.express.program.Statement;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SimpleType;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** A position in the bytes that {@link CodeWriter} wrote. */
final class CodeReader extends ByteReader {
  private static final CodeTag[] TAGS = CodeTag.values();
  private static final Operator[] OPERATORS = Operator.values();
  private static final BuiltIn[] BUILT_INS = BuiltIn.values();

  /** What all positions share. Threads may race to decode a string, which does no harm. */
  private record Tables(
      Schema schema,
      @Nullable String[] strings,
      List<Algorithm> algorithms,
      List<Constant> constants) {}

  private final Tables tables;

  private CodeReader(byte[] bytes, Tables tables, int position) {
    super(bytes, position);
    this.tables = tables;
  }

  static CodeReader open(byte[] bytes, Schema schema) {
    int count = word(bytes, 0);
    Tables tables = new Tables(schema, new String[count], new ArrayList<>(), new ArrayList<>());
    return new CodeReader(bytes, tables, word(bytes, count + 1));
  }

  private static int word(byte[] bytes, int index) {
    return ByteBuffer.wrap(bytes).getInt(index * Integer.BYTES);
  }

  /** Steps over something deferred, and gives a reader that stands at its start. */
  CodeReader deferred() {
    int length = number();
    position += length;
    return new CodeReader(bytes, tables, position - length);
  }

  String string() {
    int index = number();
    String text = tables.strings[index];
    if (text == null) {
      int start = word(bytes, index + 1);
      text = new String(bytes, start, word(bytes, index + 2) - start, StandardCharsets.UTF_8);
      tables.strings[index] = text;
    }
    return text;
  }

  NamedType named() {
    return tables.schema.types().get(number());
  }

  Entity entity() {
    return (Entity) named();
  }

  Attribute attribute() {
    return entity().attributes().get(number());
  }

  private record Heading(String name, Algorithm.Kind kind, int enclosing) {}

  List<Algorithm> headings() {
    Heading[] headings = new Heading[number()];
    Algorithm.Kind[] kinds = Algorithm.Kind.values();
    for (int i = 0; i < headings.length; i++) {
      headings[i] = new Heading(string(), kinds[number()], number() - 1);
    }
    @Nullable Algorithm[] made = new Algorithm[headings.length];
    for (int i = 0; i < headings.length; i++) {
      tables.algorithms.add(make(i, headings, made));
    }
    return tables.algorithms;
  }

  private static Algorithm make(int index, Heading[] headings, @Nullable Algorithm[] made) {
    Algorithm algorithm = made[index];
    if (algorithm == null) {
      Heading heading = headings[index];
      Algorithm outer = heading.enclosing < 0 ? null : make(heading.enclosing, headings, made);
      algorithm = new Algorithm(heading.name, heading.kind, outer);
      made[index] = algorithm;
    }
    return algorithm;
  }

  List<Constant> constantNames() {
    for (int i = number(); i > 0; i--) {
      tables.constants.add(new Constant(string()));
    }
    return tables.constants;
  }

  Constant.Definition definition() {
    return new Constant.Definition(declaredType(), expr());
  }

  Algorithm.Body body() {
    List<Algorithm.Parameter> parameters = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      parameters.add(new Algorithm.Parameter(string(), declaredType(), flag()));
    }
    DeclaredType result = declaredType();
    List<Algorithm.Local> locals = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      locals.add(new Algorithm.Local(string(), declaredType(), optionalExpr()));
    }
    return new Algorithm.Body(parameters, result, locals, statements());
  }

  DeclaredType declaredType() {
    if (tag() == CodeTag.PLAIN_TYPE) {
      return new DeclaredType.Plain(type());
    }
    Expr lower = optionalExpr();
    Expr upper = optionalExpr();
    int kind = number();
    return new DeclaredType.Aggregate(
        kind == 0 ? null : AggregateType.Kind.values()[kind - 1], lower, upper, declaredType());
  }

  private Type type() {
    return switch (tag()) {
      case AGGREGATE ->
          new AggregateType(
              AggregateType.Kind.values()[number()], type(), number(), number(), flag(), flag());
      case SIMPLE_TYPE -> new SimpleType(SimpleType.Kind.values()[number()], number(), flag());
      default -> named();
    };
  }

  Expr expr() {
    return Objects.requireNonNull(optionalExpr());
  }

  private @Nullable Expr optionalExpr() {
    return switch (tag()) {
      case ABSENT -> null;
      case INDETERMINATE -> Expr.INDETERMINATE;
      case INTEGER -> new Expr.Literal(longNumber());
      case REAL -> new Expr.Literal(Double.longBitsToDouble(longNumber()));
      case STRING -> new Expr.Literal(string());
      case BITS -> new Expr.Literal(new Expr.Bits(string()));
      case LOGICAL -> new Expr.Literal(Symbol.of(string()));
      case ITEM -> item();
      case SELF -> Expr.SELF;
      case VARIABLE -> new Expr.Variable(string());
      case CONSTANT -> new Expr.ConstantValue(tables.constants.get(number()));
      case EXTENT -> new Expr.Extent(entity());
      case ATTRIBUTE -> new Expr.AttributeOf(expr(), attribute());
      case ATTRIBUTE_NAMED -> new Expr.AttributeNamed(expr(), string());
      case GROUP -> new Expr.Group(expr(), entity());
      case INDEX -> new Expr.Index(expr(), expr());
      case SLICE -> new Expr.Slice(expr(), expr(), expr());
      case UNARY -> new Expr.Unary(operator(), expr());
      case BINARY -> new Expr.Binary(operator(), expr(), expr());
      case INTERVAL -> new Expr.Interval(expr(), operator(), expr(), operator(), expr());
      case QUERY -> new Expr.Query(string(), expr(), expr());
      case AGGREGATE -> aggregate();
      case CALL -> new Expr.Call(tables.algorithms.get(number()), exprs());
      case BUILT_IN -> new Expr.BuiltInCall(BUILT_INS[number()], exprs());
      case CONSTRUCT -> new Expr.Construct(entity(), exprs());
      case FLAWED -> new Expr.Flawed(string());
      default -> throw new IllegalArgumentException("no expression at byte " + position);
    };
  }

  private Expr item() {
    Symbol symbol = Symbol.of(string());
    int type = number();
    return new Expr.Item(symbol, type == 0 ? null : tables.schema.types().get(type - 1));
  }

  private Expr aggregate() {
    List<Expr.Element> elements = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      elements.add(new Expr.Element(expr(), optionalExpr()));
    }
    return new Expr.Aggregate(elements);
  }

  private List<Expr> exprs() {
    List<Expr> exprs = new ArrayList<>(2);
    for (int i = number(); i > 0; i--) {
      exprs.add(expr());
    }
    return exprs;
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>(2);
    for (int i = number(); i > 0; i--) {
      statements.add(statement());
    }
    return statements;
  }

  private Statement statement() {
    return switch (tag()) {
      case ASSIGN -> new Statement.Assign(expr(), expr());
      case IF -> new Statement.If(expr(), statements(), statements());
      case CASE -> new Statement.Case(expr(), branches(), statements());
      case REPEAT -> new Statement.Repeat(counter(), optionalExpr(), optionalExpr(), statements());
      case ALIAS -> new Statement.Alias(string(), expr(), statements());
      case RETURN -> new Statement.Return(optionalExpr());
      case ESCAPE -> new Statement.Escape();
      case SKIP -> new Statement.Skip();
      case CALL -> new Statement.Call(tables.algorithms.get(number()), exprs());
      case INSERT -> new Statement.Insert(expr(), expr(), expr());
      case REMOVE -> new Statement.Remove(expr(), expr());
      case FLAWED -> new Statement.Flawed(string());
      default -> throw new IllegalArgumentException("no statement at byte " + position);
    };
  }

  private List<Statement.Branch> branches() {
    List<Statement.Branch> branches = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      branches.add(new Statement.Branch(exprs(), statements()));
    }
    return branches;
  }

  private Statement.@Nullable Counter counter() {
    return flag() ? new Statement.Counter(string(), expr(), expr(), optionalExpr()) : null;
  }

  private CodeTag tag() {
    return TAGS[number()];
  }

  private Operator operator() {
    return OPERATORS[number()];
  }
}
