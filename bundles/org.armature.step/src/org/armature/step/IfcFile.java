package org.armature.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.armature.schema.Names;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/**
 * Reads the objects of an IFC file and their hierarchy. It takes values by their position, which is
 * the same in every release, so that it needs no schema.
 */
public final class IfcFile {
  /** A relationship that makes objects part of another, with the positions of the two. */
  public enum Tie {
    AGGREGATES("ifcrelaggregates", 4, 5),
    CONTAINS("ifcrelcontainedinspatialstructure", 5, 4),
    NESTS("ifcrelnests", 4, 5),
    VOIDS("ifcrelvoidselement", 4, 5),
    PROJECTS("ifcrelprojectselement", 4, 5),
    ADHERES("ifcreladherestoelement", 4, 5),
    HAS_PORT("ifcrelconnectsporttoelement", 5, 4);

    private final String entity;
    private final int whole;
    private final int parts;

    Tie(String entity, int whole, int parts) {
      this.entity = entity;
      this.whole = whole;
      this.parts = parts;
    }
  }

  /** One part of an object. */
  public record IfcPart(Tie tie, StepInstance relationship, StepInstance part) {}

  private IfcFile() {}

  public static boolean isIfc(Population population) {
    return Names.upper(population.choice().name()).startsWith("IFC");
  }

  /** The parts of each object that has any, in the order of the file. */
  public static Map<StepInstance, List<IfcPart>> parts(StepFile file, Tie... ties) {
    Map<StepInstance, List<IfcPart>> parts = new TreeMap<>();
    for (Tie tie : ties) {
      for (StepInstance relationship : file.all(tie.entity)) {
        for (StepInstance whole : instances(relationship, tie.whole)) {
          for (StepInstance part : instances(relationship, tie.parts)) {
            parts
                .computeIfAbsent(whole, key -> new ArrayList<>())
                .add(new IfcPart(tie, relationship, part));
          }
        }
      }
    }
    return parts;
  }

  /** Null if it is unset or there is none. */
  public static @Nullable Object value(StepInstance instance, int position) {
    @Nullable Object[] values = instance.instance().values();
    return position < values.length ? values[position] : null;
  }

  /** The instances to which a value refers. */
  public static List<StepInstance> instances(StepInstance instance, int position) {
    List<StepInstance> found = new ArrayList<>();
    Values.forEachReference(
        value(instance, position), each -> found.add(instance.file().instance(each)));
    return found;
  }

  /** As the schema spells it, or else as the file does. */
  public static String entity(StepInstance object) {
    return object.instance().type().toString();
  }

  public static @Nullable String globalId(StepInstance object) {
    return value(object, 0) instanceof String id ? id : null;
  }

  /** Null if it is unset or blank. */
  public static @Nullable String name(StepInstance object) {
    return value(object, 2) instanceof String name && !name.isBlank() ? name : null;
  }

  /** Without a schema, a product is known by its placement or its shape. */
  public static boolean isProduct(StepInstance object) {
    if (object.isKnown()) {
      return object.is("ifcproduct");
    }
    StepInstance placement = object.file().instance(value(object, 5));
    return placement.is("ifclocalplacement")
        || placement.is("ifcgridplacement")
        || placement.is("ifclinearplacement")
        || object.file().instance(value(object, 6)).is("ifcproductdefinitionshape");
  }
}
