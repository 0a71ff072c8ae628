package org.armature.mapping.internal.modules.assignedproperties;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.modules.shapes.ShapeWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;

/** Writes properties, materials and geometric validation properties. */
public final class PropertyWriter {
  private final Map<Instance, Instance> shapeOwners = new IdentityHashMap<>();

  private PropertyWriter() {}

  public static void addRules(MimDraft mim) {
    mim.mapAll("Independent_property", PropertyWriter::kind);
    mim.mapAll("Assigned_property", PropertyWriter::property);
    mim.mapAll("Property_definition_representation", PropertyWriter::value);
    mim.mapAll("Material_identification", PropertyWriter::material);
    mim.mapAll("Geometric_validation_property", new PropertyWriter()::measured);
  }

  private static void kind(MimDraft mim, Instance arm) {
    mim.copy(arm, PropertyReader.KIND, "id", "description").set("name", arm.get("property_type"));
  }

  private static void property(MimDraft mim, Instance arm) {
    Instance subject = (Instance) Objects.requireNonNull(arm.get("described_element"));
    boolean ofShape =
        ArmEntities.is(arm, "Assigned_shape_property") && subject.type().slot("shape_type") != null;
    Instance made =
        mim.copy(arm, PropertyReader.PROPERTY, "name", "description")
            .set("definition", ofShape ? ShapeWriter.shapeOf(mim, subject) : mim.image(subject));
    mim.side("id", arm.get("id"), made);
    if (arm.get("base_independent_property") instanceof Instance kind) {
      made.set("name", kind.get("property_type"));
      mim.add(PropertyReader.KIND + "_association", "", null, mim.image(kind), made);
    }
  }

  private static void value(MimDraft mim, Instance arm) {
    Instance made = mim.copy(arm, PropertyReader.VALUE_LINK, "definition", "used_representation");
    mim.side("name", arm.get("name"), made);
    mim.side("description", arm.get("description"), made);
  }

  /** The designation is the module's form, and the property is the one that CAD systems read. */
  private static void material(MimDraft mim, Instance arm) {
    Object name = arm.get("material_name");
    Object items = mim.value(arm, "items");
    mim.define(arm, PropertyReader.DESIGNATION, name, items);
    Object[] words = {mim.add(ValueItemReader.WORDS_ITEM, name, name)};
    Instance context = mim.share(ShapeReader.CONTEXT, "", PropertyReader.MATERIAL_NAME);
    Instance holder =
        mim.add(ShapeReader.REPRESENTATION, PropertyReader.MATERIAL_NAME, words, context);
    Values.forEachReference(
        items,
        item -> {
          Instance property =
              mim.add(
                  PropertyReader.PROPERTY,
                  PropertyReader.MATERIAL_PROPERTY,
                  PropertyReader.MATERIAL_NAME,
                  item);
          mim.add(PropertyReader.VALUE_LINK, property, holder);
        });
  }

  /** The MIM hangs it on a view, so that of a shape which no view has is left behind. */
  private void measured(MimDraft mim, Instance arm) {
    if (shapeOwners.isEmpty()) {
      for (Instance view : mim.sources("Product_view_definition")) {
        ArmEntities.shapesOf(view).forEach(shape -> shapeOwners.putIfAbsent(shape, view));
      }
    }
    Instance view = shapeOwners.get(arm.get("validated_model"));
    if (view != null) {
      Instance property =
          mim.add(
              PropertyReader.PROPERTY,
              "geometric validation property",
              null,
              ShapeWriter.shapeOf(mim, view));
      mim.define(
          arm, PropertyReader.VALUE_LINK, property, mim.value(arm, "property_representation"));
    }
  }
}
