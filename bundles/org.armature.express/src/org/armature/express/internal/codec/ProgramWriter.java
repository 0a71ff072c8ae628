package org.armature.express.internal.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.armature.express.CompiledSchema;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Constant;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.Program;
import org.armature.express.program.Statement;
import org.armature.express.program.WhereRule;
import org.armature.schema.NamedType;
import org.armature.schema.Symbol;
import org.armature.schema.codec.DictionaryWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes what {@link ProgramReader} reads: a table of strings, the dictionary, and tagged trees.
 */
public final class ProgramWriter extends DictionaryWriter {
  private final Map<String, Integer> strings = new LinkedHashMap<>();

  private ProgramWriter() {}

  /** The bytes carry no checksum: a caller that stores them guards them against damage. */
  public static byte[] encode(CompiledSchema compiled, Map<String, NamedType> aliases) {
    ProgramWriter out = new ProgramWriter();
    out.dictionary(compiled.schema(), aliases);
    out.program(compiled.program());
    return out.withStrings();
  }

  private void program(Program program) {
    // The rules come first, so that each algorithm follows the one that encloses it.
    List<Algorithm> algorithms = new ArrayList<>();
    program.globalRules().forEach(rule -> algorithms.add(rule.algorithm()));
    algorithms.addAll(program.algorithms());
    enumerate(algorithms);
    enumerate(program.constants());
    list(program.schemaNames(), this::string);
    list(algorithms, this::algorithm);
    list(program.constants(), this::constant);
    for (GlobalRule rule : program.globalRules()) {
      list(rule.entities(), this::reference);
      list(rule.clauses(), this::whereRule);
    }
    table(program.ruleOwners(), owner -> list(program.whereRules(owner), this::whereRule));
    table(program.derivedAttributes(), each -> deferred(() -> expr(program.derivation(each))));
    table(
        program.dependentAttributes(),
        each -> deferred(() -> declaredType(Objects.requireNonNull(program.dependentType(each)))));
  }

  private <T> void table(Set<T> declarations, Consumer<T> value) {
    number(declarations.size());
    for (T declaration : declarations) {
      reference(declaration);
      value.accept(declaration);
    }
  }

  private byte[] withStrings() {
    ByteBuffer offsets = ByteBuffer.allocate(Integer.BYTES * (strings.size() + 2));
    ByteArrayOutputStream texts = new ByteArrayOutputStream();
    offsets.putInt(strings.size()).putInt(offsets.capacity());
    for (String text : strings.keySet()) {
      texts.writeBytes(text.getBytes(StandardCharsets.UTF_8));
      offsets.putInt(offsets.capacity() + texts.size());
    }
    byte[] code = written();
    return ByteBuffer.allocate(offsets.capacity() + texts.size() + code.length)
        .put(offsets.array())
        .put(texts.toByteArray())
        .put(code)
        .array();
  }

  private void string(String text) {
    number(strings.computeIfAbsent(text, key -> strings.size()));
  }

  private void algorithm(Algorithm algorithm) {
    string(algorithm.name());
    tag(algorithm.kind());
    optional(algorithm.enclosing(), this::reference);
    deferred(() -> body(algorithm.body()));
  }

  private void constant(Constant constant) {
    string(constant.name());
    deferred(
        () -> {
          declaredType(constant.definition().type());
          expr(constant.definition().value());
        });
  }

  private void whereRule(WhereRule rule) {
    string(rule.id());
    deferred(() -> expr(rule.condition()));
  }

  private void body(Algorithm.Body body) {
    number(body.parameters().size());
    for (Algorithm.Parameter parameter : body.parameters()) {
      string(parameter.name());
      declaredType(parameter.type());
      flag(parameter.byReference());
    }
    declaredType(body.result());
    number(body.locals().size());
    for (Algorithm.Local local : body.locals()) {
      string(local.name());
      declaredType(local.type());
      expr(local.initial());
    }
    statements(body.statements());
  }

  private void declaredType(DeclaredType type) {
    if (type instanceof DeclaredType.Aggregate aggregate) {
      node(CodeTag.AGGREGATE, aggregate.lower(), aggregate.upper());
      optional(aggregate.kind(), this::tag);
      declaredType(aggregate.element());
    } else {
      tag(CodeTag.PLAIN_TYPE);
      type(((DeclaredType.Plain) type).type());
    }
  }

