package org.armature.express.internal.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Constant;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.Program;
import org.armature.express.program.WhereRule;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;

/**
 * Turns a program into bytes and back. The bytes refer to declarations by their place in {@link
 * Schema#types} and {@link Entity#attributes}, so they fit only a schema with the same order. They
 * carry no checksum: a caller that stores them guards them against damage.
 */
public final class ProgramCodec {
  /** Changes whenever the bytes do; a cache makes it part of its key. */
  public static final int VERSION = 2;

  private ProgramCodec() {}

  public static byte[] encode(Program program, Schema schema) {
    List<Algorithm> algorithms = new ArrayList<>(program.algorithms());
    program.globalRules().forEach(rule -> algorithms.add(rule.algorithm()));
    CodeWriter out = new CodeWriter(schema, algorithms, program.constants());
    out.list(program.schemaNames(), out::string);
    out.list(algorithms, out::heading);
    out.list(program.constants(), constant -> out.string(constant.name()));
    algorithms.forEach(algorithm -> out.deferred(() -> out.body(algorithm.body())));
    for (Constant constant : program.constants()) {
      out.deferred(
          () -> {
            out.declaredType(constant.definition().type());
            out.expr(constant.definition().value());
          });
    }
    for (GlobalRule rule : program.globalRules()) {
      out.list(rule.entities(), out::named);
      writeRules(out, rule.clauses());
    }
    out.number(program.ruleOwners().size());
    for (NamedType owner : program.ruleOwners()) {
      out.named(owner);
      writeRules(out, program.whereRules(owner));
    }
    out.number(program.derivedAttributes().size());
    for (Attribute attribute : program.derivedAttributes()) {
      out.attribute(attribute);
      out.deferred(() -> out.expr(program.derivation(attribute)));
    }
    out.number(program.dependentAttributes().size());
    for (Attribute attribute : program.dependentAttributes()) {
      out.attribute(attribute);
      out.deferred(
          () -> out.declaredType(Objects.requireNonNull(program.dependentType(attribute))));
    }
    return out.finish();
  }

  private static void writeRules(CodeWriter out, List<WhereRule> rules) {
    out.number(rules.size());
    for (WhereRule rule : rules) {
      out.string(rule.id());
      out.deferred(() -> out.expr(rule.condition()));
    }
  }

  /** Reads the table of contents. Each body is decoded on its first use. */
  public static Program decode(byte[] bytes, Schema schema) {
    Program program = new Program();
    CodeReader in = CodeReader.open(bytes, schema);
    for (int i = in.number(); i > 0; i--) {
      program.addSchemaName(in.string());
    }
    List<Algorithm> algorithms = in.headings();
    List<Constant> constants = in.constantNames();
    for (Algorithm algorithm : algorithms) {
      algorithm.define(in.deferred()::body);
    }
    for (Constant constant : constants) {
      constant.define(in.deferred()::definition);
      program.add(constant);
    }
    for (Algorithm algorithm : algorithms) {
      if (algorithm.kind() == Algorithm.Kind.RULE) {
        List<Entity> entities = new ArrayList<>();
        for (int i = in.number(); i > 0; i--) {
          entities.add(in.entity());
        }
        program.add(new GlobalRule(algorithm, entities, readRules(in)));
      } else {
        program.add(algorithm);
      }
    }
    for (int i = in.number(); i > 0; i--) {
      NamedType owner = in.named();
      for (WhereRule rule : readRules(in)) {
        program.add(owner, rule);
      }
    }
    for (int i = in.number(); i > 0; i--) {
      program.derive(in.attribute(), in.deferred()::expr);
    }
    for (int i = in.number(); i > 0; i--) {
      program.setDependentType(in.attribute(), in.deferred()::declaredType);
    }
    return program;
  }

  private static List<WhereRule> readRules(CodeReader in) {
    List<WhereRule> rules = new ArrayList<>();
    for (int i = in.number(); i > 0; i--) {
      rules.add(new WhereRule(in.string(), in.deferred()::expr));
    }
    return rules;
  }
}
