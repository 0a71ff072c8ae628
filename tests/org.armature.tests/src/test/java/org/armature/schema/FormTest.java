package org.armature.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Attribute.Kind;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Schema;
import org.armature.schema.internal.SimpleType;
import org.junit.jupiter.api.Test;

class FormTest {
  private final Entity unit = entity("named_unit", null, "dimensions");
  private final Entity si = entity("si_unit", unit, "prefix", "name");
  private final Entity mass = entity("mass_unit", unit);
  private final Schema schema = new Schema("units", List.of(unit, si, mass), Map.of(), List.of());

  @Test
  void aSimpleInstanceListsInheritedValuesFirst() {
    assertEquals(1, schema.form(si).slot("PREFIX").index());
    assertSame(schema.form(si), schema.form(List.of("SI_UNIT"), new int[] {3}, false));
  }

  @Test
  void aComplexInstanceListsItsPartsAlphabetically() {
    Form form = schema.form(List.of(si, mass));
    assertEquals(
        List.of("mass_unit", "named_unit", "si_unit"),
        form.parts().stream().map(Form.Part::name).toList());
    assertSame(
        form,
        schema.form(List.of("MASS_UNIT", "NAMED_UNIT", "SI_UNIT"), new int[] {0, 1, 2}, true));
  }

  @Test
  void theKnownPartsOfAPartlyUnknownInstanceStayReadable() {
    Form form = schema.form(List.of("ALIEN", "NAMED_UNIT"), new int[] {2, 1}, true);
    assertFalse(form.isKnown());
    assertTrue(form.is(unit));
    assertNull(form.slot(0));
    assertEquals(2, form.slot("dimensions").index());
  }

  @Test
  void aMiscountedInstanceKeepsItsTypeButNoValueHasAMeaning() {
    Form form = schema.form(List.of("SI_UNIT"), new int[] {2}, false);
    assertTrue(form.is(unit));
    assertNull(form.slot("prefix"));
  }

  private static Entity entity(String name, Entity supertype, String... attributes) {
    Entity entity = new Entity(name, "units");
    if (supertype != null) {
      entity.addSupertype(supertype);
    }
    for (String attribute : attributes) {
      entity
          .attributes()
          .add(
              new Attribute(
                  entity, attribute, Kind.EXPLICIT, SimpleType.of(SimpleType.Kind.STRING), false));
    }
    return entity;
  }
}
