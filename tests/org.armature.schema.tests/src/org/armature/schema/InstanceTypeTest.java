package org.armature.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.armature.schema.Attribute.Kind;
import org.junit.jupiter.api.Test;

class InstanceTypeTest {
  private final Entity unit = entity("named_unit", null, "dimensions");
  private final Entity si = entity("si_unit", unit, "prefix", "name");
  private final Entity mass = entity("mass_unit", unit);
  private final Schema schema = new Schema("units", List.of(unit, si, mass), Map.of(), List.of());

  @Test
  void aSimpleInstanceListsInheritedValuesFirst() {
    assertEquals(1, schema.instanceType(si).slot("PREFIX").index());
    assertSame(
        schema.instanceType(si), schema.instanceType(List.of("SI_UNIT"), new int[] {3}, false));
  }

  @Test
  void aComplexInstanceListsItsPartsAlphabetically() {
    InstanceType instanceType = schema.instanceType(List.of(si, mass));
    assertEquals(
        List.of("mass_unit", "named_unit", "si_unit"),
        instanceType.parts().stream().map(InstanceType.Part::name).toList());
    assertSame(
        instanceType,
        schema.instanceType(
            List.of("MASS_UNIT", "NAMED_UNIT", "SI_UNIT"), new int[] {0, 1, 2}, true));
  }

  @Test
  void theKnownPartsOfAPartlyUnknownInstanceStayReadable() {
    InstanceType instanceType =
        schema.instanceType(List.of("ALIEN", "NAMED_UNIT"), new int[] {2, 1}, true);
    assertFalse(instanceType.isKnown());
    assertTrue(instanceType.is(unit));
    assertNull(instanceType.slot(0));
    assertEquals(2, instanceType.slot("dimensions").index());
  }

  @Test
  void aMiscountedInstanceKeepsItsTypeButNoValueHasAMeaning() {
    InstanceType instanceType = schema.instanceType(List.of("SI_UNIT"), new int[] {2}, false);
    assertTrue(instanceType.is(unit));
    assertNull(instanceType.slot("prefix"));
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
