package org.armature.api;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.armature.cli.Main;
import org.w3c.dom.Node;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands and options of the command line, and the Maven plugin's goals and parameters. */
final class ToolFacts {
  private ToolFacts() {}

  static List<String> commandLine() throws ReflectiveOperationException {
    Method everyCommand = Main.class.getDeclaredMethod("commandLine");
    everyCommand.setAccessible(true);
    return of(((CommandLine) everyCommand.invoke(null)).getCommandSpec());
  }

  static List<String> of(CommandSpec command) {
    List<String> facts = new ArrayList<>(List.of(command.qualifiedName()));
    for (ArgSpec argument : command.args()) {
      List<String> names =
          argument instanceof OptionSpec option
              ? List.of(option.names())
              : List.of("operand " + command.positionalParameters().indexOf(argument));
      for (String name : argument.hidden() ? List.<String>of() : names) {
        String subject = command.qualifiedName() + " " + name;
        facts.add(
            subject
                + " takes "
                + argument.arity()
                + (argument.isMultiValue() ? ", repeatable" : "")
                + (argument.required() ? ", required" : ""));
        if (argument.isPositional() && argument.arity().toString().equals("0..*")) {
          // Operands that may be left out still serve a caller that had to give them.
          facts.add(subject + " takes 1..*, repeatable, required");
        }
        if (argument.completionCandidates() != null) {
          argument.completionCandidates().forEach(word -> facts.add(subject + " may be " + word));
        }
      }
    }
    command.subcommands().values().forEach(sub -> facts.addAll(of(sub.getCommandSpec())));
    return facts;
  }

  static List<String> mavenPlugin() throws Exception {
    Node descriptor;
    try (InputStream in = ToolFacts.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
      descriptor = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
    }
    XPath path = XPathFactory.newInstance().newXPath();
    List<String> facts = new ArrayList<>();
    for (Node mojo : path.evaluateExpression("//mojo", descriptor, XPathNodes.class)) {
      String goal = path.evaluate("concat(/plugin/goalPrefix, ':', goal)", mojo);
      facts.add(goal + path.evaluate("concat(' in ', phase, ', thread-safe ', threadSafe)", mojo));
      for (Node parameter :
          path.evaluateExpression("parameters/*[editable='true']", mojo, XPathNodes.class)) {
        String name = path.evaluate("name", parameter);
        String setting = "configuration/" + name;
        facts.add(
            "%s %s: %s, from %s, default '%s'"
                .formatted(
                    goal,
                    name,
                    path.evaluate("type", parameter),
                    path.evaluate(setting, mojo),
                    path.evaluate(setting + "/@default-value", mojo)));
      }
    }
    return facts;
  }
}
