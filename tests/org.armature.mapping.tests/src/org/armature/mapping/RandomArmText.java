package org.armature.mapping;

import java.util.List;

/** Makes valid ARM text with every entity in it, and strings that try the mapping's conventions. */
final class RandomArmText extends RandomStatements {
  private static final List<String> KINDS =
      List.of(
          "Length",
          "Mass",
          "Time",
          "Electric_current",
          "Thermodynamic_temperature",
          "Amount_of_substance",
          "Luminous_intensity",
          "Plane_angle",
          "Solid_angle",
          "Ratio");
  private static final List<String> SI_NAMES =
      List.of(
          "millimetre",
          "kilogram",
          "s",
          "ampere",
          "degree celsius",
          "Moles",
          "candela",
          "radian",
          "steradian",
          "one");

  private RandomArmText(long seed) {
    super(seed);
  }

  static String text(long seed) {
    RandomArmText arm = new RandomArmText(seed);
    arm.units();
    arm.shapes();
    arm.products();
    arm.views();
    arm.relationships();
    arm.assignments();
    return arm.text.toString();
  }

  private void units() {
    for (int i = 0; i < KINDS.size(); i++) {
      String kind = KINDS.get(i) + "_unit";
      String si = add(kind + " unit", kind, "name: \"" + SI_NAMES.get(i) + "\"", "si_unit: true");
      String more = pick("", "Context_dependent_unit & ", "Conversion_based_unit & ");
      add(
          kind + " unit",
          more + kind,
          string("name"),
          si(),
          more.startsWith("Conv")
              ? "conversion_factor: Value_with_unit { unit: "
                  + si
                  + ", value_component: any_number_value(2.5) }"
              : "");
    }
    add("unit", "Unit", "name: \"newton\"", "si_unit: true");
    add("unit", "Unit", string("name"), si());
    add("unit", "Context_dependent_unit", string("name"), si());
    add("unit", "Conversion_based_unit", string("name"), si(), "conversion_factor: " + value());
    String shared =
        add("", "Derived_unit_element", "base_unit: " + any("Time_unit"), "exponent: -2.0");
    add(
        "unit",
        "Derived_unit",
        string("name"),
        si(),
        "elements: [" + shared + ", " + power(1) + "]");
    add("unit area", "Area_unit", string("name"), si(), "elements: [" + power(2) + "]");
    add(
        "unit volume",
        "Volume_unit",
        string("name"),
        si(),
        "elements: [" + power(1) + ", " + power(2) + "]");
    add("value", "Value_with_unit", amount());
    add(
        "value",
        "Duration",
        "unit: " + any("Time_unit"),
        "value_component: any_number_value(" + number() + ")");
    add(
        "value accuracy",
        "Uncertainty_with_unit",
        amount(),
        string("name"),
        maybe(string("description")));
  }

  private void shapes() {
    String point =
        add("item", "Cartesian_point", maybe(string("name")), "coordinates: [0.0, -0.1, 1e300]");
    String direction =
        add("item", "Direction", maybe(string("name")), "direction_ratios: [0.0, 0.0, 1.0]");
    String placement =
        add(
            "item",
            "Axis_placement",
            maybe(string("name")),
            "location: " + point,
            maybe("axis: " + direction),
            maybe("ref_direction: Direction { direction_ratios: [1.0, 0.0, 0.0] }"));
    add("item", "Unmapped_geometry", maybe(string("name")), "mim_entity: \"manifold_solid_brep\"");
    String numerical = "units: " + some("unit") + " " + maybe("accuracies: " + some("accuracy"));
    String space =
        add(
            "",
            "Geometric_coordinate_space",
            string("id"),
            string("kind"),
            "dimension_count: 3",
            maybe(numerical));
    add(
        "model",
        "Geometric_model",
        "context_of_items: " + space,
        "items: "
            + some("item").replace("[", "[Cartesian_point { coordinates: [1.0, 2.0, 3.0] }, "));
    add(
        "model",
        "Geometric_model",
        "context_of_items: " + space,
        "items: " + List.copyOf(pools.get("item")));
    for (int i = 0; i < 2; i++) {
      add(
          "model",
          "Geometric_model",
          names(),
          maybe(string("version_id")),
          maybe("model_extent: 12.5"),
          "items: [" + placement + "]",
          "context_of_items: Geometric_coordinate_space { id: \"3\", kind: \"\", dimension_count: 3 "
              + maybe(numerical)
              + " }");
    }
    add(
        "model",
        "Geometric_model",
        names(),
        "context_of_items: Geometric_coordinate_space { id: \"2\", kind: \"\", dimension_count: 2 }",
        "items: [Axis_placement { location: Cartesian_point { coordinates: [1.0, 2.0] } "
            + maybe("ref_direction: Direction { direction_ratios: [0.0, 1.0] }")
            + " }]");
    for (String context :
        List.of("Representation_context {", "Numerical_representation_context { " + numerical)) {
      add(
          "",
          "Representation",
          string("name"),
          maybe(string("id")),
          "items: [Unmapped_geometry { mim_entity: \"line\" }]",
          "context_of_items: " + context + " " + string("id") + " " + string("kind") + " }");
    }
  }

