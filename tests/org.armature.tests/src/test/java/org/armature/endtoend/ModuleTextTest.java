package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.Rule;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Compares each entity of the bundled ARM with ISO's current text of its module. */
@EnabledIf(Project.HAS_SHARED)
class ModuleTextTest {
  private static final Pattern ENTITY =
      Pattern.compile("(?s)\\bentity (\\w+)(.*?);(.*?)end_entity");
  private static final Pattern SECTION =
      Pattern.compile("\\b(derive|inverse|(?<!of )unique|where)\\b");

  @Test
  void theEntitiesDifferOnlyWhereTheListSaysWhy() throws IOException {
    Map<String, MatchResult> published = new HashMap<>();
    for (Path file :
        Project.files(Project.SHARED.resolve("corpus/modules/current/modules"), "arm.exp")) {
      String text =
          Names.lower(Files.readString(file, StandardCharsets.ISO_8859_1))
              .replaceAll("(?s)\\(\\*.*?\\*\\)|--[^\\n]*", " ")
              .replaceAll("\\s+", " ");
      ENTITY
          .matcher(text)
          .results()
          .forEach(entity -> published.putIfAbsent(entity.group(1), entity));
    }
    Set<String> differences = new TreeSet<>();
    for (Entity entity : BundledSchemas.arm().entities()) {
      String name = Names.lower(entity.name());
      if (published.containsKey(name)) {
        Set<String> ours = facts(entity);
        Set<String> theirs = facts(published.get(name));
        ours.stream()
            .filter(fact -> !theirs.contains(fact))
            .forEach(fact -> differences.add(name + " adds " + fact));
        theirs.stream()
            .filter(fact -> !ours.contains(fact))
            .forEach(fact -> differences.add(name + " lacks " + fact));
      } else {
        differences.add(name + " is our own");
      }
    }
    List<String> listed =
        Files.readAllLines(Project.RESOURCES.resolve("module-differences.txt")).stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .sorted()
            .toList();
    assertEquals(String.join("\n", listed), String.join("\n", differences));
  }

  private static Set<String> facts(MatchResult entity) {
    Set<String> facts = new HashSet<>();
    if (entity.group(2).contains("abstract")) {
      facts.add("abstract");
    }
    Matcher above = Pattern.compile("subtype of ?\\((.*?)\\)").matcher(entity.group(2));
    for (String name : above.find() ? above.group(1).split(",") : new String[0]) {
      facts.add("supertype " + name.strip());
    }
    for (String attribute : SECTION.split(entity.group(3) + " ")[0].split(";")) {
      if (!attribute.isBlank()) {
        String[] halves = attribute.split(":", 2);
        facts.add(
            attribute(
                halves[0].replaceAll("self ?\\\\\\w+\\.(\\w+ renamed)?", "").strip(), halves[1]));
      }
    }
    Pattern.compile("\\b([wu]r\\d+) ?:")
        .matcher(entity.group(3))
        .results()
        .forEach(rule -> facts.add("rule " + rule.group(1)));
    return facts;
  }

  private static Set<String> facts(Entity entity) {
    Set<String> facts = new HashSet<>();
    if (entity.isAbstract()) {
      facts.add("abstract");
    }
    entity.supertypes().forEach(above -> facts.add("supertype " + Names.lower(above.name())));
    for (Attribute each : entity.attributes()) {
      if (each.kind() == Attribute.Kind.EXPLICIT) {
        facts.add(
            attribute(
                Names.lower(each.name()), (each.isOptional() ? "optional " : "") + each.type()));
      }
    }
    Stream.concat(
            BundledSchemas.armRules().rules().stream().map(Rule::id),
            entity.uniqueRules().stream().map(Entity.UniqueRule::id))
        .filter(id -> id.matches(entity.name() + "\\.[WU]R\\d+"))
        .forEach(id -> facts.add("rule " + Names.lower(id.split("\\.")[1])));
    return facts;
  }

  private static String attribute(String name, String type) {
    return name
        + ": "
        + Names.lower(type)
            .strip()
            .replaceAll(" ?([\\[:]) ?", "$1")
            .replace(" ]", "]")
            .replace("[0:?]", "")
            .replaceAll("\\b(label|text|identifier)$", "string");
  }
}
