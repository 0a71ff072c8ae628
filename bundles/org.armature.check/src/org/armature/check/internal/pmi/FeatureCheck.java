package org.armature.check.internal.pmi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.schema.Phrases;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.armature.validation.Severity;

/** Checks that dimensions, tolerances and datums lead to geometry. */
public final class FeatureCheck implements ExchangeCheck {
  private static final CheckRule NO_GEOMETRY =
      CheckRule.error(
          "pmi-no-geometry",
          "A dimension or a tolerance applies to a feature that is tied to faces or edges, itself or through its members. Otherwise people may see it, but inspection and machining programs cannot use it.",
          "Attach the annotation to its faces in the sending system, and export the part again.");
  private static final CheckRule NO_FEATURE =
      CheckRule.error(
          "pmi-datum-without-feature",
          "A datum is set up by a feature or by targets that are tied to geometry. Otherwise nothing can be measured from it. A datum that no tolerance uses is a warning.",
          "Attach the datum to its faces in the sending system, and export the part again.");

  @Override
  public List<CheckRule> rules() {
    return List.of(NO_GEOMETRY, NO_FEATURE);
  }

  @Override
  public void check(Inspection file) {
    StepFile step = file.step();
    List<StepInstance> dimensions = step.all("dimensional_size", "dimensional_location");
    List<StepInstance> tolerances = step.all("geometric_tolerance");
    List<StepInstance> datums = step.all("datum");
    file.checked("dimension", dimensions.size());
    file.checked("tolerance", tolerances.size());
    file.checked("datum", datums.size());
    if (dimensions.isEmpty() && tolerances.isEmpty() && datums.isEmpty()) {
      return;
    } else if (step.mayLackLinks("shape_aspect_relationship", "geometric_item_specific_usage")) {
      file.unchecked(NO_GEOMETRY, "files in which a link may have been lost to another fault");
      file.unchecked(NO_FEATURE, "files in which a link may have been lost to another fault");
      return;
    }
    Set<StepInstance> tied = tiedFeatures(file);
    Map<StepInstance, List<StepInstance>> loose = new LinkedHashMap<>();
    for (StepInstance annotation :
        Stream.concat(dimensions.stream(), tolerances.stream())
            .filter(FeatureCheck::needsFeature)
            .toList()) {
      for (String attribute :
          List.of(
              "toleranced_shape_aspect",
              "applies_to",
              "relating_shape_aspect",
              "related_shape_aspect")) {
        StepInstance feature = annotation.ref(attribute);
        // A tolerance on the whole shape, or on a dimension, has no feature of its own.
        if (feature.is("shape_aspect") && !feature.is("datum") && !tied.contains(feature)) {
          loose.computeIfAbsent(feature, key -> new ArrayList<>()).add(annotation);
        }
      }
    }
    loose.forEach(
        (feature, annotations) ->
            file.report(
                NO_GEOMETRY,
                Severity.ERROR,
                feature,
                List.of(feature.ref("of_shape")),
                describe(annotations.get(0))
                    + file.ofPart(feature)
                    + Phrases.andMore(annotations.size(), "annotation")
                    + " applies to a feature that is tied to no face or edge, so programs cannot tell what it controls"));
    for (StepInstance datum : datums) {
      checkDatum(datum, tied, loose.keySet(), file);
    }
  }

  /** One that holds all over or by default needs none, and nor does one with faces of its own. */
  private static boolean needsFeature(StepInstance annotation) {
    return annotation.users("geometric_tolerance_auxiliary_classification", null).isEmpty()
        && annotation.users().stream().noneMatch(FeatureCheck::namesGeometry);
  }

  private static String describe(StepInstance annotation) {
    String name =
        annotation.text(annotation.is("dimensional_size") ? "dimensional_size.name" : "name");
    String kind =
        annotation.is("geometric_tolerance")
            ? Arrays.stream(annotation.kind().split(" & "))
                .filter(leaf -> leaf.endsWith(" tolerance") && !leaf.contains("geometric"))
                .findFirst()
                .orElse("tolerance")
            : "dimension";
    return "the " + kind + " " + (name.isEmpty() ? annotation : '"' + name + '"');
  }

  /** Those with geometry of their own, and then whatever they are a member or the basis of. */
  private static Set<StepInstance> tiedFeatures(Inspection file) {
    Set<StepInstance> tied = new HashSet<>();
    for (StepInstance feature : file.step().all("shape_aspect")) {
      List<StepInstance> users = feature.users();
      if (users.stream().anyMatch(FeatureCheck::givesGeometry)) {
        tied.add(feature);
      } else if (users.stream()
          .anyMatch(user -> !user.isKnown() && !user.kind().contains("uuid"))) {
        tied.add(feature);
        file.unchecked(NO_GEOMETRY, "features that an unknown entity may tie to geometry");
      }
    }
    Deque<StepInstance> open = new ArrayDeque<>(tied);
    while (!open.isEmpty()) {
      StepInstance feature = open.remove();
      // A dimension that is a datum feature too has the faces that it measures.
      feature.users("datum_feature", null).stream().filter(tied::add).forEach(open::add);
      for (StepInstance link : feature.users("shape_aspect_relationship", null)) {
        StepInstance whole = link.ref("relating_shape_aspect");
        StepInstance member = link.ref("related_shape_aspect");
        // Files join a datum feature or target to its faces' aspect in either direction.
        boolean upwards = member.equals(feature) && !member.is("datum");
        StepInstance next = upwards ? whole : member;
        boolean passes =
            upwards
                || next.is("datum")
                || !feature.is("composite_shape_aspect")
                    && !feature.is("datum")
                    && (next.is("datum_feature") || next.is("datum_target"))
                || next.is("derived_shape_aspect") && !feature.is("derived_shape_aspect");
        if (passes && !link.is("dimensional_location") && tied.add(next)) {
          open.add(next);
        }
      }
    }
    return tied;
  }

  private static boolean namesGeometry(StepInstance user) {
    return user.is("item_identified_representation_usage")
        && !user.is("draughting_model_item_association")
        && (user.ref("identified_item").exists()
            || !user.refs("identified_item").isEmpty()
            || user.isBroken());
  }

  private static boolean givesGeometry(StepInstance user) {
    return namesGeometry(user)
        || user.is("property_definition")
            && user.users("property_definition_representation", null).stream()
                .anyMatch(link -> link.ref("used_representation").is("shape_representation"));
  }

  private static void checkDatum(
      StepInstance datum, Set<StepInstance> tied, Set<StepInstance> reported, Inspection file) {
    List<StepInstance> features =
        datum.users("shape_aspect_relationship", "related_shape_aspect").stream()
            .filter(link -> !link.is("dimensional_location"))
            .map(link -> link.ref("relating_shape_aspect"))
            .toList();
    if (tied.contains(datum)
        || datum.is("common_datum")
        || features.stream().anyMatch(reported::contains)) {
      return;
    }
    boolean used =
        datum.users().stream()
            .anyMatch(user -> user.is("general_datum_reference") || user.is("datum_reference"));
    features.forEach(feature -> file.blame(NO_FEATURE, feature));
    file.report(
        NO_FEATURE,
        used ? Severity.ERROR : Severity.WARNING,
        datum,
        "datum "
            + datum.text("identification")
            + file.ofPart(datum)
            + (features.isEmpty()
                ? " has no feature or target"
                : " has a feature that is tied to no face or edge")
            + ", so nothing can be measured from it");
  }
}
