package org.armature.mapping.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes products, categories, versions, views and their contexts. */
public final class ProductWriter {
  private final MimDraft mim;
  private final ShapeWriter shapes;
  private final Instance application;
  private final Map<String, List<Instance>> kinds = new TreeMap<>();
  private final Set<List<@Nullable Object>> categorised = new HashSet<>();
  private final Set<Instance> inlineCategories = new HashSet<>();
  private final Set<List<@Nullable Object>> versionIds = new HashSet<>();

  public ProductWriter(
      MimDraft mim, ShapeWriter shapes, Map<Instance, List<Instance>> users, Labels labels) {
    this.mim = mim;
    this.shapes = shapes;
    application = mim.add("application_context", Conventions.APPLICATION);
    // The first edition has a rule that asks for the one name, and the fourth for the other.
    for (String name : List.of(Conventions.PROTOCOL, Conventions.LONG_FORM)) {
      mim.add(
          "application_protocol_definition", "international standard", name, 2014L, application);
    }
    productContext("");
    users.forEach(
        (used, all) -> {
          if (Arm.is(used, "Product_category") && all.size() == 1 && labels.of(used) == null) {
            inlineCategories.add(used);
            mim.alias(used, mim.image(all.get(0)));
          }
        });
  }

  public void product(Instance arm) {
    String kind =
        Arm.is(arm, "Part")
            ? Conventions.PART
            : Arm.is(arm, "Document")
                ? Conventions.DOCUMENT
                : Arm.is(arm, "Behaviour") ? Conventions.BEHAVIOUR : null;
    Object[] contexts = {productContext(kind == null ? Conventions.PLAIN_PRODUCT : "")};
    mim.define(
        arm,
        "product",
        arm.get("id"),
        Conventions.required(arm.get("name")),
        arm.get("description"),
        contexts);
    if (kind != null) {
      kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(arm);
    }
  }

  /** Puts each product into the category of its kind, unless the data has done so. */
  public void finish() {
    kinds.forEach(
        (kind, products) -> {
          Object[] rest =
              products.stream()
                  .filter(product -> !categorised.contains(Arrays.asList(kind, product)))
                  .map(mim::image)
                  .toArray();
          if (rest.length > 0) {
            mim.add("product_related_product_category", kind, Conventions.KIND_CATEGORY, rest);
          }
        });
  }

  public void category(Instance arm) {
    if (!inlineCategories.contains(arm)) {
      mim.side(
          "id",
          arm.get("id"),
          mim.define(arm, "product_category", arm.get("name"), arm.get("description")));
    }
  }

  public void categoryAssignment(Instance arm) {
    Instance category = (Instance) Objects.requireNonNull(arm.get("category"));
    boolean inline = inlineCategories.contains(category);
    Object name = category.get("name");
    Instance made =
        mim.define(
            arm,
            "product_related_product_category",
            name,
            inline ? category.get("description") : null,
            mim.value(arm, "products"));
    if (inline) {
      mim.side("id", category.get("id"), made);
    } else {
      mim.add(
          "product_category_relationship",
          Conventions.SAME_CATEGORY,
          null,
          mim.image(category),
          made);
    }
    Values.forEachReference(
        arm.get("products"), product -> categorised.add(Arrays.asList(name, product)));
  }

  public void version(Instance arm) {
    mim.define(
        arm,
        "product_definition_formation",
        arm.get("id"),
        arm.get("description"),
        mim.value(arm, "of_product"));
    if (!versionIds.add(Arrays.asList(arm.get("id"), arm.get("of_product")))) {
      mim.note(
          "Two versions of one product have the same id, which AP242 forbids (product_definition_formation.UR1).");
    }
  }

  public void context(Instance arm) {
    Instance domain = mim.add("application_context", words(arm.get("application_domain")));
    boolean ofParts =
        Arm.is(arm, "Initial_part_view_definition_context")
            || Arm.is(arm, "Additional_part_view_definition_context");
    mim.define(
        arm,
        "product_definition_context",
        ofParts ? Conventions.PART_DEFINITION : "",
        domain,
        words(arm.get("life_cycle_stage")));
    mim.side("description", arm.get("description"), domain);
    List<String> remarks = new ArrayList<>();
    if (readsAsItem(arm.get("life_cycle_stage"), "life_cycle_stage_enumeration")) {
      remarks.add(Conventions.STAGE_IN_WORDS);
    }
    String kind = Arm.is(arm, "Initial_view_definition_context") ? "initial" : "additional";
    if (readsAsItem(arm.get("application_domain"), kind + "_application_domain_enumeration")) {
      remarks.add(Conventions.DOMAIN_IN_WORDS);
    }
    mim.side("id", remarks.isEmpty() ? null : Conventions.join(remarks), domain);
  }

  public void view(Instance arm) {
    boolean local = Arm.is(arm, "Product_view_definition_reference_with_local_representation");
    Object id = arm.get("id");
    Instance view =
        mim.define(
                arm,
                List.of(
                    local
                        ? "product_definition_reference_with_local_representation"
                        : "product_definition"))
            .set(
                "id",
                id != null && Arm.isExactly(arm, "Product_view_definition")
                    ? id
                    : Conventions.required(id))
            .set("description", arm.get("name"))
            .set("formation", mim.value(arm, "defined_version"))
            .set("frame_of_reference", mim.value(arm, "initial_context"));
    if (local) {
      view.set("source", mim.value(arm, "source"));
    }
    mim.side("name", arm.get("additional_characterization"), view);
    for (Object context : Values.elements(mim.value(arm, "additional_contexts"))) {
      mim.add(
          "product_definition_context_association",
          view,
          context,
          mim.share("product_definition_context_role", Conventions.ADDITIONAL_CONTEXT, null));
    }
    shapes.attach(arm);
  }

  public void reference(Instance arm) {
    mim.define(
        arm,
        "product_definition_reference",
        mim.value(arm, "source"),
        arm.get("product_id"),
        arm.get("product_definition_formation_id"),
        arm.get("product_definition_id"),
        arm.get("id_owning_organization_name"));
  }

  /** The MIM has no place for the type of a source, so it leads the description, in brackets. */
  public void source(Instance arm) {
    Instance source =
        mim.define(arm, "external_source", new Values.Typed("IDENTIFIER", arm.get("source_id")));
    Object type = arm.get("source_type");
    Object description = arm.get("description");
    if (!"".equals(type) || description instanceof String text && text.startsWith("[")) {
      description = "[" + type + "]" + (description == null ? "" : " " + description);
    }
    mim.side("description", description, source);
  }

  private Instance productContext(String name) {
    return mim.share("product_context", name, application, Conventions.DISCIPLINE);
  }

  private static @Nullable Object words(@Nullable Object choice) {
    Object value = choice instanceof Values.Typed typed ? typed.value() : choice;
    return value instanceof Symbol item ? Conventions.words(item) : value;
  }

  private static boolean readsAsItem(@Nullable Object choice, String enumeration) {
    return choice instanceof Values.Typed typed
        && Conventions.item(enumeration, typed.value()) != null;
  }
}
