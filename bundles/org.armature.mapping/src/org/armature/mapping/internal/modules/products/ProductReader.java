package org.armature.mapping.internal.modules.products;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.mapping.internal.MimStrings;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.jspecify.annotations.Nullable;

/** Reads products, their categories and their versions. */
public final class ProductReader {
  /** The categories of a Part, a Document and a Behaviour. */
  static final List<String> KINDS = List.of("part", "document", "Behaviour");

  static final String APPLICATION = "managed model based 3d engineering";
  static final List<String> PROTOCOLS =
      List.of("ap242_managed_model_based_3d_engineering", MimDraft.SCHEMA_NAME);
  static final String DISCIPLINE = "mechanical";
  static final String PLAIN_PRODUCT = "product of no kind";
  static final String KIND_CATEGORY = "kind of product";
  static final String SAME_CATEGORY = "same category";
  static final String ASSIGNMENT = "product_related_product_category";

  private static final Backlink SAME =
      new Backlink(
          "product_category_relationship",
          "sub_category",
          link -> link.hasMark("name", SAME_CATEGORY));

  private final Map<Instance, String> kinds = new IdentityHashMap<>();

  public static void addRules(ArmDraft arm) {
    ProductReader reader = new ProductReader();
    arm.visit(ASSIGNMENT, reader::noteKinds);
    arm.mapAll("product", reader::product);
    arm.mapAll("product_definition_formation", ProductReader::version);
    arm.mapAll("product_category", mim -> mim.is(ASSIGNMENT) ? null : category(mim));
    arm.mapAll(ASSIGNMENT, ProductReader::assignment);
    arm.visit("application_protocol_definition", ProductReader::implyProtocol);
  }

  private void noteKinds(MimInstance category) {
    if (category.has("name", "document")) {
      category.members("products", "product").forEach(one -> kinds.put(one.instance(), "Document"));
    } else if (category.has("name", "Behaviour")) {
      category
          .members("products", "product")
          .forEach(one -> kinds.putIfAbsent(one.instance(), "Behaviour"));
    }
  }

  private Instance product(MimInstance mim) {
    String kind = "Part";
    for (MimInstance context : mim.members("frame_of_reference", "product_context")) {
      boolean plain = context.has("name", PLAIN_PRODUCT);
      kind = plain ? "Product" : kind;
      if ((plain || context.has("name", "")) && context.has("discipline_type", DISCIPLINE)) {
        context.imply();
      }
    }
    kind = kinds.getOrDefault(mim.instance(), mim.is("behaviour") ? "Behaviour" : kind);
    return mim.make(kind, "id", "description").set("name", MimStrings.optional(mim.text("name")));
  }

  private static Instance version(MimInstance mim) {
    Object product = mim.map("of_product", "product");
    String kind = mim.is("behaviour_definition_formation") ? "Behaviour" : "Part";
    String entity = (product instanceof Instance known ? known.type() : kind) + "_version";
    return mim.make(entity, "id", "description").set("of_product", product);
  }

  private static Instance category(MimInstance mim) {
    Instance category = mim.make("Product_category", "name", "description");
    return category.set("id", mim.sideValue(Backlink.ID, category));
  }

  private static @Nullable Instance assignment(MimInstance mim) {
    if (KIND_CATEGORY.equals(mim.get("description")) && KINDS.contains(mim.text("name"))) {
      mim.imply();
      return null;
    }
    Instance assignment = mim.make("Product_category_assignment");
    List<MimInstance> links = mim.users(SAME);
    MimInstance link = links.isEmpty() ? mim.user(SAME) : links.get(links.size() - 1);
    MimInstance linked = link.follow("category", "product_category");
    if (linked.imageIf("product_category") instanceof Instance category
        && category.get("name") instanceof String name
        && mim.hasMark("name", name)) {
      link.carriedBy(assignment);
      assignment.set("category", category);
    } else {
      Instance category = category(mim);
      // One instance gives both, and its label is the assignment's.
      Origin origin = category.origin();
      if (origin != null) {
        category.setOrigin(new Origin(null, origin.file(), assignment, origin.length(), Map.of()));
      }
      assignment.set("category", category);
    }
    return assignment.set(
        "products", mim.mapMembers("products", "product", product -> product.checked().image()));
  }

  private static void implyProtocol(MimInstance mim) {
    if (mim.peek("application_interpreted_model_schema_name") instanceof String name
        && PROTOCOLS.contains(name)) {
      mim.imply();
      if (mim.peekAt("application", "application_context").has("application", APPLICATION)) {
        mim.imply("application");
      }
    }
  }
}
