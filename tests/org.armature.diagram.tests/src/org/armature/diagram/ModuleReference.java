package org.armature.diagram;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.armature.diagram.internal.SchemaDiagram;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.ExtensibleType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.Type;
import org.armature.testing.Picture;

/** Makes the pages of {@code docs/modules} from the schemas' own documentation and rules. */
final class ModuleReference {
  private static final String NOTICE =
      "<!-- Generated from the metamodel by ModuleReferenceTest; edit the model, not this page. -->\n\n";

  private final Schema schema;
  private final StringBuilder page = new StringBuilder();

  private ModuleReference(Schema schema) {
    this.schema = schema;
  }

  /** The content of each file, by its path within the folder. */
  static Map<String, String> files(List<Schema> schemas) throws IOException {
    Map<String, String> files = new TreeMap<>();
    StringBuilder index =
        new StringBuilder(NOTICE)
            .append(
                """
        # Module reference

        The entities, types and rules that Armature checks without an EXPRESS file. The schema
        `arm` holds the application reference models, and `mim` what STEP files are read under.
        [Diagrams](../diagrams.md#schemas) explains the notation.
        """);
    for (Schema schema : schemas) {
      index.append("\n## Schema `" + schema.name() + "`\n\n| module | entities |\n| --- | --- |\n");
      Map<String, List<NamedType>> modules =
          schema.types().stream()
              .collect(Collectors.groupingBy(NamedType::module, TreeMap::new, Collectors.toList()));
      for (Map.Entry<String, List<NamedType>> module : modules.entrySet()) {
        String stem = schema.name() + "/" + stem(module.getKey());
        files.put(
            stem + ".md", new ModuleReference(schema).module(module.getKey(), module.getValue()));
        if (isWorthDrawing(module.getValue())) {
          files.put(stem + ".svg", Picture.svg(SchemaDiagram.ofModule(schema, module.getKey(), 0)));
        }
        String entities =
            module.getValue().stream()
                .filter(Entity.class::isInstance)
                .map(NamedType::name)
                .collect(Collectors.joining(", "));
        index.append("| [" + module.getKey() + "](" + stem + ".md) | " + entities + " |\n");
      }
      if (!schema.globalRules().isEmpty()) {
        ModuleReference global = new ModuleReference(schema);
        schema.globalRules().forEach(global::rule);
        index.append("\n### Global rules of `" + schema.name() + "`\n").append(global.page);
      }
    }
    index.append(
        """

        ## Updating these pages

        ```
        ARMATURE_REWRITE=true releng/quick test ModuleReferenceTest
        ```
        """);
    files.put("README.md", index.toString());
    return files;
  }

  private String module(String name, List<NamedType> types) {
    page.append(NOTICE).append("# " + name + "\n");
    paragraph("A module of the schema `" + schema.name() + "`. [All modules](../README.md)");
    if (isWorthDrawing(types)) {
      paragraph("[![%1$s in EXPRESS-G](%2$s.svg)](%2$s.svg)".formatted(name, stem(name)));
    }
    types.stream()
        .sorted(Comparator.comparing(type -> !(type instanceof Entity)))
        .forEach(this::declaration);
    return page.toString();
  }

  private static boolean isWorthDrawing(List<NamedType> module) {
    return module.size() > 1
        || module.get(0) instanceof Entity entity && !entity.attributes().isEmpty();
  }

  private void declaration(NamedType type) {
    paragraph("## " + type.name());
    paragraph(prose(type.documentation()));
    if (type instanceof Entity entity) {
      entity(entity);
    } else if (type instanceof SelectType select) {
      members(
          select.isEntitiesOnly() ? "select of entities" : "select",
          select.members(),
          links(select.members().all()));
    } else if (type instanceof EnumerationType enumeration) {
      members(
          "enumeration",
          enumeration.members(),
          enumeration.items().stream()
              .map(item -> "`" + item + "`")
              .collect(Collectors.joining(", ")));
    } else if (type instanceof DefinedType defined) {
      paragraph("A type based on " + link(defined.base()) + ".");
    }
    type.rules().forEach(this::rule);
  }

  private void entity(Entity entity) {
    List<String> facts = new ArrayList<>();
    if (entity.isAbstract()) {
      facts.add("- Abstract");
    }
    if (!entity.supertypes().isEmpty()) {
      facts.add("- Subtype of " + links(entity.supertypes()));
    }
    if (!entity.subtypes().isEmpty()) {
      facts.add("- Supertype of " + links(entity.subtypes()));
    }
    for (SubtypeConstraint constraint : entity.subtypeConstraints()) {
      facts.add(
          "- Subtype constraint"
              + (constraint.name() == null ? "" : " `" + constraint.name() + "`")
              + ":"
              + (constraint.term() == null ? "" : " `" + constraint.term() + "`")
              + (constraint.totalOver().isEmpty()
                  ? ""
                  : " total over " + links(constraint.totalOver())));
    }
    for (Entity.UniqueRule rule : entity.uniqueRules()) {
      facts.add(
          "- Unique (`"
              + rule.id()
              + "`): "
              + rule.attributes().stream().map(Attribute::name).collect(Collectors.joining(", ")));
    }
    paragraph(String.join("\n", facts));
    if (!entity.attributes().isEmpty()) {
      paragraph("| attribute | type | meaning |\n| --- | --- | --- |");
      entity.attributes().forEach(this::attribute);
    }
  }

  private void attribute(Attribute attribute) {
    String type =
        (attribute.isOptional() ? "OPTIONAL " : "")
            + link(attribute.type())
            + (attribute.kind() == Attribute.Kind.DERIVED ? ", derived" : "")
            + (attribute.inverseOf() == null
                ? ""
                : ", inverse of `" + attribute.inverseOf().name() + "`")
            + (attribute.redeclared() == null ? "" : ", redeclared");
    page.append(
        "| `"
            + attribute.name()
            + "` | "
            + type
            + " | "
            + prose(attribute.documentation()).replace("|", "\\|")
            + " |\n");
  }

  private void members(String kind, ExtensibleType<?> members, String listed) {
    paragraph(
        (members.isExtensible() ? "An extensible " : kind.equals("select") ? "A " : "An ")
            + kind
            + (members.basedOn() == null ? "" : ", based on " + link(members.basedOn()))
            + (listed.isEmpty() ? "." : ": " + listed + "."));
  }

  private void rule(Rule rule) {
    paragraph("**`" + rule.id() + "`** " + prose(rule.meaning().get()));
    if (!rule.text().get().isBlank()) {
      paragraph("```ocl\n" + rule.text().get().strip() + "\n```");
    }
  }

  private void paragraph(String text) {
    if (!text.isBlank()) {
      page.append('\n').append(text.strip()).append('\n');
    }
  }

  private static String links(Collection<? extends NamedType> types) {
    return types.stream().map(ModuleReference::link).collect(Collectors.joining(", "));
  }

  private static String link(Type type) {
    if (type instanceof AggregateType aggregate) {
      String whole = aggregate.toString();
      return whole.substring(0, whole.length() - aggregate.element().toString().length())
          + link(aggregate.element());
    }
    return type instanceof NamedType named
        ? "["
            + named.name()
            + "]("
            + stem(named.module())
            + ".md#"
            + Names.lower(named.name())
            + ")"
        : type.toString();
  }

  private static String stem(String module) {
    return Names.lower(module).replaceAll("[^a-z0-9]+", "-");
  }

  private static String prose(String text) {
    return text.strip().replaceAll("\\s+", " ").replace("<", "&lt;").replace("*", "\\*");
  }
}