  private void products() {
    for (String kind : List.of("Product", "Document", "Behaviour", "Part", "Part")) {
      String product =
          add(
              "product " + kind,
              kind,
              string("id"),
              maybe(string("name")),
              maybe(string("description")));
      for (String id : List.of("", pick("A", " "))) {
        add(
            "version " + kind + "_version",
            kind + "_version",
            "id: \"" + id + "\"",
            maybe(string("description")),
            "of_product: " + product);
      }
    }
    String category =
        add(
            "",
            "Product_category",
            string("name"),
            maybe(string("id")),
            maybe(string("description")));
    for (int i = random.nextInt(3); i > 0; i--) {
      add(
          "",
          "Product_category_assignment",
          "category: " + category,
          "products: " + some("product"));
    }
    add(
        "",
        "Product_category_assignment",
        "products: " + some("Part"),
        "category: Product_category { name: \""
            + pick("part", "raw material")
            + "\" "
            + maybe(string("id"))
            + " }");
  }

  private void views() {
    String initial = context("Initial_part_view_definition_context");
    String additional = context("Additional_part_view_definition_context");
    for (int i = 0; i < 4; i++) {
      add(
          "view part",
          "Part_view_definition",
          maybe(string("id")),
          view("Part_version", initial),
          i == 0 || random.nextBoolean() ? "additional_contexts: [" + additional + "]" : "");
    }
    String other = context("Initial_view_definition_context");
    add(
        "view",
        "Product_view_definition",
        string("id"),
        view("Document_version", other),
        "additional_contexts: [" + context("Additional_view_definition_context") + "]");
    add(
        "view",
        "Product_view_definition",
        string("id"),
        view(pick("Product_version", "Behaviour_version"), pick(initial, other)));
    add(
        "view",
        "Product_view_definition_reference",
        source(),
        string("product_id"),
        string("product_definition_formation_id"),
        string("product_definition_id"),
        maybe(string("id_owning_organization_name")));
    String local = "Product_view_definition_reference_with_local_representation";
    add("view", local, source(), maybe(string("id")), view("Document_version", other));
    add(
        "view part",
        "Part_view_definition & " + local,
        source(),
        maybe(string("id")),
        view("Part_version", initial));
  }

  /** Usages lead from an earlier view to a later one, so that they form no cycle. */
  private void relationships() {
    for (int i = 0; i < 3; i++) {
      String id = maybe("id: \"" + pick(" ".repeat(i), "u" + i) + "\"");
      String rest = maybe(string("relation_type")) + " " + maybe(string("description"));
      add(
          "",
          "View_definition_relationship",
          ends("view", "view"),
          maybe(string("id")),
          rest,
          shape());
      add("", "View_definition_usage", ends("view", "view"), id, rest, shape());
      add(
          "",
          "Make_from_relationship",
          ends("part", "view"),
          maybe("id: \"m" + i + "\""),
          rest,
          shape(),
          maybe("quantity: " + pick(value(), any("value"))),
          maybe("priority: " + (random.nextInt(5) - 1)));
      add(
          "",
          "Next_assembly_usage",
          ends(pick("part", "view"), "view"),
          shape(),
          maybe("quantity: " + value()),
          maybe("location_indicator: \"" + " ".repeat(i) + "\""));
      add(
          "",
          "Product_version_relationship",
          ends(pick("version", "Behaviour_version"), "version"),
          pick(string("relation_type"), "relation_type: \"supplied item\""),
          maybe(string("description")));
    }
    add(
        "",
        "Definitional_part_view_usage",
        ends("part", "view"),
        maybe(string("relation_type")),
        maybe("id: \"d\""),
        shape());
    add(
        "",
        "Supplied_part_relationship",
        ends("Part_version", "version"),
        maybe("relation_type: \"supplied item\""));
    add(
        "",
        "Supplied_part_relationship",
        ends("Document_version", "version"),
        maybe("relation_type: \"supplied document\""));
    add(
        "",
        "Behaviour_version_sequence",
        ends("Behaviour_version", "version"),
        maybe(string("relation_type")));
  }

