package org.armature.express.internal.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Constant;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.Statement;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SimpleType;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** Writes code as {@link CodeReader} reads it: a table of strings, then tagged trees. */
final class CodeWriter extends ByteWriter {
  private final Map<Object, Integer> places = new IdentityHashMap<>();
  private final Map<String, Integer> strings = new LinkedHashMap<>();

  CodeWriter(Schema schema, List<Algorithm> algorithms, List<Constant> constants) {
    for (List<?> table : List.of(schema.types(), algorithms, constants)) {
      for (int i = 0; i < table.size(); i++) {
        places.put(table.get(i), i);
      }
    }
  }

  byte[] finish() {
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

  void string(String text) {
    number(strings.computeIfAbsent(text, key -> strings.size()));
  }

  void named(NamedType type) {
    number(place(type));
  }

  void attribute(Attribute attribute) {
    named(attribute.owner());
    number(attribute.owner().attributes().indexOf(attribute));
  }

  void heading(Algorithm algorithm) {
    string(algorithm.name());
    tag(algorithm.kind());
    optional(algorithm.enclosing());
  }

  void body(Algorithm.Body body) {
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

  void declaredType(DeclaredType type) {
    if (type instanceof DeclaredType.Aggregate aggregate) {
      AggregateType.Kind kind = aggregate.kind();
      node(CodeTag.AGGREGATE, aggregate.lower(), aggregate.upper());
      number(kind == null ? 0 : kind.ordinal() + 1);
      declaredType(aggregate.element());
    } else {
      tag(CodeTag.PLAIN_TYPE);
      type(((DeclaredType.Plain) type).type());
    }
  }

  private void type(Type type) {
    if (type instanceof AggregateType aggregate) {
      tag(CodeTag.AGGREGATE);
      tag(aggregate.kind());
      type(aggregate.element());
      number(aggregate.lower());
      number(aggregate.upper());
      flag(aggregate.unique());
      flag(aggregate.sparse());
    } else if (type instanceof SimpleType simple) {
      tag(CodeTag.SIMPLE_TYPE);
      tag(simple.kind());
      number(simple.width());
      flag(simple.fixed());
    } else {
      tag(CodeTag.NAMED_TYPE);
      named((NamedType) type);
    }
  }

  void expr(@Nullable Expr expr) {
    if (expr == null) {
      tag(CodeTag.ABSENT);
    } else if (expr instanceof Expr.Literal literal) {
      literal(literal.value());
    } else if (expr instanceof Expr.Item item) {
      text(CodeTag.ITEM, item.symbol().name());
      optional(item.type());
    } else if (expr instanceof Expr.Self) {
      tag(CodeTag.SELF);
    } else if (expr instanceof Expr.Variable variable) {
      text(CodeTag.VARIABLE, variable.name());
    } else if (expr instanceof Expr.ConstantValue value) {
      tag(CodeTag.CONSTANT);
      number(place(value.constant()));
    } else if (expr instanceof Expr.Extent extent) {
      tag(CodeTag.EXTENT);
      named(extent.entity());
    } else if (expr instanceof Expr.AttributeOf access) {
      node(CodeTag.ATTRIBUTE, access.target());
      attribute(access.attribute());
    } else if (expr instanceof Expr.AttributeNamed access) {
      node(CodeTag.ATTRIBUTE_NAMED, access.target());
      string(access.name());
    } else if (expr instanceof Expr.Group group) {
      node(CodeTag.GROUP, group.target());
      named(group.entity());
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
      call(CodeTag.CALL, place(call.function()), call.arguments());
    } else if (expr instanceof Expr.BuiltInCall call) {
      call(CodeTag.BUILT_IN, call.function().ordinal(), call.arguments());
    } else if (expr instanceof Expr.Construct call) {
      call(CodeTag.CONSTRUCT, place(call.entity()), call.arguments());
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
      counter(repeat.counter());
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
      call(CodeTag.CALL, place(call.procedure()), call.arguments());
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

  private void counter(Statement.@Nullable Counter counter) {
    flag(counter != null);
    if (counter != null) {
      string(counter.variable());
      expr(counter.from());
      expr(counter.to());
      expr(counter.step());
    }
  }

  private void call(CodeTag tag, int callee, List<Expr> arguments) {
    tag(tag);
    number(callee);
    list(arguments, this::expr);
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

  private void tag(Enum<?> tag) {
    number(tag.ordinal());
  }

  private void optional(@Nullable Object declaration) {
    number(declaration == null ? 0 : place(declaration) + 1);
  }

  private int place(Object declaration) {
    Integer place = places.get(declaration);
    if (place == null) {
      throw new IllegalArgumentException(declaration + " is in neither the schema nor its program");
    }
    return place;
  }
}
