package org.armature.products.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.io.PlainText;
import org.armature.products.ProductLabel;
import org.armature.schema.Entity;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.jspecify.annotations.Nullable;

/** Reads an ARM population by names, and takes whatever is wrong or missing in it as unset. */
public final class ProductData {
  /** A name is repeated wherever its product is used, so its length must be bounded. */
  private static final int LONGEST_TEXT = 1000;

  private final Population population;
  private final ArmFile file;
  private final Set<Instance> namesakes = new HashSet<>();
  private final Map<Instance, ProductLabel> subjects;
  private final Map<Instance, List<Instance>> viewsOfVersion;

  /**
   * @param labels those of instances that are no products of the ARM
   */
  public ProductData(ArmFile file, Map<Instance, ProductLabel> labels) {
    subjects = new HashMap<>(labels);
    this.file = file;
    population = file.arm().population();
    Map<List<@Nullable String>, Instance> firsts = new HashMap<>();
    for (Instance product : all("Product")) {
      Instance first =
          firsts.putIfAbsent(Arrays.asList(text(product, "id"), text(product, "name")), product);
      if (first != null) {
        namesakes.addAll(List.of(first, product));
      }
    }
    viewsOfVersion = group(all("Product_view_definition"), "defined_version");
  }

  /** The instances of an entity and its subtypes; none if the schema lacks it. */
  public List<Instance> all(String entityName) {
    Entity entity = population.schema().entity(entityName);
    return entity == null ? new ArrayList<>() : population.instancesOf(entity);
  }

  public boolean is(@Nullable Instance instance, String entityName) {
    Entity entity = population.schema().entity(entityName);
    return instance != null && entity != null && instance.type().is(entity);
  }

  /** Names a view, a reference to one, a version or a product. */
  public ProductLabel subject(Instance instance) {
    return subjects.computeIfAbsent(instance, this::describe);
  }

  @Nullable ProductLabel target(ProductLink link) {
    Instance target = link.target();
    return target == null ? null : subject(target);
  }

  public List<Instance> viewsOf(@Nullable Instance version) {
    return viewsOfVersion.getOrDefault(version, List.of());
  }

  /** The instance to which an attribute refers, even if that is of the wrong entity. */
  public static @Nullable Instance reference(Instance instance, String attribute) {
    Slot slot = instance.type().slot(attribute);
    return slot != null && instance.values()[slot.index()] instanceof Instance target
        ? target
        : null;
  }

  /** A string's value, or null if it is blank or no string. */
  public static @Nullable String text(@Nullable Instance instance, String attribute) {
    Object value = instance == null ? null : untyped(instance.get(attribute));
    return value instanceof String text ? bounded(text) : null;
  }

  /** Null if it is blank. */
  public static @Nullable String bounded(@Nullable String text) {
    return text == null || text.isBlank() ? null : PlainText.shorten(text, LONGEST_TEXT);
  }

  static @Nullable Object untyped(@Nullable Object value) {
    return value instanceof Values.Typed typed ? untyped(typed.value()) : value;
  }

  /** Groups instances by what an attribute refers to, in the order of the file. */
  public static Map<Instance, List<Instance>> group(List<Instance> instances, String attribute) {
    Map<Instance, List<Instance>> groups = new LinkedHashMap<>();
    for (Instance instance : instances) {
      Instance target = reference(instance, attribute);
      if (target != null) {
        groups.computeIfAbsent(target, key -> new ArrayList<>(2)).add(instance);
      }
    }
    return groups;
  }

  private ProductLabel describe(Instance instance) {
    boolean isView = is(instance, "Product_view_definition");
    Instance version = isView ? reference(instance, "defined_version") : instance;
    Instance product = version == null ? null : reference(version, "of_product");
    if (is(instance, "Product")) {
      product = instance;
      version = null;
    }
    if (product == null && !is(instance, "Product_version")) {
      return new ProductLabel(
          instance,
          null,
          text(instance, "product_id"),
          is(instance, "Characterizable_object") ? text(instance, "name") : null,
          text(instance, "product_definition_formation_id"),
          null,
          null,
          null,
          false,
          null);
    }
    StepInstance view = file.arm().instance(instance);
    boolean hasSiblings = isView && viewsOf(version).size() > 1;
    return new ProductLabel(
        instance,
        product,
        text(product, "id"),
        text(product, "name"),
        text(version, "id"),
        hasSiblings ? viewName(instance) : null,
        bounded(file.externalFile(view)),
        file.lengthUnit(view),
        namesakes.contains(product),
        null);
  }

  private static String viewName(Instance view) {
    String id = text(view, "id");
    String name = id != null ? id : text(view, "name");
    return name != null ? name : view.toString();
  }
}
