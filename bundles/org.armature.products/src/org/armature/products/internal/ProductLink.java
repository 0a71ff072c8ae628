package org.armature.products.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * How one thing stands to the thing above it in a tree.
 *
 * @param target null if the reference to it is unset or dangling
 * @param relationships the instances that say so; several where equal usages are summed. For a
 *     group of IFC elements they are the elements.
 * @param relation the kind of link in words, where the section's title does not say it
 */
public record ProductLink(
    @Nullable Instance target,
    List<Instance> relationships,
    @Nullable String relation,
    @Nullable UsedQuantity quantity,
    @Nullable Number priority) {

  /** Sums the links to one view in one unit. A usage with no quantity counts as one piece. */
  static List<ProductLink> summed(List<ProductLink> usages) {
    record Same(Instance what, boolean numeric, String unit) {}
    Map<Same, ProductLink> links = new LinkedHashMap<>();
    for (ProductLink single : usages) {
      Instance usage = single.relationships.get(0);
      Instance target = single.target;
      UsedQuantity quantity = Objects.requireNonNullElse(single.quantity, UsedQuantity.ONE);
      boolean numeric = quantity.amount() != null;
      Same same = new Same(target != null && numeric ? target : usage, numeric, quantity.unit());
      ProductLink earlier = links.get(same);
      List<Instance> relationships = earlier == null ? new ArrayList<>(1) : earlier.relationships;
      relationships.add(usage);
      UsedQuantity sum =
          earlier == null || earlier.quantity == null ? quantity : earlier.quantity.plus(quantity);
      links.put(same, new ProductLink(target, relationships, null, sum, null));
    }
    return new ArrayList<>(links.values());
  }

  /** The link that one relationship between two views gives. */
  public static ProductLink toView(Instance relationship) {
    return new ProductLink(
        ProductData.reference(relationship, "related_view"),
        List.of(relationship),
        null,
        UsedQuantity.of(relationship),
        relationship.get("priority") instanceof Number priority ? priority : null);
  }

  /** The link that one relationship between two versions gives. */
  public static ProductLink toVersion(Instance relationship, ProductData data) {
    String relation = ProductData.text(relationship, "relation_type");
    if (data.is(relationship, "Behaviour_version_sequence")) {
      // A draft of the module renames the ends, and has them the other way round.
      relation = relationship.type().slot("predecessor") == null ? "supersedes" : "precedes";
    } else if (relation == null) {
      relation = data.is(relationship, "Supplied_part_relationship") ? "supplied" : "related";
    }
    return new ProductLink(
        ProductData.reference(relationship, "related_version"),
        List.of(relationship),
        relation,
        null,
        null);
  }
}
