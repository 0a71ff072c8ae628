package org.armature.engine.internal.explain;

import java.util.IdentityHashMap;
import java.util.Map;
import org.armature.engine.internal.eval.ProgramCompiler;
import org.armature.engine.internal.eval.Trace;
import org.armature.engine.internal.plan.FunctionPattern;
import org.armature.engine.internal.plan.FunctionPatterns;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Expr;
import org.armature.express.program.ExpressText;
import org.jspecify.annotations.Nullable;

/** The probes of one run. It is safe to share between threads. */
public final class Probes {
  static final int LONGEST_TEXT = 160;

  private static final int MOST_DETAIL = 3;

  final ProgramCompiler compiler;
  private final Map<Trace.Site, Probe> bySite = new IdentityHashMap<>();
  private final FunctionPatterns patterns = new FunctionPatterns();

  public Probes(ProgramCompiler compiler) {
    this.compiler = compiler;
  }

  synchronized Probe at(Trace.Site site) {
    return bySite.computeIfAbsent(site, key -> new Probe(this, key.expr(), key.scope()));
  }

  /** What a function computes, whether or not the run is planned. */
  synchronized @Nullable FunctionPattern pattern(Algorithm function) {
    return patterns.of(function);
  }

  /** The EXPRESS text without the schema's name in each string, and with less detail when long. */
  String spell(Expr expr) {
    String text = "";
    for (int detail = MOST_DETAIL; detail >= 0; detail--) {
      text = ExpressText.of(expr, detail).replace(".' + '", ".");
      for (String name : compiler.program.schemaNames()) {
        text = text.replace("'" + name + ".", "'");
      }
      if (text.length() <= LONGEST_TEXT) {
        return text;
      }
    }
    int cut = text.length() <= 2 * LONGEST_TEXT ? -1 : text.lastIndexOf(' ', 2 * LONGEST_TEXT);
    return cut < 0 ? text : text.substring(0, cut) + " ...";
  }
}
