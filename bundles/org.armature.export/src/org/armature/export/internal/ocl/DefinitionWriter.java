package org.armature.export.internal.ocl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes definitions so that each stands before its uses. OCL lets a definition call itself but not
 * a later one, so those that call each other become cases of a single one.
 */
final class DefinitionWriter {
  private final OclDefinitions definitions;
  private final StringBuilder out;
  private final Map<String, Integer> visited = new HashMap<>();
  private final Set<String> written = new HashSet<>();
  private final Deque<String> open = new ArrayDeque<>();

  DefinitionWriter(OclDefinitions definitions, StringBuilder out) {
    this.definitions = definitions;
    this.out = out;
  }

  /** Writes whatever the text needs and has not been written. */
  void provide(String text) {
    OclDefinitions.callsIn(text).forEach(this::visit);
  }

  /** Tarjan's search for cycles; gives the earliest open definition that this one reaches. */
  private int visit(String name) {
    Integer known = visited.get(name);
    if (known != null) {
      return written.contains(name) ? Integer.MAX_VALUE : known;
    }
    int index = visited.size();
    visited.put(name, index);
    open.push(name);
    int earliest = index;
    for (String callee : definitions.callees(name)) {
      earliest = Math.min(earliest, visit(callee));
    }
    if (earliest == index) {
      List<OclDefinition> cycle = new ArrayList<>();
      while (!written.contains(name)) {
        written.add(open.element());
        cycle.add(0, definitions.get(open.pop()));
      }
      if (cycle.size() == 1) {
        write(cycle.get(0), definitions.body(name));
      } else {
        new Cycle(cycle).write();
      }
    }
    return earliest;
  }

  private void write(OclDefinition definition, String body) {
    String parameters =
        definition.parameters().stream().map(String::valueOf).collect(Collectors.joining(", "));
    out.append('\n').append(LineBreaker.comment(definition.comment()));
    out.append(
        "def: " + definition.name() + "(" + parameters + ") : " + definition.result() + " =");
    out.append(LineBreaker.expression(body.replace(String.valueOf(Ocl.RECEIVER), "self.")));
  }

  /** Definitions that call each other. They share parameters and results of one type. */
  private final class Cycle {
    private final List<OclDefinition> members;
    private final String name;
    private final List<OclDefinition.Parameter> slots = new ArrayList<>();
    private final List<String> results;

    Cycle(List<OclDefinition> members) {
      this.members = members;
      name = definitions.freeName(members.get(0).name() + "_cycle");
      results = members.stream().map(OclDefinition::result).distinct().toList();
      members.forEach(this::slotsOf);
    }

    private List<Integer> slotsOf(OclDefinition member) {
      List<Integer> used = new ArrayList<>();
      for (OclDefinition.Parameter parameter : member.parameters()) {
        int slot = 0;
        while (slot < slots.size()
            && (used.contains(slot) || !slots.get(slot).type().equals(parameter.type()))) {
          slot++;
        }
        if (slot == slots.size()) {
          slots.add(new OclDefinition.Parameter("cycleArgument" + (slot + 1), parameter.type()));
        }
        used.add(slot);
      }
      return used;
    }

    void write() {
      String cases = "null";
      for (int i = members.size() - 1; i >= 0; i--) {
        cases =
            Ocl.conditional(
                "cycleCase = " + Ocl.string(members.get(i).name()), caseOf(members.get(i)), cases);
      }
      List<OclDefinition.Parameter> parameters = new ArrayList<>(slots);
      parameters.add(0, new OclDefinition.Parameter("cycleCase", "String"));
      String result =
          results.stream()
              .map(type -> Ocl.part(part(type), type))
              .collect(Collectors.joining(", ", "Tuple(", ")"));
      String comment = "The " + members.size() + " definitions that follow, which call each other.";
      DefinitionWriter.this.write(
          new OclDefinition(name, "", comment, parameters, result, () -> ""), cases);
      for (OclDefinition member : members) {
        DefinitionWriter.this.write(
            member,
            call(member, member.parameters().stream().map(OclDefinition.Parameter::name).toList()));
      }
    }

    private String part(String type) {
      return "result" + (results.indexOf(type) + 1);
    }

    private String caseOf(OclDefinition member) {
      String tuple =
          results.stream()
              .map(
                  type ->
                      Ocl.part(
                          part(type), type, type.equals(member.result()) ? "cycleResult" : "null"))
              .collect(Collectors.joining(", ", "Tuple{", "}"));
      String text =
          Ocl.let(
              "cycleResult",
              member.result(),
              Ocl.primary(redirect(definitions.body(member.name()))),
              tuple);
      List<Integer> used = slotsOf(member);
      for (int i = used.size() - 1; i >= 0; i--) {
        OclDefinition.Parameter parameter = member.parameters().get(i);
        text = Ocl.let(parameter.name(), parameter.type(), slots.get(used.get(i)).name(), text);
      }
      return text;
    }

    private String call(OclDefinition member, List<String> arguments) {
      List<String> all = new ArrayList<>(Collections.nCopies(slots.size(), "null"));
      List<Integer> used = slotsOf(member);
      for (int i = 0; i < used.size(); i++) {
        all.set(used.get(i), arguments.get(i).strip());
      }
      all.add(0, Ocl.string(member.name()));
      return Ocl.readPart(Ocl.call(name, all), part(member.result()), member.result());
    }

    /** Goes backwards, so that a call's arguments are done before the call. */
    private String redirect(String body) {
      String text = body;
      for (int at = text.lastIndexOf(Ocl.RECEIVER);
          at >= 0;
          at = text.lastIndexOf(Ocl.RECEIVER, at - 1)) {
        int end = text.indexOf('(', at);
        OclDefinition callee = definitions.get(text.substring(at + 1, end));
        if (members.contains(callee)) {
          List<String> arguments = new ArrayList<>();
          while (text.charAt(end) != ')') {
            int start = end + 1;
            end = Ocl.find(text, start, ",)");
            arguments.add(text.substring(start, end));
          }
          text = text.substring(0, at) + call(callee, arguments) + text.substring(end + 1);
        }
      }
      return text;
    }
  }
}
