package org.armature.express.internal.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.armature.express.CompiledSchema;
import org.armature.express.program.Algorithm;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Constant;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.Operator;
import org.armature.express.program.Program;
import org.armature.express.program.Statement;
import org.armature.express.program.WhereRule;
import org.armature.schema.AggregateType;
import org.armature.schema.NamedType;
import org.armature.schema.Symbol;
import org.armature.schema.codec.ByteReader;
import org.armature.schema.codec.DictionaryReader;
import org.jspecify.annotations.Nullable;

/** A position in the bytes that {@link ProgramWriter} wrote. */
public final class ProgramReader extends DictionaryReader {
  private static final CodeTag[] TAGS = CodeTag.values();
  private static final Operator[] OPERATORS = Operator.values();
  private static final BuiltIn[] BUILT_INS = BuiltIn.values();

  /** Where the table of strings begins: their number, the offset of each, and their end. */
  private final int table;

  // All positions share these. Threads may race to decode a string, which does no harm.
  private final @Nullable String[] strings;
  private final List<Algorithm> algorithms;
  private final List<Constant> constants;

  private ProgramReader(ByteReader start) {
    super(start);
    table = position;
    strings = new String[tableEntry(0)];
    algorithms = new ArrayList<>();
    constants = new ArrayList<>();
    position += tableEntry(strings.length + 1);
  }

  private ProgramReader(ProgramReader other, int position) {
    super(other.bytes, position, other.types, other.attributes);
    table = other.table;
    strings = other.strings;
    algorithms = other.algorithms;
    constants = other.constants;
  }

  /** Reads the dictionary and the program's contents. Each body is decoded on its first use. */
  public static CompiledSchema decode(ByteReader start, Path source) {
    ProgramReader in = new ProgramReader(start);
    return new CompiledSchema(in.dictionary(), in.program(), source);
  }

  private Program program() {
    Program program = new Program();
    for (int i = number(); i > 0; i--) {
      program.addSchemaName(string());
    }
    Algorithm.Kind[] kinds = Algorithm.Kind.values();
    for (int i = number(); i > 0; i--) {
      Algorithm algorithm =
          new Algorithm(string(), kinds[number()], flag() ? algorithms.get(number()) : null);
      algorithm.define(deferred()::body);
      algorithms.add(algorithm);
    }
    for (int i = number(); i > 0; i--) {
      Constant constant = new Constant(string());
      constant.define(deferred()::definition);
      constants.add(constant);
      program.add(constant);
    }
    for (Algorithm algorithm : algorithms) {
      if (algorithm.kind() == Algorithm.Kind.RULE) {
        program.add(new GlobalRule(algorithm, entities(), whereRules()));
      } else {
        program.add(algorithm);
      }
    }
    for (int i = number(); i > 0; i--) {
      NamedType owner = named();
      for (WhereRule rule : whereRules()) {
        program.add(owner, rule);
      }
    }
    for (int i = number(); i > 0; i--) {
      program.derive(attribute(), deferred()::expr);
    }
    for (int i = number(); i > 0; i--) {
      program.setDependentType(attribute(), deferred()::declaredType);
    }
    return program;
  }

  private List<WhereRule> whereRules() {
    List<WhereRule> rules = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      rules.add(new WhereRule(string(), deferred()::expr));
    }
    return rules;
  }

  /** Steps over something deferred, and gives a reader that stands at its start. */
  private ProgramReader deferred() {
    int length = number();
    position += length;
    return new ProgramReader(this, position - length);
  }

  private String string() {
    int index = number();
    String text = strings[index];
    if (text == null) {
      int start = tableEntry(index + 1);
      text =
          new String(bytes, table + start, tableEntry(index + 2) - start, StandardCharsets.UTF_8);
      strings[index] = text;
    }
    return text;
  }

  private int tableEntry(int index) {
    return ByteBuffer.wrap(bytes).getInt(table + index * Integer.BYTES);
  }

  private Constant.Definition definition() {
    return new Constant.Definition(declaredType(), expr());
  }

  private Algorithm.Body body() {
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

  private DeclaredType declaredType() {
    if (tag() == CodeTag.PLAIN_TYPE) {
      return new DeclaredType.Plain(type());
    }
    Expr lower = optionalExpr();
    Expr upper = optionalExpr();
    AggregateType.Kind kind = flag() ? AggregateType.Kind.values()[number()] : null;
    return new DeclaredType.Aggregate(kind, lower, upper, declaredType());
  }

  private Expr expr() {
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
      case ITEM -> new Expr.Item(Symbol.of(string()), optionalNamed());
      case SELF -> Expr.SELF;
      case VARIABLE -> new Expr.Variable(string());
      case CONSTANT -> new Expr.ConstantValue(constants.get(number()));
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
      case CALL -> new Expr.Call(algorithms.get(number()), exprs());
      case BUILT_IN -> new Expr.BuiltInCall(BUILT_INS[number()], exprs());
      case CONSTRUCT -> new Expr.Construct(entity(), exprs());
      case FLAWED -> new Expr.Flawed(string());
      default -> throw new IllegalArgumentException("no expression at byte " + position);
    };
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
      case CALL -> new Statement.Call(algorithms.get(number()), exprs());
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
