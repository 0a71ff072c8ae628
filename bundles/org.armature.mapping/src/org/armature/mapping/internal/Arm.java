package org.armature.mapping.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.model.internal.BundledSchemas;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.data.Envelope;
import org.armature.schema.internal.data.Instance;
import org.armature.schema.internal.data.Population;
import org.armature.schema.internal.data.SchemaChoice;
import org.jspecify.annotations.Nullable;

/** The bundled ARM's entities, by name. */
final class Arm {
  private static final Map<String, Entity> ENTITIES = new ConcurrentHashMap<>();

  private Arm() {}

  static boolean is(@Nullable Object value, String entity) {
    return value instanceof Instance instance && instance.form().is(entity(entity));
  }

  static boolean isExactly(Instance instance, String entity) {
    return instance.form().leaves().equals(List.of(entity(entity)));
  }

  static Form form(String entity) {
    return BundledSchemas.arm().form(entity(entity));
  }

  static Form form(List<String> entities) {
    return BundledSchemas.arm().form(entities.stream().map(Arm::entity).toList());
  }

  static Population population() {
    return new Population(new SchemaChoice(BundledSchemas.arm(), "arm", false), new Envelope());
  }

  private static Entity entity(String name) {
    Entity known = ENTITIES.get(name);
    if (known == null) {
      known = Objects.requireNonNull(BundledSchemas.arm().entity(name), name);
      ENTITIES.put(name, known);
    }
    return known;
  }
}
