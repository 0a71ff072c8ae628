package org.armature.testing;

/** A small file for the tests of editors to import. */
public final class Stock {
  public static final String TEXT =
      """
      Part bar_part { id: "BAR-1", name: "Bar" }
      Part_version bar_a { id: "A", of_product: bar_part }
      Part_version bar_b { id: "B", of_product: bar_part }
      Initial_part_view_definition_context design { life_cycle_stage: design, application_domain: "cad" }
      Part_view_definition bar { initial_context: design, defined_version: bar_a }
      Mass_unit kg { name: "kilogram", si_unit: true }
      """;

  private Stock() {}
}
