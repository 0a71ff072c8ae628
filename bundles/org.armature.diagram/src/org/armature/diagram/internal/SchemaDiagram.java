package org.armature.diagram.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.diagram.Focus;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.Type;
import org.armature.validation.InputException;

/** Chooses which of a schema's declarations to draw in EXPRESS-G. */
public final class SchemaDiagram {
  private static final int MOST_OF_A_WHOLE_SCHEMA = 250;
  private static final int MOST_AROUND_A_ROOT = 80;
  private static final int MOST_IN_AN_OVERVIEW = 50;

  private SchemaDiagram() {}

  /**
   * Draws a schema, or the surroundings of one of its entities, types or modules. Of a schema too
   * large to read it draws the entities that are named most.
   *
   * @throws InputException if the schema has nothing of the root's name
   */
  public static Drawing of(Schema schema, Focus focus) throws InputException {
    String root = focus.root();
    if (root == null) {
      return whole(schema, focus);
    }
    NamedType type = schema.type(root);
    if (type != null) {
      return around(
          "Schema " + schema.name() + ", around " + type.name(), List.of(type), focus.depthOr(1));
    }
    return ofModule(schema, root, focus.depthOr(0));
  }

  /** Draws a module's declarations, even if an entity has the module's name. */
  public static Drawing ofModule(Schema schema, String root, int depth) throws InputException {
    List<NamedType> module =
        schema.types().stream().filter(each -> each.module().equalsIgnoreCase(root)).toList();
    if (module.isEmpty()) {
      List<String> names =
          schema.types().stream()
              .flatMap(each -> Stream.of(each.name(), each.module()))
              .distinct()
              .toList();
      String problem = "schema " + schema.name() + " has no entity, type or module named " + root;
      throw new InputException(problem + Names.suggestion(root, names));
    }
    return around("Module " + module.get(0).module(), module, depth);
  }

  private static Drawing whole(Schema schema, Focus focus) {
    String title = "Schema " + schema.name();
    if (focus.depth() != null) {
      List<NamedType> tops =
          schema.entities().stream()
              .filter(entity -> entity.supertypes().isEmpty())
              .map(NamedType.class::cast)
              .toList();
      Set<NamedType> upper =
          Focus.around(
              tops, focus.depthOr(0), each -> List.<NamedType>copyOf(((Entity) each).subtypes()));
      if (upper.size() <= MOST_OF_A_WHOLE_SCHEMA) {
        return ExpressG.draw(title, upper, Set.of(), true);
      }
    }
    if (schema.types().size() <= MOST_OF_A_WHOLE_SCHEMA) {
      return ExpressG.draw(title, schema.types(), Set.of(), true);
    }
    Map<NamedType, Integer> mentions = new HashMap<>();
    schema
        .entities()
        .forEach(
            entity -> neighbours(entity).forEach(other -> mentions.merge(other, 1, Integer::sum)));
    List<Entity> central =
        schema.entities().stream()
            .sorted(Comparator.comparing(entity -> -mentions.getOrDefault(entity, 0)))
            .limit(MOST_IN_AN_OVERVIEW)
            .toList();
    Drawing diagram = ExpressG.draw(title, central, Set.of(), false);
    String share = central.size() + " most connected of " + schema.entities().size();
    diagram.note("Only the " + share + " entities are drawn; choose a part with --root.");
    return diagram;
  }

  private static Drawing around(String title, List<NamedType> roots, int depth) {
    Set<NamedType> wanted = Focus.around(roots, depth, SchemaDiagram::neighbours);
    List<NamedType> drawn = wanted.stream().limit(MOST_AROUND_A_ROOT).toList();
    Drawing diagram = ExpressG.draw(title, drawn, new HashSet<>(roots), true);
    if (drawn.size() < wanted.size()) {
      diagram.noteExcess("the nearest " + drawn.size(), wanted.size(), "declarations");
    }
    return diagram;
  }

  private static List<NamedType> neighbours(NamedType type) {
    List<Type> named = new ArrayList<>();
    if (type instanceof Entity entity) {
      named.addAll(entity.supertypes());
      entity.attributes().forEach(attribute -> named.add(ExpressG.element(attribute.type())));
      named.addAll(entity.subtypes());
    } else if (type instanceof SelectType select) {
      named.add(Objects.requireNonNullElse(select.members().basedOn(), select));
      named.addAll(select.members().declared());
    } else if (type instanceof DefinedType defined) {
      named.add(ExpressG.element(defined.base()));
    }
    return named.stream()
        .filter(each -> each != type && !ExpressG.isPlainValue(each))
        .map(NamedType.class::cast)
        .toList();
  }
}
