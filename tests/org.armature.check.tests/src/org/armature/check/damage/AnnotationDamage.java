package org.armature.check.damage;

import static org.armature.check.damage.Damage.pick;
import static org.armature.check.damage.Part21Text.numbers;
import static org.armature.check.damage.Part21Text.real;
import static org.armature.check.damage.Part21Text.references;

import java.util.List;

/** Damage that validation properties should show, and damage to PMI and to IFC. */
final class AnnotationDamage {
  private static final String TIES =
      "GEOMETRIC_ITEM_SPECIFIC_USAGE|ITEM_IDENTIFIED_REPRESENTATION_USAGE";

  static final List<Damage> ALL =
      List.of(
          new Damage(
              "counted component deleted",
              "properties-.*",
              (f, r) -> {
                pick(f.containing("'number of children'"), r);
                f.delete(pick(f.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE"), r));
              }),
          new Damage(
              "measured component moved",
              "properties-.*",
              (f, r) -> {
                pick(f.containing("'centre point'|'centroid'"), r);
                String axes = f.value(pick(f.all("ITEM_DEFINED_TRANSFORMATION"), r), 3);
                f.set(axes, 1, ShapeDamage.moved(f, f.value(axes, 1), 20, r));
              }),
          new Damage(
              "volume a thousand times too large",
              "properties-.*",
              (f, r) -> {
                String item =
                    pick(
                        f.containing("^MEASURE_REPRESENTATION_ITEM\\('volume measure'").stream()
                            .filter(id -> numbers(f.value(id, 1))[0] > 0),
                        r);
                f.set(item, 1, "VOLUME_MEASURE(" + real(1000 * numbers(f.value(item, 1))[0]) + ")");
              }),
          new Damage(
              "centroid far away",
              "properties-.*",
              (f, r) -> {
                String point =
                    references(f.get(pick(f.containing("^REPRESENTATION\\('centroid'"), r))).get(0);
                f.set(point, 1, f.value(ShapeDamage.moved(f, point, 2000, r), 1));
              }),
          new Damage(
              "counted tolerance deleted",
              "properties-pmi-count",
              (f, r) -> {
                pick(f.containing("'number of geometric tolerances'"), r);
                f.delete(
                    pick(
                        f.all("(FLATNESS|POSITION|PERPENDICULARITY|SURFACE_PROFILE)_TOLERANCE"),
                        r));
              }),
          new Damage(
              "toleranced feature cut off from its faces",
              "pmi-.*",
              (f, r) -> {
                String feature =
                    pick(
                        f.all("DIMENSIONAL_SIZE|\\w+_TOLERANCE").stream()
                            .flatMap(id -> references(f.get(id)).stream())
                            .filter(
                                id ->
                                    f.is(id, "SHAPE_ASPECT|DATUM_FEATURE")
                                        && f.users(id).stream().anyMatch(user -> f.is(user, TIES))),
                        r);
                f.users(feature).stream().filter(id -> f.is(id, TIES)).forEach(f::delete);
              }),
          new Damage(
              "datums taken from a tolerance",
              "pmi-missing-datum",
              (f, r) ->
                  f.replace(
                      pick(
                          f.all(
                              "PERPENDICULARITY_TOLERANCE|PARALLELISM_TOLERANCE|GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE"),
                          r),
                      "(?<=,|REFERENCE\\()\\(#\\d+(,#\\d+)*\\)",
                      "()")),
          new Damage(
              "datum cut off from its feature",
              "pmi-datum-without-feature",
              (f, r) ->
                  f.users(pick(f.all("DATUM"), r)).stream()
                      .filter(id -> f.is(id, "SHAPE_ASPECT_RELATIONSHIP"))
                      .forEach(f::delete)),
          new Damage(
              "limits swapped",
              "pmi-reversed-limits",
              (f, r) -> f.replace(pick(f.all("TOLERANCE_VALUE"), r), "(#\\d+),(#\\d+)", "$2,$1")),
          new Damage(
              "IFC project without units",
              "ifc-missing-units",
              (f, r) -> f.set(pick(f.all("IFCPROJECT"), r), 8, "$")),
          new Damage(
              "IFC placement relative to its own child",
              "ifc-placement-cycle",
              (f, r) -> {
                String child =
                    pick(
                        f.all("IFCLOCALPLACEMENT").stream()
                            .filter(id -> !f.value(id, 0).equals("$")),
                        r);
                f.set(f.value(child, 0), 0, child);
              }),
          new Damage(
              "IFC whole inside its own part",
              "ifc-nesting-cycle",
              (f, r) -> {
                String relation = f.add(f.get(pick(f.all("IFCRELAGGREGATES"), r)));
                String whole = f.value(relation, 4);
                f.set(relation, 0, "'0123456789abcdefghijkl'");
                f.set(relation, 4, pick(references(f.value(relation, 5)), r));
                f.set(relation, 5, "(" + whole + ")");
              }),
          new Damage(
              "GlobalId malformed",
              "ifc-global-id",
              (f, r) ->
                  f.set(
                      pick(f.containing("^IFC\\w+\\('[0-9A-Za-z_$]{22}',[#$]"), r),
                      0,
                      pick(List.of("'short'", "'0123456789-bcdefghijkl'"), r))));

  private AnnotationDamage() {}
}
