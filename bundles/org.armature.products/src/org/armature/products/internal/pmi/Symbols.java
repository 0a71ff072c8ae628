package org.armature.products.internal.pmi;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;

/** The signs of ISO 1101, ISO 14405 and ASME Y14.5, by the ARM's names. */
final class Symbols {
  private static final Map<String, String> SIGNS =
      table(
          """
          straightness ⏤, flatness ▱, roundness ◯, cylindricity ⌭, line_profile ⌒,
          surface_profile ⌓, angularity ∠, parallelism ∥, perpendicularity ⏊, position ⊕,
          concentricity ◎, coaxiality ◎, symmetry ⌯, circular_runout ↗, total_runout ⌰,
          maximum_material_requirement Ⓜ, least_material_requirement Ⓛ, free_state Ⓕ,
          free_state_condition Ⓕ, reciprocity_requirement Ⓡ, tangent_plane Ⓣ, circle_a Ⓐ,
          envelope_requirement Ⓔ, independency Ⓘ, statistical_tolerance <ST>, statistical <ST>,
          continuous_feature <CF>, continuous_features <CF>, common_zone CZ, separate_zones SZ,
          offset_zone OZ, united_feature UF, united_feature_of_size UF, variable_angle VA,
          any_cross_section ACS, any_longitudinal_section ALS, specific_fixed_cross_section SCS,
          line_element LE, not_convex NC, major_diameter MD, minor_diameter LD, pitch_diameter PD,
          separate_requirement SEP REQT, common_tolerance CT, two_point_size (LP),
          local_size_defined_by_a_sphere (LS), least_square_association_criteria (GG),
          maximum_inscribed_association_criteria (GX), minimum_circumscribed_association_criteria (GN),
          circumference_diameter_calculated_size (CC), area_diameter_calculated_size (CA),
          volume_diameter_calculated_size (CV), maximum_rank_order_size (SX),
          minimum_rank_order_size (SN), average_rank_order_size (SA), median_rank_order_size (SM),
          mid_range_rank_order_size (SD), range_rank_order_size (SR), basic [BSC], translation ▷,
          point [PT], line [SL], plane [PL], orientation ><, contacting_feature [CF],
          distance_variable [DV], degree_of_freedom_constraint_x [x], degree_of_freedom_constraint_y [y],
          degree_of_freedom_constraint_z [z], degree_of_freedom_constraint_u [u],
          degree_of_freedom_constraint_v [v], degree_of_freedom_constraint_w [w],
          average AVG, maximum MAX, minimum MIN
          """);

  private Symbols() {}

  /** The sign for a kind of tolerance or a modifier. One that has none is spelt out in capitals. */
  static String of(String name) {
    return SIGNS.getOrDefault(name, Names.upper(name).replace('_', ' '));
  }

  /** The enumeration items in an aggregate, in a select or not, in alphabetical order. */
  static List<String> items(StepInstance owner, String attribute) {
    Set<String> items = new TreeSet<>();
    Values.forEachLeaf(
        owner.value(attribute),
        leaf -> {
          if (leaf instanceof Symbol) {
            items.add(leaf.toString());
          }
        });
    return List.copyOf(items);
  }

  private static Map<String, String> table(String text) {
    return Stream.of(text.split(","))
        .map(entry -> entry.strip().split(" ", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
