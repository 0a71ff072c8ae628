package org.armature.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.schema.internal.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * How one thing stands to the thing above it in a tree.
 *
 * @param target null if the reference to it is unset or dangling
 * @param relationships the instances that say so; several where equal usages are summed
 * @param relation the kind of link in words, where the section's title does not say it
 */
public record Link(
    @Nullable Instance target,
    List<Instance> relationships,
    @Nullable String relation,
    @Nullable Quantity quantity,
    @Nullable Number priority) {

  /** The components that assembly usages give, with the usages of one view in one unit summed. */
  public static List<Link> summed(List<Instance> usages) {
    record Same(Instance what, boolean numeric, String unit) {}
    Map<Same, Link> links = new LinkedHashMap<>();
    for (Instance usage : usages) {
      Instance target = ProductData.reference(usage, "related_view");
      Quantity quantity = Objects.requireNonNullElse(Quantity.of(usage), Quantity.ONE);
      boolean numeric = quantity.amount() != null;
      Same same = new Same(target != null && numeric ? target : usage, numeric, quantity.unit());
      Link earlier = links.get(same);
      List<Instance> relationships = earlier == null ? new ArrayList<>(1) : earlier.relationships;
      relationships.add(usage);
      Quantity sum =
          earlier == null || earlier.quantity == null ? quantity : earlier.quantity.plus(quantity);
      links.put(same, new Link(target, relationships, null, sum, null));
    }
    return new ArrayList<>(links.values());
  }

  /** The link that one relationship between two views gives. */
  public static Link toView(Instance relationship) {
    return new Link(
        ProductData.reference(relationship, "related_view"),
        List.of(relationship),
        null,
        Quantity.of(relationship),
        relationship.get("priority") instanceof Number priority ? priority : null);
  }

  /** The link that one relationship between two versions gives. */
  public static Link toVersion(Instance relationship, ProductData data) {
    String relation = ProductData.text(relationship, "relation_type");
    if (data.is(relationship, "Behaviour_version_sequence")) {
      // A draft of the module renames the ends, and has them the other way round.
      relation = relationship.form().slot("predecessor") == null ? "supersedes" : "precedes";
    } else if (relation == null) {
      relation = data.is(relationship, "Supplied_part_relationship") ? "supplied" : "related";
    }
    return new Link(
        ProductData.reference(relationship, "related_version"),
        List.of(relationship),
        relation,
        null,
        null);
  }
}
