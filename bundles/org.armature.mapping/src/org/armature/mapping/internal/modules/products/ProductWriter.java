package org.armature.mapping.internal.modules.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Writes products, their categories and their versions. */
public final class ProductWriter {
  private final Map<String, List<Instance>> byKind = new TreeMap<>();
  private final Set<List<@Nullable Object>> categorised = new HashSet<>();

  public static void addRules(MimDraft mim) {
    ProductWriter writer = new ProductWriter();
    Instance application = mim.share("application_context", ProductReader.APPLICATION);
    // The first edition has a rule that asks for the one name, and the fourth for the other.
    for (String name : ProductReader.PROTOCOLS) {
      mim.add(
          "application_protocol_definition", "international standard", name, 2014L, application);
    }
    context(mim, "");
    mim.mapAll("Product", writer::product);
    mim.mapAll("Product_category", ProductWriter::category);
    mim.mapAll("Product_category_assignment", writer::assignment);
    mim.mapAll("Product_version", ProductWriter::version);
    mim.afterAll(writer::categoriseByKind);
  }

  private static Instance context(MimDraft mim, String name) {
    Instance application = mim.share("application_context", ProductReader.APPLICATION);
    return mim.share("product_context", name, application, ProductReader.DISCIPLINE);
  }

  private void product(MimDraft mim, Instance arm) {
    int rank = ArmEntities.rank(arm, "Part", "Document", "Behaviour");
    String kind = rank < ProductReader.KINDS.size() ? ProductReader.KINDS.get(rank) : null;
    Object[] contexts = {context(mim, kind == null ? ProductReader.PLAIN_PRODUCT : "")};
    mim.copy(arm, "product", "id", "description")
        .set("name", MimStrings.required(arm.get("name")))
        .set("frame_of_reference", contexts);
    if (kind != null) {
      byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(arm);
    }
  }

  /** Puts each product into the category of its kind, unless the data has done so. */
  private void categoriseByKind(MimDraft mim) {
    byKind.forEach(
        (kind, products) -> {
          products.removeIf(product -> categorised.contains(Arrays.asList(kind, product)));
          if (!products.isEmpty()) {
            Object[] rest = products.stream().map(mim::image).toArray();
            mim.add(ProductReader.ASSIGNMENT, kind, ProductReader.KIND_CATEGORY, rest);
          }
        });
  }

  private static void category(MimDraft mim, Instance arm) {
    if (!mim.isInline(arm)) {
      mim.side("id", arm.get("id"), mim.copy(arm, "product_category", "name", "description"));
    }
  }

  private void assignment(MimDraft mim, Instance arm) {
    Instance category = (Instance) Objects.requireNonNull(arm.get("category"));
    Object name = category.get("name");
    Instance made = mim.copy(arm, ProductReader.ASSIGNMENT, "products").set("name", name);
    if (mim.isInline(category)) {
      mim.alias(category, made);
      mim.side("id", category.get("id"), made.set("description", category.get("description")));
    } else {
      Instance same = mim.image(category);
      mim.add("product_category_relationship", ProductReader.SAME_CATEGORY, null, same, made);
    }
    Values.forEachReference(
        arm.get("products"), product -> categorised.add(Arrays.asList(name, product)));
  }

  private static void version(MimDraft mim, Instance arm) {
    mim.copy(arm, "product_definition_formation", "id", "description", "of_product");
    String fact = "Two versions of one product have the same id";
    mim.checkUnique("product_definition_formation.UR1", fact, arm.get("id"), arm.get("of_product"));
  }
}
