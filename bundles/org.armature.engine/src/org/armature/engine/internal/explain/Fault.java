package org.armature.engine.internal.explain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Why a condition does not hold.
 *
 * @param options demands that are not met, of which the condition needs one
 * @param premises what holds here, and makes them apply
 * @param complete false if there are further options, for which there are no words
 */
record Fault(List<Demand> options, List<Demand> premises, boolean complete) {
  private static final int LONGEST = 260;

  static Fault of(Demand demand) {
    return new Fault(List.of(demand), List.of(), true);
  }

  /** Mending any would do. "Must not be A, or must be B" becomes "must be B when it is A". */
  static Fault anyOf(List<Fault> faults, boolean complete) {
    List<Demand> options = new ArrayList<>();
    List<Demand> premises = new ArrayList<>();
    for (Fault fault : faults) {
      options.addAll(fault.options);
      premises.addAll(fault.premises);
      complete &= fault.complete;
    }
    List<Demand> kept = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      Demand option = options.get(i);
      if (option.negative() && (i < options.size() - 1 || !kept.isEmpty())) {
        premises.add(option.opposite());
      } else {
        kept.add(option);
      }
    }
    return new Fault(kept, premises, complete);
  }

  Fault given(List<Demand> more) {
    List<Demand> all = new ArrayList<>(more);
    all.addAll(premises);
    return new Fault(options, all, complete);
  }

  String sentence() {
    String demands = demands();
    String but = ", but " + (hasOneSubject() ? shortFacts() : facts());
    String when = when(demands);
    if (complete && demands.length() + when.length() + but.length() <= LONGEST) {
      return demands + when + but;
    } else if (complete && (hasOneSubject() || demands.length() + but.length() <= LONGEST)) {
      return demands + but;
    }
    return "none of the rule's alternatives is met; in one, " + of(options.get(0)).sentence();
  }

  private boolean hasOneSubject() {
    String first = options.get(0).subject().toString();
    return options.stream().allMatch(option -> option.subject().toString().equals(first));
  }

  private boolean hasOneDemand() {
    String first = options.get(0).infinitive();
    return options.stream().allMatch(option -> option.infinitive().equals(first));
  }

  private String demands() {
    if (hasOneDemand()) {
      Set<String> subjects = new LinkedHashSet<>();
      options.forEach(option -> subjects.add(option.subject().toString()));
      return Words.list(subjects, "or") + " must " + options.get(0).infinitive();
    }
    StringBuilder text = new StringBuilder();
    Demand previous = null;
    for (Demand option : options) {
      if (previous == null || !previous.subject().toString().equals(option.subject().toString())) {
        text.append(previous == null ? "" : ", or ").append(option.subject()).append(" must ");
        text.append(option.infinitive());
      } else {
        boolean sameVerb = previous.verb() == option.verb() && !previous.negative();
        text.append(" or ");
        text.append(sameVerb && !option.negative() ? option.complement() : option.infinitive());
      }
      previous = option;
    }
    return text.toString();
  }

  private String when(String demands) {
    Set<String> clauses = new LinkedHashSet<>();
    for (Demand premise : premises) {
      // That a value is set goes without saying where something is asked of it.
      if (!premise.complement().equals(Demand.SET)
          || !demands.contains(premise.subject().toString())) {
        boolean same = hasOneSubject() && premise.subject().equals(options.get(0).subject());
        clauses.add(same ? "it " + premise.predicate() : premise.statement());
      }
    }
    return clauses.isEmpty() ? "" : " when " + String.join(" and ", clauses);
  }

  private String shortFacts() {
    Set<String> facts = new LinkedHashSet<>();
    options.forEach(option -> facts.add(option.shortFact()));
    return facts.size() == 1 ? facts.iterator().next() : facts();
  }

  String facts() {
    Demand first = options.get(0);
    if (options.size() > 1 && hasOneDemand() && first.complement().equals(Demand.SET)) {
      return options.size() == 2 ? "neither is" : "none is";
    }
    Set<String> facts = new LinkedHashSet<>();
    options.forEach(option -> facts.add(option.fact()));
    return Words.list(facts, "and");
  }
}
