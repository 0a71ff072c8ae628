package org.armature.mapping;

/** Adds to the core's data what the further modules say of it, but for the tolerances. */
final class RandomModuleText extends RandomStatements {
  private RandomModuleText(long seed) {
    super(seed);
  }

  static String text(long seed) {
    RandomModuleText arm = new RandomModuleText(seed);
    arm.assembly();
    arm.properties();
    arm.files();
    arm.management();
    return arm.text.toString();
  }

  private void assembly() {
    String context =
        add(
            "",
            "Initial_part_view_definition_context",
            "life_cycle_stage: design",
            "application_domain: \"mechanical\"");
    String unit = add("unit", "Length_unit", "name: \"millimetre\"", "si_unit: true");
    for (int i = 0; i < 3; i++) {
      String point =
          add(
              "point",
              "Cartesian_point",
              "coordinates: [%d.5, 0.0, -2.0]".formatted(random.nextInt(9)));
      String place = add("place", "Axis_placement", "location: " + point);
      String space =
          add(
              "",
              "Geometric_coordinate_space",
              string("id"),
              string("kind"),
              "dimension_count: 3",
              "units: [" + unit + "]");
      String model =
          add(
              "model",
              "Geometric_model",
              "name: \"shape\"",
              "context_of_items: " + space,
              "items: [" + place + "]");
      String part = add("managed", "Part", "id: \"P" + i + "\"");
      String version = add("managed", "Part_version", "id: \"A\"", "of_product: " + part);
      add(
          "managed view",
          "Part_view_definition",
          "initial_context: " + context,
          "defined_version: " + version,
          "primary_shape_representation: " + model);
    }
    for (int i = 1; i < 3; i++) {
      String usage =
          add(
              "",
              "Next_assembly_usage",
              "relating_view: " + nth("view", 0),
              "related_view: " + nth("view", i));
      String mapping =
          add(
              "",
              "Axis_placement_mapping",
              "source: " + nth("place", i),
              "target: " + nth("place", 0));
      String link =
          add(
              "",
              "Geometric_relationship_with_placement_transformation",
              maybe(words("description")),
              "rep_1: " + nth("model", i),
              "rep_2: " + nth("model", 0),
              "transformation: " + mapping);
      add(
          "",
          "Contextual_shape_representation",
          "product_context: " + usage,
          "shape_representing_relationship: " + link);
    }
  }

  private void properties() {
    String plain = add("", "Representation_context", string("id"), string("kind"));
    add("item", "String_representation_item", maybe(words("name")), string("string_value"));
    add(
        "item",
        "Numerical_item_with_unit",
        maybe(words("name")),
        "unit: " + any("unit"),
        "value_component: length_measure(2.5)");
    String values =
        add(
            "",
            "Representation",
            words("name"),
            "context_of_items: " + plain,
            "items: " + pools.get("item"));
    String element =
        add(
            "",
            "Shape_element",
            string("element_name"),
            maybe(words("description")),
            "associated_definition: " + any("view"),
            maybe("product_definitional: true"));
    String kind =
        add(
            "",
            "Independent_property",
            string("id"),
            words("property_type"),
            maybe(string("description")));
    add(
        "property",
        "Assigned_property",
        words("name"),
        maybe(string("description")),
        "described_element: " + any("view"));
    add(
        "property",
        "Applied_independent_property",
        "described_element: " + any("view"),
        "base_independent_property: " + kind);
    pools
        .get("property")
        .forEach(
            property ->
                add(
                    "",
                    "Property_representation",
                    "definition: " + property,
                    "used_representation: " + values));
    add(
        "",
        "Material_identification",
        words("material_name"),
        "items: [" + pick(element, any("view")) + "]");
  }

  private void files() {
    String type = add("", "Document_type", words("product_data_type"));
    String file =
        add(
            "",
            pick("Digital_file", "Hardcopy"),
            words("id"),
            maybe("contained_data_type: " + type));
    add("", "Hardcopy", words("id"), "contained_data_type: " + type);
    add(
        "",
        "File_location_identification",
        words("source_id"),
        words("source_type"),
        words("external_id"),
        "item: " + file);
    add(
        "",
        "Document_assignment",
        "assigned_document: " + file,
        "is_assigned_to: " + some("view"),
        words("role"));
  }

  private void management() {
    String person =
        add(
            "",
            "Person",
            words("last_name"),
            maybe(words("first_name")),
            maybe("middle_names: [\"B.\"]"));
    String organization = add("party", "Organization", maybe(words("id")), string("name"));
    add(
        "party",
        "Person_in_organization",
        "concerned_person: " + person,
        "containing_organization: " + organization,
        words("role"));
    add(
        "",
        "Organization_or_person_in_organization_assignment",
        "assigned_entity: " + any("party"),
        string("role"),
        "items: " + some("managed"));
    String day =
        add(
            "date",
            "Calendar_date",
            "year_component: 2026 month_component: 2 day_component: " + (1 + random.nextInt(28)));
    String zone =
        add(
            "",
            "Time_offset",
            "hour_offset: 1",
            maybe("minute_offset: 30"),
            "sense: " + pick("ahead", "behind"));
    String time =
        add(
            "",
            "Local_time",
            "hour_component: 23",
            maybe("minute_component: 5 second_component: 0.5"),
            "zone: " + zone);
    String moment = add("date", "Date_time", "date_component: " + day, "time_component: " + time);
    add(
        "",
        "Date_or_date_time_assignment",
        "assigned_date: " + moment,
        string("role"),
        "items: " + some("managed"));
    String status = add("", "Approval_status", string("status_name"));
    for (int i = 0; i < 2; i++) {
      add(
          "approval",
          "Approval",
          "status: " + status,
          string("purpose"),
          maybe("planned_date: " + any("date")),
          maybe("actual_date: " + any("date")));
    }
    add(
        "",
        "Approval_assignment",
        "assigned_approval: " + any("approval"),
        "items: " + some("managed"),
        maybe(words("role")));
    add(
        "",
        "Approving_person_organization",
        "person_organization: " + any("party"),
        "authorized_approval: " + any("approval"),
        maybe("approval_date: " + any("date")),
        maybe(words("role")));
    add(
        "",
        "Approval_relationship",
        string("relation_type"),
        maybe(string("description")),
        "relating_approval: " + nth("approval", 0),
        "related_approval: " + nth("approval", 1));
  }

  private String nth(String pool, int index) {
    return pools.get(pool).get(index);
  }

  /** Never empty, which is how the MIM writes a text that is unset. */
  private String words(String attribute) {
    return attribute + ": \"" + pick("a", "it's", "Größe ✓", "x: y") + '"';
  }
}
