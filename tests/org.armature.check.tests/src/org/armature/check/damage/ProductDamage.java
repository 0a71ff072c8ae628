package org.armature.check.damage;

import static org.armature.check.damage.Damage.pick;
import static org.armature.check.damage.Part21Text.numbers;
import static org.armature.check.damage.Part21Text.real;
import static org.armature.check.damage.Part21Text.references;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Damage to units, assemblies, links to shapes, and references to other files. */
final class ProductDamage {
  private static final String USAGE = "NEXT_ASSEMBLY_USAGE_OCCURRENCE";
  private static final String PLACED = "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION";
  private static final String SOLID = "MANIFOLD_SOLID_BREP";
  private static final String UNITS = "GLOBAL_UNIT_ASSIGNED_CONTEXT\\(\\(";

  static final List<Damage> ALL =
      List.of(
          new Damage(
              "no units",
              "units-missing",
              (f, r) -> f.replace(context(f, r), UNITS + "[^)]*\\)\\)", "")),
          new Damage(
              "no unit of length",
              "units-missing",
              (f, r) -> {
                String context = context(f, r);
                f.unlist(context, unit(f, context, "LENGTH_UNIT", r));
              }),
          new Damage(
              "two units of length",
              "units-ambiguous",
              (f, r) ->
                  f.replace(
                      context(f, r),
                      UNITS,
                      "$0" + f.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.METRE.))") + ",")),
          new Damage(
              "inch of another size", "units-wrong-factor", (f, r) -> scaleFactor(f, "INCH", r)),
          new Damage(
              "degree of another size",
              "units-wrong-factor",
              (f, r) -> scaleFactor(f, "DEGREES?", r)),
          new Damage(
              "length in grams",
              "units-wrong-dimension",
              (f, r) ->
                  f.replace(
                      pick(
                          f.below(List.of(context(f, r)), "SI_UNIT").stream()
                              .filter(id -> f.is(id, "LENGTH_UNIT")),
                          r),
                      "METRE",
                      "GRAM")),
          new Damage(
              "uncertainty in radians",
              "units-wrong-dimension",
              (f, r) -> {
                String context = context(f, r);
                f.set(
                    unit(f, context, "UNCERTAINTY_MEASURE_WITH_UNIT", r),
                    1,
                    unit(f, context, "PLANE_ANGLE_UNIT", r));
              }),
          new Damage(
              "uncertainty of zero",
              "units-uncertainty",
              (f, r) ->
                  f.set(
                      unit(f, context(f, r), "UNCERTAINTY_MEASURE_WITH_UNIT", r),
                      0,
                      "LENGTH_MEASURE(0.)")),
          new Damage(
              "uncertainty beyond the part",
              "units-uncertainty",
              (f, r) ->
                  f.set(
                      unit(f, context(f, r), "UNCERTAINTY_MEASURE_WITH_UNIT", r),
                      0,
                      "LENGTH_MEASURE(5000.)")),
          new Damage(
              "placement deleted",
              "assembly-no-placement",
              (f, r) -> f.delete(pick(f.all(PLACED), r))),
          new Damage(
              "shapes of a placement swapped",
              "assembly-swapped-.*",
              (f, r) ->
                  f.replace(f.value(pick(f.all(PLACED), r), 0), "(#\\d+),(#\\d+)\\)", "$2,$1)")),
          new Damage(
              "axes of a placement swapped",
              "assembly-swapped-.*",
              (f, r) ->
                  f.replace(
                      pick(
                          f.all("ITEM_DEFINED_TRANSFORMATION").stream().filter(id -> moves(f, id)),
                          r),
                      "(#\\d+),(#\\d+)\\)",
                      "$2,$1)")),
          new Damage(
              "placement of another shape",
              "assembly-wrong-shape",
              (f, r) -> {
                String relation = f.value(pick(f.all(PLACED), r), 0);
                List<String> own = references(f.get(relation));
                f.replace(
                    relation,
                    own.get(0) + "\\b",
                    pick(
                        f.all(PLACED).stream()
                            .map(id -> references(f.get(f.value(id, 0))).get(0))
                            .filter(id -> !own.contains(id)),
                        r));
              }),
          new Damage(
              "second placement",
              "assembly-several-placements",
              (f, r) -> {
                String link = f.add(f.get(pick(f.all(PLACED), r)));
                String relation = f.add(f.get(f.value(link, 0)));
                String old = references(f.get(relation)).get(2);
                String transformation = f.add(f.get(old));
                String axes = f.add(f.get(f.value(transformation, 3)));
                f.set(axes, 1, ShapeDamage.moved(f, f.value(axes, 1), 5, r));
                f.set(transformation, 3, axes);
                f.replace(relation, old + "\\b", transformation);
                f.set(link, 0, relation);
              }),
          new Damage(
              "assembly inside its own component",
              "assembly-cycle",
              (f, r) -> {
                String usage = f.add(f.get(pick(f.all(USAGE), r)));
                f.replace(usage, "(#\\d+),(#\\d+)", "$2,$1");
              }),
          new Damage(
              "usage id repeated",
              "assembly-repeated-id",
              (f, r) -> {
                String usage = pick(f.all(USAGE), r);
                String sibling =
                    pick(
                        f.all(USAGE).stream()
                            .filter(
                                id ->
                                    !id.equals(usage) && f.value(id, 3).equals(f.value(usage, 3))),
                        r);
                f.set(usage, 0, "'twin'");
                f.set(sibling, 0, "'twin'");
              }),
          new Damage(
              "component doubled",
              "assembly-duplicate-component",
              (f, r) -> {
                String link = f.add(f.get(pick(f.all(PLACED), r)));
                String shape = f.add(f.get(f.value(link, 1)));
                String usage = f.add(f.get(f.value(shape, 2)));
                f.set(usage, 0, "'copy'");
                f.set(shape, 2, usage);
                f.set(link, 1, shape);
              }),
          new Damage(
              "part emptied",
              "assembly-empty-component",
              (f, r) -> {
                String shape =
                    pick(
                        shapes(f).stream()
                            .filter(
                                id ->
                                    references(f.value(id, 1)).stream()
                                            .filter(item -> !f.is(item, "AXIS2_PLACEMENT_3D"))
                                            .count()
                                        == 1),
                        r);
                if (f.all(USAGE).isEmpty()
                    && !f.all("GEOMETRIC_(CURVE_)?SET|SHELL_BASED_\\w+").isEmpty()) {
                  throw new Part21Text.NotApplicable();
                }
                f.below(List.of(shape), "CLOSED_SHELL").forEach(f::delete);
              }),
          new Damage(
              "shape cut off from its part",
              "shape-not-linked",
              (f, r) ->
                  f.users(pick(shapes(f), r)).stream()
                      .filter(
                          id ->
                              f.get(id)
                                  .matches(
                                      "(SHAPE_DEFINITION_REPRESENTATION|SHAPE_REPRESENTATION_RELATIONSHIP)\\(.*"))
                      .forEach(f::delete)),
          new Damage(
              "solid taken from its shape",
              "shape-.*",
              (f, r) -> {
                String solid = pick(f.all(SOLID), r);
                f.users(solid).stream()
                    .filter(id -> f.is(id, "\\w*SHAPE_REPRESENTATION"))
                    .forEach(shape -> f.unlist(shape, solid));
              }),
          new Damage(
              "reference to a missing file",
              "external-missing-file",
              (f, r) -> f.set(location(f, r), 0, "'gone.stp'")),
          new Damage(
              "reference out of the folder",
              "external-location",
              (f, r) ->
                  f.replace(
                      location(f, r),
                      "\\('",
                      r.nextBoolean() ? "('../" : "('https://example.invalid/x")),
          new Damage(
              "reference to another part",
              "external-wrong-part",
              (f, r) -> {
                String location = location(f, r);
                f.set(
                    location,
                    0,
                    pick(
                        f.all("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT").stream()
                            .filter(id -> !id.equals(location))
                            .map(id -> f.value(id, 0)),
                        r));
              }),
          new Damage(
              "reference to the file itself",
              "external-loop",
              (f, r) -> f.set(location(f, r), 0, "'" + f.name() + "'")));

