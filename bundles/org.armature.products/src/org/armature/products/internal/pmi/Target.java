package org.armature.products.internal.pmi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.armature.products.internal.ArmFile;
import org.armature.schema.Phrases;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.armature.step.shape.Faces;
import org.jspecify.annotations.Nullable;

/**
 * The geometry that an annotation applies to.
 *
 * @param centre the mean of its corners in millimetres; null if the file holds no such geometry
 */
public record Target(List<String> names, String words, @Nullable Vector3 centre) {
  static final Target WHOLE_PART = new Target(List.of(), "the whole part", null);

  /** Gathers the items of some features, and of their members. */
  static Target of(List<StepInstance> features, ArmFile file) {
    Set<StepInstance> items = new TreeSet<>();
    features.forEach(feature -> items.addAll(itemsOf(feature)));
    Map<String, Integer> kinds = new TreeMap<>();
    List<Vector3> corners = new ArrayList<>();
    for (StepInstance item : items) {
      kinds.merge(Faces.kind(file.source(item)), 1, Integer::sum);
      corners.addAll(Faces.corners(file.source(item)));
    }
    StringJoiner words = new StringJoiner(", ").setEmptyValue("no geometry");
    kinds.forEach((kind, count) -> words.add(Phrases.count(count, kind)));
    ShapeUnits units =
        features.isEmpty() ? null : file.unitsOfView(features.get(0).ref("associated_definition"));
    double scale = units == null || units.length() == null ? 1 : units.millimetres();
    Vector3 centre =
        corners.stream()
            .reduce(Vector3::plus)
            .map(sum -> sum.times(scale / corners.size()))
            .orElse(null);
    return new Target(
        items.stream().map(StepInstance::toString).toList(), words.toString(), centre);
  }

  private static Set<StepInstance> itemsOf(StepInstance feature) {
    Set<StepInstance> items = itemsBelow(List.of(feature));
    // Some files point from the faces' element to the feature, and not the other way.
    return !items.isEmpty() ? items : itemsBelow(linked(feature, "related", "relating"));
  }

  private static Set<StepInstance> itemsBelow(List<StepInstance> features) {
    Set<StepInstance> items = new HashSet<>();
    Set<StepInstance> seen = new HashSet<>(features);
    Deque<StepInstance> open = new ArrayDeque<>(features);
    while (!open.isEmpty()) {
      StepInstance feature = open.remove();
      items.add(feature.ref("identified_item"));
      for (StepInstance usage :
          feature.users("item_identified_representation_usage", "definition")) {
        items.add(usage.ref("identified_item"));
        items.addAll(usage.refs("identified_item"));
      }
      Stream.of(
              feature.refs("components"),
              linked(feature, "relating", "related"),
              List.of(feature.ref("is_defined_by")))
          .flatMap(List::stream)
          .filter(next -> next.exists() && seen.add(next))
          .forEach(open::add);
    }
    items.removeIf(item -> !item.exists());
    return items;
  }

  private static List<StepInstance> linked(StepInstance feature, String from, String to) {
    return feature.users("shape_element_relationship", from).stream()
        .map(link -> link.ref(to))
        .toList();
  }
}
