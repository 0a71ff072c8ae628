package org.armature.mapping.internal.layout;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.armature.mapping.internal.ArmEntities;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Gives ARM instances unique names, made from the part numbers and names in them. */
public final class LabelGenerator {
  private static final int LONGEST_WORD = 40;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{Nd}]+");

  /** What exporters write where they have no id. */
  private static final Set<String> FILLERS =
      Set.of("none", "null", "any", "unknown", "unspecified");

  /** With the words that would read as a value or a keyword. */
  private final Set<String> taken =
      new HashSet<>(
          List.of("true", "false", "unknown", "design", "unspecified", "schema", "import"));

  private final Map<String, Integer> lastSuffix = new HashMap<>();
  private final Map<Instance, String> labels = new IdentityHashMap<>();
  private final Map<Instance, Instance> shapeOwners = new IdentityHashMap<>();

  /** Names the instances that have a label already or need one. */
  public LabelGenerator(List<Instance> instances, Predicate<Instance> needsOne) {
    Set<String> kept = new HashSet<>();
    for (Instance instance : instances) {
      String label = instance.label();
      if (label != null && kept.add(label)) {
        labels.put(instance, label);
      }
      ArmEntities.shapesOf(instance).forEach(shape -> shapeOwners.putIfAbsent(shape, instance));
    }
    taken.addAll(kept);
    // Products come first: other names are made from theirs.
    for (boolean products : new boolean[] {true, false}) {
      for (Instance instance : instances) {
        String label = instance.label();
        if (ArmEntities.is(instance, "Product") == products
            && !labels.containsKey(instance)
            && (label != null || needsOne.test(instance))) {
          labels.put(instance, unique(label != null ? label : wish(instance)));
        }
      }
    }
  }

  public @Nullable String of(Instance instance) {
    return labels.get(instance);
  }

  private String unique(String wish) {
    String label = wish;
    while (!taken.add(label)) {
      label = wish + "_" + (lastSuffix.merge(wish, 1, Integer::sum) + 1);
    }
    return label;
  }

  private String wish(Instance instance) {
    if (ArmEntities.is(instance, "Product")) {
      return named(instance, kindOf(instance), "id", "name");
    } else if (ArmEntities.is(instance, "Product_version")) {
      String id = idOf(instance);
      return stem(instance)
          + "_"
          + (id.isEmpty() ? "version" : Character.isDigit(id.charAt(0)) ? "v" + id : id);
    } else if (ArmEntities.is(instance, "Product_view_definition")) {
      String id = idOf(instance);
      return stem(instance) + "_" + (id.isEmpty() || id.equals(stem(instance)) ? "view" : id);
    } else if (ArmEntities.is(instance, "Next_assembly_usage")) {
      return stem(instance.get("related_view")) + "_in_" + stem(instance.get("relating_view"));
    } else if (ArmEntities.is(instance, "View_definition_relationship")) {
      String link =
          ArmEntities.is(instance, "Make_from_relationship")
              ? "_from_"
              : ArmEntities.is(instance, "View_definition_usage") ? "_uses_" : "_to_";
      return stem(instance.get("relating_view")) + link + stem(instance.get("related_view"));
    } else if (ArmEntities.is(instance, "Product_version_relationship")) {
      return stem(instance.get("relating_version"))
          + "_to_"
          + stem(instance.get("related_version"));
    } else if (instance.get("product_context") instanceof Instance usage) {
      return wish(usage) + "_place";
    } else if (shapeOwners.containsKey(instance)) {
      return stem(shapeOwners.get(instance)) + "_shape";
    }
    return helperWish(instance);
  }

  private static String helperWish(Instance instance) {
    if (ArmEntities.is(instance, "View_definition_context")) {
      String stage =
          instance.get("life_cycle_stage") instanceof Values.Typed typed
              ? word(String.valueOf(typed.value()))
              : "";
      return (stage.isEmpty() || Character.isDigit(stage.charAt(0)) ? "view" : stage) + "_context";
    } else if (ArmEntities.is(instance, "Product_category_assignment")
        && instance.get("category") instanceof Instance category) {
      return named(category, "unnamed", "name") + "_category";
    } else if (ArmEntities.is(instance, "Representation_context")) {
      return ArmEntities.is(instance, "Geometric_coordinate_space") ? "space" : "context";
    } else if (ArmEntities.is(instance, "Datum")) {
      return "datum_" + word(instance.get("identification"));
    } else if (ArmEntities.is(instance, "Uncertainty_with_unit")) {
      return "accuracy";
    }
    return named(
        instance,
        kindOf(instance),
        "name",
        "identifier",
        "product_id",
        "source_id",
        "last_name",
        "status_name",
        "material_name");
  }

  /** The name of the product that an instance belongs to, or else a word for the instance. */
  private String stem(@Nullable Object value) {
    Instance product = ArmEntities.productOf(value);
    if (product != null) {
      String label = labels.get(product);
      return label != null ? label : wish(product);
    }
    return value instanceof Instance instance
        ? named(instance, "item", "name", "product_id")
        : "item";
  }

  private static String kindOf(Instance instance) {
    return Names.lower(instance.type().leaves().get(0).name());
  }

  private static String idOf(Instance instance) {
    String id = word(instance.get("id"));
    return FILLERS.contains(id) ? "" : id;
  }

  private static String named(Instance instance, String kind, String... attributes) {
    for (String attribute : attributes) {
      String word = word(instance.get(attribute));
      if (!word.isEmpty()) {
        return Character.isDigit(word.codePointAt(0)) ? kind + "_" + word : word;
      }
    }
    return kind;
  }

  private static String word(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return "";
    }
    String plain =
        ACCENTS
            .matcher(Normalizer.normalize(Names.lower(text), Normalizer.Form.NFD))
            .replaceAll("");
    String spaced =
        GAPS.matcher(Normalizer.normalize(plain, Normalizer.Form.NFC)).replaceAll(" ").strip();
    int length = Math.min(LONGEST_WORD, spaced.codePointCount(0, spaced.length()));
    return spaced.substring(0, spaced.offsetByCodePoints(0, length)).strip().replace(' ', '_');
  }
}
