package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.jspecify.annotations.Nullable;

/** Reads products, their categories and their versions. */
final class ProductReader {
  private static final String CATEGORY_NAME = "product_category.name";
  private static final String CATEGORY_DESCRIPTION = "product_category.description";
  private static final String ASSIGNMENT = "product_related_product_category";
  private static final String MEMBERS = ASSIGNMENT + ".products";

  private final ArmView view;
  private final MimData data;
  private final Map<Instance, Instance> products = new IdentityHashMap<>();
  private final Map<Instance, Instance> versions = new IdentityHashMap<>();
  private final Set<Instance> documents = new HashSet<>();
  private final Set<Instance> behaviours = new HashSet<>();

  ProductReader(ArmView view) {
    this.view = view;
    data = view.data;
    for (Instance category : view.index.all(MimIndex.Role.CATEGORY)) {
      Object name = data.peek(category, CATEGORY_NAME);
      if (Conventions.DOCUMENT.equals(name)) {
        documents.addAll(data.members(category, MEMBERS));
      } else if (Conventions.BEHAVIOUR.equals(name)) {
        behaviours.addAll(data.members(category, MEMBERS));
      }
    }
  }

  void readAll() {
    view.index.all(MimIndex.Role.PRODUCT).forEach(this::product);
    view.index.all(MimIndex.Role.VERSION).forEach(this::version);
    readCategories();
    for (Instance protocol : view.index.all(MimIndex.Role.PROTOCOL)) {
      Object name =
          data.peek(
              protocol,
              "application_protocol_definition.application_interpreted_model_schema_name");
      if (Conventions.PROTOCOL.equals(name) || Conventions.LONG_FORM.equals(name)) {
        view.ledger.implies(protocol);
        implyApplication(data.peek(protocol, "application_protocol_definition.application"));
      }
    }
  }

  /** The product or version that an instance has given, if any. */
  @Nullable Instance imageOf(Instance mim) {
    return products.getOrDefault(mim, versions.get(mim));
  }

  Object version(@Nullable Object value) {
    Instance mim = data.as(value, "product_definition_formation");
    if (mim == null) {
      return UNREADABLE;
    }
    Instance version = versions.get(mim);
    if (version == null) {
      Object product = product(data.get(mim, "product_definition_formation.of_product"));
      String kind = data.is(mim, "behaviour_definition_formation") ? "Behaviour" : "Part";
      version =
          view.make(
              mim,
              (product instanceof Instance known ? known.type().toString() : kind) + "_version");
      version
          .set("id", data.text(mim, "product_definition_formation.id"))
          .set("description", data.optionalText(mim, "product_definition_formation.description"))
          .set("of_product", product);
      versions.put(mim, version);
    }
    return version;
  }

  private Object product(@Nullable Object value) {
    Instance mim = data.as(value, "product");
    if (mim == null) {
      return UNREADABLE;
    }
    Instance product = products.get(mim);
    if (product == null) {
      product =
          view.make(mim, kindOf(mim))
              .set("id", data.text(mim, "product.id"))
              .set("name", Conventions.optional(data.text(mim, "product.name")))
              .set("description", data.optionalText(mim, "product.description"));
      products.put(mim, product);
    }
    return product;
  }

  private String kindOf(Instance product) {
    boolean plain = false;
    for (Instance context : data.members(product, "product.frame_of_reference")) {
      Object name = data.peek(context, "product_context.name");
      plain |= Conventions.PLAIN_PRODUCT.equals(name);
      if (("".equals(name) || Conventions.PLAIN_PRODUCT.equals(name))
          && Conventions.DISCIPLINE.equals(data.peek(context, "product_context.discipline_type"))) {
        view.ledger.implies(context);
      }
    }
    if (documents.contains(product)) {
      return "Document";
    } else if (behaviours.contains(product) || data.is(product, "behaviour")) {
      return "Behaviour";
    }
    return plain ? "Product" : "Part";
  }

  private void implyApplication(@Nullable Object value) {
    if (value instanceof Instance context
        && Conventions.APPLICATION.equals(data.peek(context, "application_context.application"))) {
      view.ledger.implies(context);
    }
  }

  private void readCategories() {
    Map<Instance, Instance> links = new IdentityHashMap<>();
    for (Instance link : view.index.all(MimIndex.Role.CATEGORY_RELATIONSHIP)) {
      if (Conventions.SAME_CATEGORY.equals(data.get(link, "product_category_relationship.name"))
          && data.get(link, "product_category_relationship.sub_category") instanceof Instance sub
          && data.is(sub, ASSIGNMENT)) {
        links.put(sub, link);
      }
    }
    Map<Instance, Instance> categories = new IdentityHashMap<>();
    for (Instance mim : view.index.all(MimIndex.Role.CATEGORY)) {
      if (!data.is(mim, ASSIGNMENT)) {
        categories.put(mim, category(mim));
      }
    }
    for (Instance mim : view.index.all(MimIndex.Role.CATEGORY)) {
      if (categories.containsKey(mim)) {
        continue;
      } else if (Conventions.KIND_CATEGORY.equals(data.get(mim, CATEGORY_DESCRIPTION))
          && isKind(data.get(mim, CATEGORY_NAME))) {
        view.ledger.implies(mim);
        continue;
      }
      Instance assignment = view.make(mim, "Product_category_assignment");
      Instance link = links.get(mim);
      Instance category =
          link == null
              ? null
              : categories.get(data.get(link, "product_category_relationship.category"));
      if (link != null
          && category != null
          && category.get("name") instanceof String name
          && name.equals(data.get(mim, CATEGORY_NAME))) {
        view.ledger.carries(assignment, link);
      } else {
        category = category(mim);
        // One instance gives both, and its label is the assignment's.
        Origin origin = category.origin();
        if (origin != null) {
          category.setOrigin(
              new Origin(null, origin.file(), assignment, origin.length(), Map.of()));
        }
      }
      assignment
          .set("category", category)
          .set("products", data.mapMembers(mim, MEMBERS, this::product));
    }
  }

  private Instance category(Instance mim) {
    Instance category = view.make(mim, "Product_category");
    return category
        .set("id", view.sideValue(category, mim, MimIndex.Role.ID))
        .set("name", data.text(mim, CATEGORY_NAME))
        .set("description", data.optionalText(mim, CATEGORY_DESCRIPTION));
  }

  private static boolean isKind(@Nullable Object name) {
    return Conventions.PART.equals(name)
        || Conventions.DOCUMENT.equals(name)
        || Conventions.BEHAVIOUR.equals(name);
  }
}