  private ProductDamage() {}

  private static List<String> shapes(Part21Text file) {
    return file.all("ADVANCED_BREP_SHAPE_REPRESENTATION").stream()
        .filter(
            shape ->
                references(file.value(shape, 1)).stream().anyMatch(item -> file.is(item, SOLID)))
        .toList();
  }

  private static String context(Part21Text file, Random random) {
    return file.value(pick(shapes(file), random), 2);
  }

  private static String unit(Part21Text file, String context, String entity, Random random) {
    return pick(references(file.get(context)).stream().filter(id -> file.is(id, entity)), random);
  }

  private static String location(Part21Text file, Random random) {
    return pick(file.all("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT"), random);
  }

  private static void scaleFactor(Part21Text file, String name, Random random) {
    String unit = pick(file.containing("CONVERSION_BASED_UNIT\\('" + name + "'"), random);
    String measure = references(file.get(unit)).get(0);
    String value = file.value(measure, 0);
    double factor = pick(List.of(1000.0, 0.1, 2.0), random) * numbers(value)[0];
    file.set(measure, 0, value.substring(0, value.indexOf('(') + 1) + real(factor) + ")");
  }

  /** Swapping two axes at one point may change nothing. */
  private static boolean moves(Part21Text file, String transformation) {
    return !Arrays.equals(
        numbers(file.value(file.value(file.value(transformation, 2), 1), 1)),
        numbers(file.value(file.value(file.value(transformation, 3), 1), 1)));
  }
}
