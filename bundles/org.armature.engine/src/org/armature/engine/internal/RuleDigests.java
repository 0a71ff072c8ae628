package org.armature.engine.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.armature.engine.internal.plan.AlgorithmBodies;
import org.armature.engine.internal.plan.Exprs;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Expr;
import org.armature.express.program.ExpressText;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.Program;
import org.armature.express.program.WhereRule;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/** Tells apart the rules that have one id in different schemas. */
public final class RuleDigests {
  private static final Pattern SCHEMA_NAME = Pattern.compile("'\\w+\\.");

  private RuleDigests() {}

  /** Null if the program has no WHERE clause of this id. */
  public static @Nullable String of(Program program, String id) {
    for (GlobalRule global : program.globalRules()) {
      for (WhereRule clause : global.clauses()) {
        if (clause.id().equalsIgnoreCase(id)) {
          return digest(clause, AlgorithmBodies.expressions(global.algorithm().body()));
        }
      }
    }
    for (NamedType owner : program.ruleOwners()) {
      for (WhereRule rule : program.whereRules(owner)) {
        if (rule.id().equalsIgnoreCase(id)) {
          return digest(rule, List.of());
        }
      }
    }
    return null;
  }

  private static String digest(WhereRule rule, List<Expr> statements) {
    List<Expr> parts = new ArrayList<>(statements);
    parts.add(rule.condition());
    Set<Algorithm> called = new LinkedHashSet<>();
    for (Expr part : parts) {
      addCalled(part, called);
    }
    for (Algorithm function : called) {
      parts.addAll(AlgorithmBodies.expressions(function.body()));
    }
    CRC32 sum = new CRC32();
    for (Expr part : parts) {
      String text = SCHEMA_NAME.matcher(ExpressText.of(part).replace("' + '", "")).replaceAll("'");
      sum.update(Names.lower(text).concat(";").getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  private static void addCalled(Expr expr, Set<Algorithm> called) {
    if (expr instanceof Expr.Call call) {
      called.add(call.function());
    }
    for (Expr operand : Exprs.operands(expr)) {
      addCalled(operand, called);
    }
  }
}
