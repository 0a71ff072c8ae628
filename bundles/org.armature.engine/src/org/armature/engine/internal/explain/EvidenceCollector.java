package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.armature.engine.internal.eval.ThreadState;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.Aggregate;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.schema.data.Instance;
import org.armature.validation.Finding;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Collects the values behind one failure. */
final class EvidenceCollector {
  private static final int FIRST_KEPT = 4;
  private static final int LAST_KEPT = 8;

  private final ThreadState state;
  private final List<Finding.Evidence> all = new ArrayList<>();
  private @Nullable Instance singledOut;
  private @Nullable Instance lastOfExtent;

  EvidenceCollector(ThreadState state) {
    this.state = state;
  }

  int size() {
    return all.size();
  }

  List<Finding.Evidence> from(int first) {
    return all.subList(first, all.size());
  }

  /** Each fact once. Of a long trail, the start and the end say the most. */
  List<Finding.Evidence> kept() {
    List<Finding.Evidence> kept = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Finding.Evidence fact : all) {
      if (seen.add(fact.expression().concat(fact.value()))) {
        kept.add(fact);
      }
    }
    if (kept.size() > FIRST_KEPT + LAST_KEPT) {
      kept.subList(FIRST_KEPT, kept.size() - LAST_KEPT).clear();
    }
    return kept;
  }

  /** The first instance that a query or loop came to, or else the last one that was counted. */
  @Nullable Instance culprit() {
    return singledOut != null ? singledOut : lastOfExtent;
  }

  void note(String subject, String remark) {
    all.add(new Finding.Evidence(subject, remark, null, 0));
  }

  /** Adds the element that a query or loop has come to. */
  Finding.Evidence element(String name, @Nullable Object element) {
    if (singledOut == null && element instanceof Instance instance && instance.index() >= 0) {
      singledOut = instance;
    }
    return add(name, element, null);
  }

  void showOperands(Probe probe, @Nullable Object[] frame) {
    for (Probe operand : probe.operands()) {
      show(operand, frame);
    }
  }

  /** Adds the value of an expression, and of what it is computed from. */
  void show(Probe probe, @Nullable Object[] frame) {
    Expr expr = probe.expr;
    if (probe.isConstant()) {
      return;
    } else if (Exprs.argumentOf(BuiltIn.TYPEOF, expr) != null
        && !(probe.operand(0).expr instanceof Expr.Group)
        && probe.operand(0).eval(state, frame) instanceof Instance) {
      show(probe.operand(0), frame);
      return;
    }
    Object value = probe.eval(state, frame);
    boolean qualified = expr instanceof Expr.Access;
    Object holder = qualified ? probe.operand(0).eval(state, frame) : null;
    boolean comparison = expr instanceof Expr.Binary binary && binary.operator().precedence() == 1;
    boolean plainlyEmpty =
        Exprs.argumentOf(BuiltIn.SIZEOF, expr) != null && value instanceof Long size && size == 0;
    if (!plainlyEmpty) {
      add(comparison ? "(" + probe.text() + ")" : probe.text(), value, holder);
    }
    if (expr instanceof Expr.Extent && value instanceof Aggregate extent && extent.size() > 0) {
      lastOfExtent = (Instance) extent.get(extent.size() - 1);
    } else if (expr instanceof Expr.Query) {
      show(probe.operand(0), frame);
    } else if (qualified || expr instanceof Expr.Index || expr instanceof Expr.Group) {
      Probe target = probe.operand(0);
      if (target.expr instanceof Expr.Call || value == null && holder == null) {
        show(target, frame);
      }
    } else {
      showOperands(probe, frame);
    }
  }

  /** A fact points at its value if that is an instance, or else at the instance that holds it. */
  private Finding.Evidence add(String text, @Nullable Object value, @Nullable Object holder) {
    Object located = value instanceof Instance instance && instance.index() >= 0 ? value : holder;
    Finding.Evidence fact =
        located instanceof Instance instance
            ? Findings.evidence(text, ValueDisplay.of(value), instance, null)
            : new Finding.Evidence(text, ValueDisplay.of(value), null, 0);
    all.add(fact);
    return fact;
  }
}