  private void expr(@Nullable Expr expr) {
    if (expr == null) {
      tag(CodeTag.ABSENT);
    } else if (expr instanceof Expr.Literal literal) {
      literal(literal.value());
    } else if (expr instanceof Expr.Item item) {
      text(CodeTag.ITEM, item.symbol().name());
      optional(item.type(), this::reference);
    } else if (expr instanceof Expr.Self) {
      tag(CodeTag.SELF);
    } else if (expr instanceof Expr.Variable variable) {
      text(CodeTag.VARIABLE, variable.name());
    } else if (expr instanceof Expr.ConstantValue value) {
      use(CodeTag.CONSTANT, value.constant());
    } else if (expr instanceof Expr.Extent extent) {
      use(CodeTag.EXTENT, extent.entity());
    } else if (expr instanceof Expr.AttributeOf access) {
      node(CodeTag.ATTRIBUTE, access.target());
      reference(access.attribute());
    } else if (expr instanceof Expr.AttributeNamed access) {
      node(CodeTag.ATTRIBUTE_NAMED, access.target());
      string(access.name());
    } else if (expr instanceof Expr.Group group) {
      node(CodeTag.GROUP, group.target());
      reference(group.entity());
    } else if (expr instanceof Expr.Index index) {
      node(CodeTag.INDEX, index.target(), index.index());
    } else if (expr instanceof Expr.Slice slice) {
      node(CodeTag.SLICE, slice.target(), slice.from(), slice.to());
    } else if (expr instanceof Expr.Unary unary) {
      tag(CodeTag.UNARY);
      node(unary.operator(), unary.operand());
    } else if (expr instanceof Expr.Binary binary) {
      tag(CodeTag.BINARY);
      node(binary.operator(), binary.left(), binary.right());
    } else if (expr instanceof Expr.Interval interval) {
      node(CodeTag.INTERVAL, interval.low());
      node(interval.lowOperator(), interval.item());
      node(interval.highOperator(), interval.high());
    } else if (expr instanceof Expr.Query query) {
      text(CodeTag.QUERY, query.variable());
      expr(query.source());
      expr(query.condition());
    } else if (expr instanceof Expr.Aggregate aggregate) {
      tag(CodeTag.AGGREGATE);
      number(aggregate.elements().size());
      for (Expr.Element element : aggregate.elements()) {
        expr(element.value());
        expr(element.repetition());
      }
    } else if (expr instanceof Expr.Call call) {
      call(CodeTag.CALL, call.function(), call.arguments());
    } else if (expr instanceof Expr.BuiltInCall call) {
      tag(CodeTag.BUILT_IN);
      tag(call.function());
      list(call.arguments(), this::expr);
    } else if (expr instanceof Expr.Construct call) {
      call(CodeTag.CONSTRUCT, call.entity(), call.arguments());
    } else {
      text(CodeTag.FLAWED, ((Expr.Flawed) expr).reason());
    }
  }

  private void literal(@Nullable Object value) {
    if (value == null) {
      tag(CodeTag.INDETERMINATE);
    } else if (value instanceof Long integer) {
      tag(CodeTag.INTEGER);
      number(integer);
    } else if (value instanceof Double real) {
      tag(CodeTag.REAL);
      number(Double.doubleToLongBits(real));
    } else if (value instanceof Symbol logical) {
      text(CodeTag.LOGICAL, logical.name());
    } else if (value instanceof Expr.Bits bits) {
      text(CodeTag.BITS, bits.digits());
    } else {
      text(CodeTag.STRING, (String) value);
    }
  }

  private void statements(List<Statement> statements) {
    list(statements, this::statement);
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      node(CodeTag.ASSIGN, assign.target(), assign.value());
    } else if (statement instanceof Statement.If choice) {
      node(CodeTag.IF, choice.condition());
      statements(choice.then());
      statements(choice.otherwise());
    } else if (statement instanceof Statement.Case choice) {
      node(CodeTag.CASE, choice.selector());
      number(choice.branches().size());
      for (Statement.Branch branch : choice.branches()) {
        list(branch.labels(), this::expr);
        statements(branch.body());
      }
      statements(choice.otherwise());
    } else if (statement instanceof Statement.Repeat repeat) {
      tag(CodeTag.REPEAT);
      optional(repeat.counter(), this::counter);
      expr(repeat.whileCondition());
      expr(repeat.untilCondition());
      statements(repeat.body());
    } else if (statement instanceof Statement.Alias alias) {
      text(CodeTag.ALIAS, alias.variable());
      expr(alias.target());
      statements(alias.body());
    } else if (statement instanceof Statement.Return exit) {
      node(CodeTag.RETURN, exit.value());
    } else if (statement instanceof Statement.Call call) {
      call(CodeTag.CALL, call.procedure(), call.arguments());
    } else if (statement instanceof Statement.Insert insert) {
      node(CodeTag.INSERT, insert.list(), insert.element(), insert.position());
    } else if (statement instanceof Statement.Remove remove) {
      node(CodeTag.REMOVE, remove.list(), remove.position());
    } else if (statement instanceof Statement.Flawed flawed) {
      text(CodeTag.FLAWED, flawed.reason());
    } else {
      tag(statement instanceof Statement.Escape ? CodeTag.ESCAPE : CodeTag.SKIP);
    }
  }

  private void counter(Statement.Counter counter) {
    string(counter.variable());
    expr(counter.from());
    expr(counter.to());
    expr(counter.step());
  }

  private void call(CodeTag tag, Object callee, List<Expr> arguments) {
    use(tag, callee);
    list(arguments, this::expr);
  }

  private void use(CodeTag tag, Object declaration) {
    tag(tag);
    reference(declaration);
  }

  private void node(Enum<?> tag, @Nullable Expr... operands) {
    tag(tag);
    for (Expr operand : operands) {
      expr(operand);
    }
  }

  private void text(CodeTag tag, String text) {
    tag(tag);
    string(text);
  }
}
