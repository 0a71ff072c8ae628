package org.armature.osgi;

/** Small inputs. */
final class Samples {
  /** Breaks one rule, and holds one complex instance. */
  static final String BRACKET =
      """
      Initial_part_view_definition_context design { life_cycle_stage: design, application_domain: "mechanical design" }
      Part bracket { id: "BR-1" }
      Part_version bracket_a { id: "A", of_product: bracket }
      Part_view_definition made { initial_context: design, defined_version: bracket_a }
      Part bar { id: "BAR-1" }
      Part_version bar_a { id: "A", of_product: bar }
      Part_view_definition stock { initial_context: design, defined_version: bar_a }
      Length_unit mm { name: "millimetre", si_unit: true }
      Conversion_based_unit & Length_unit inch {
        name: "inch"
        si_unit: false
        conversion_factor: Value_with_unit { unit: mm, value_component: length_measure(25.4) }
      }
      Make_from_relationship cut {
        relating_view: made
        related_view: stock
        quantity: Value_with_unit { unit: inch, value_component: any_number_value(-2) }
      }
      """;

  static final String BROKEN_RULE = "Make_from_relationship.WR2";

  private Samples() {}
}