  private void assignments() {
    add("object", "Characterizable_object", string("name"), maybe(string("description")), shape());
    add("object", "Characterizable_object", string("name"), shape());
    String method =
        add(
            "",
            "Activity_method",
            string("name"),
            string("purpose"),
            maybe(string("description")),
            maybe(string("consequence")));
    String activity =
        add(
            "",
            "Activity",
            string("id"),
            string("name"),
            maybe(string("description")),
            "chosen_method: " + pick(method, "Activity_method { name: \"m\", purpose: \"\" }"));
    add(
        "",
        "Applied_activity_assignment",
        "assigned_activity: " + activity,
        "items: " + some("object"),
        string("role"));
    add(
        "",
        "Identification_assignment",
        string("identifier"),
        string("role"),
        maybe(string("description")),
        "items: " + some(pick("Behaviour", "Behaviour_version")));
  }

  private String context(String entity) {
    String domain =
        entity.startsWith("Initial")
            ? "unspecified"
            : pick("unspecified", "complete_design", "partial_design_interface");
    return add(
        "",
        entity,
        pick(string("life_cycle_stage"), "life_cycle_stage: " + pick("design", "unspecified")),
        pick(string("application_domain"), "application_domain: " + domain),
        maybe(string("description")));
  }

  private String view(String versions, String context) {
    return String.join(
        " ",
        maybe(string("name")),
        maybe(string("additional_characterization")),
        "initial_context: " + context,
        "defined_version: " + any(versions),
        shape());
  }

  /** Its item is the instance that is added next. */
  private String source() {
    return "source: External_source_identification { "
        + string("source_id")
        + " source_type: \""
        + pick("", "URL", " ")
        + "\" item: n"
        + count
        + " "
        + maybe(string("description"))
        + " }";
  }

  private String ends(String pool, String suffix) {
    List<String> all = pools.get(pool);
    int first = random.nextInt(all.size() - 1);
    int second = first + 1 + random.nextInt(all.size() - first - 1);
    return "relating_"
        + suffix
        + ": "
        + all.get(first)
        + " related_"
        + suffix
        + ": "
        + all.get(second);
  }

  private String shape() {
    return maybe("shape_type: unspecified")
        + " "
        + maybe(
            "primary_shape_representation: "
                + any("model")
                + " "
                + maybe("auxiliary_shape_representations: " + some("model")));
  }

  private String names() {
    return maybe(string("id")) + " " + maybe(string("name")) + " " + maybe(string("description"));
  }

  private String power(int exponent) {
    return "Derived_unit_element { base_unit: "
        + any("Length_unit")
        + ", exponent: "
        + exponent
        + ".0 }";
  }

  private String value() {
    return "Value_with_unit { " + amount() + " }";
  }

  private String amount() {
    String[] choice =
        pick(
                "unit any_number_value",
                "unit any_number_value",
                "unit count_measure",
                "Length_unit length_measure",
                "Length_unit positive_length_measure",
                "Plane_angle_unit plane_angle_measure",
                "Ratio_unit ratio_measure",
                "area area_measure",
                "volume volume_measure",
                "unit any_string_value")
            .split(" ");
    if (!pools.containsKey(choice[0])) {
      return amount();
    }
    String amount =
        choice[1].equals("any_string_value")
            ? quoted()
            : choice[0].equals("unit") ? number() : "0.25";
    return "unit: " + any(choice[0]) + " value_component: " + choice[1] + "(" + amount + ")";
  }

  private String number() {
    return pick("1", "4", "1.0", "0.1", "1e-9");
  }

  private String si() {
    return "si_unit: " + random.nextBoolean();
  }
}
