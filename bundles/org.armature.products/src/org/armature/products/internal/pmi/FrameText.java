package org.armature.products.internal.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.armature.products.internal.Phrase;
import org.armature.schema.Names;
import org.armature.step.StepInstance;

/** A geometric tolerance as its frame on a drawing, such as {@code ⊕ | ∅0.75 Ⓜ | A | B}. */
final class FrameText {
  private static final List<String> ROUND =
      List.of("cylindrical_or_circular", "within_a_circle", "within_a_cylinder");
  private static final List<String> SPHERICAL = List.of("spherical", "within_a_sphere");

  private final StepInstance tolerance;
  private final Figures figures;
  private final List<StepInstance> zones;
  private final List<StepInstance> compartments;
  private final List<Object> words = new ArrayList<>();

  FrameText(StepInstance tolerance) {
    this.tolerance = tolerance;
    figures = new Figures(tolerance.ref("tolerance_value"));
    zones = tolerance.users("tolerance_zone", "zone_for");
    compartments = tolerance.ref("datum_system").refs("constituents");
  }

  String kind() {
    return tolerance.kind().replace(" tolerance", "").replace(' ', '_');
  }

  Callout.Numbers numbers() {
    return new Callout.Numbers(
        figures.number(tolerance.ref("tolerance_value")), null, null, figures.unit());
  }

  List<String> datums() {
    return compartments.stream()
        .map(
            compartment ->
                members(compartment).stream()
                    .map(FrameText::letter)
                    .collect(Collectors.joining("-")))
        .toList();
  }

  /** The members of a common datum, or else the compartment itself. */
  private static List<StepInstance> members(StepInstance compartment) {
    List<StepInstance> members = compartment.refs("base");
    return members.isEmpty() ? List.of(compartment) : members;
  }

  private static String letter(StepInstance reference) {
    StepInstance datum = reference.ref("base");
    return datum.exists() ? datum.text("identification") : "?";
  }

  Phrase phrase() {
    words.add(Symbols.of(kind()) + " | " + zoneSign());
    words.add(figures.exact(tolerance.ref("tolerance_value")));
    addPatch();
    addSize(" Ⓤ ", tolerance.ref("unequally_disposed_tolerance_zone_displacement"), "");
    addModifiers(tolerance);
    for (StepInstance zone : zones) {
      zone.users("projected_zone_definition", "zone")
          .forEach(one -> addSize(" Ⓟ ", one.ref("projection_length"), ""));
    }
    addSize(" " + zoneSign(), tolerance.ref("maximum_tolerance_value"), " MAX");
    compartments.forEach(this::addCompartment);
    StepInstance feature = tolerance.ref("applied_to");
    for (String extent : List.of("all around", "between")) {
      if (feature.kind().equals(extent + " shape element")
          || feature.text("description").equals(extent)) {
        words.add(" (" + extent + ")");
      }
    }
    words.add(feature.is("product_view_definition") ? " (all over)" : "");
    for (StepInstance link : tolerance.users("geometric_tolerance_relationship", "related")) {
      if (Names.lower(link.text("relation_type")).startsWith("composite")) {
        words.add(" (lower row of a composite frame)");
      }
    }
    return new Phrase(words);
  }

  private String zoneSign() {
    String form = zones.isEmpty() ? "" : zones.get(0).item("form_type");
    return ROUND.contains(form) ? "∅" : SPHERICAL.contains(form) ? "S∅" : "";
  }

  private void addPatch() {
    String patch = tolerance.item("area_unit_type");
    addSize(
        " / " + (patch.equals("circular") ? "∅" : patch.equals("square") ? "□" : ""),
        tolerance.ref("first_unit_size"),
        "");
    addSize(" X ", tolerance.ref("second_unit_size"), "");
  }

  private void addSize(String before, StepInstance measure, String after) {
    if (measure.exists()) {
      boolean angle = measure.is("angle_data_element");
      words.addAll(List.of(before, (angle ? new Figures(measure) : figures).exact(measure), after));
    }
  }

  private void addModifiers(StepInstance owner) {
    Symbols.items(owner, "modifiers").forEach(modifier -> words.add(" " + Symbols.of(modifier)));
    for (StepInstance modifier : owner.refs("modifiers")) {
      String type = modifier.item("modifier_type");
      String sign =
          switch (type) {
            case "circular_or_cylindrical" -> "∅";
            case "spherical" -> "S∅";
            default -> "";
          };
      boolean projected = type.equals("projected");
      addSize(
          projected ? " Ⓟ " : " [" + sign, modifier.ref("modifier_value"), projected ? "" : "]");
    }
  }

  private void addCompartment(StepInstance compartment) {
    String gap = " | ";
    for (StepInstance member : members(compartment)) {
      words.addAll(List.of(gap, new Phrase.DatumLabel(letter(member))));
      if (!member.equals(compartment)) {
        addModifiers(member);
      }
      gap = "-";
    }
    addModifiers(compartment);
  }
}
