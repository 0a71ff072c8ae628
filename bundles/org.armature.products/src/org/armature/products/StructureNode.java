package org.armature.products;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.armature.io.PlainText;
import org.armature.products.internal.ProductLink;
import org.armature.products.internal.UsedQuantity;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@link ProductStructure}.
 *
 * @param subject null for an identifier, and where a reference is unset or dangling
 * @param link how it stands to its parent; null at the top, and for a product's versions
 * @param text shown in place of the subject unless it is empty
 */
public record StructureNode(
    @Nullable ProductLabel subject,
    @Nullable ProductLink link,
    Mark mark,
    String text,
    List<StructureNode> children) {
  /** Why a node's children are not below it, or why it is at the top. */
  public enum Mark {
    NONE(""),
    /** It is among its own ancestors. */
    CYCLE(" (cycle)"),
    /** Its children are listed at an earlier node. */
    ABOVE(" (see above)"),
    /** Its children are listed at a later node. */
    BELOW(" (see below)"),
    /** It heads the rest of a tree that grew too deep. */
    CONTINUED(" (continued)");

    private final String suffix;

    Mark(String suffix) {
      this.suffix = suffix;
    }
  }

  public StructureNode(@Nullable ProductLabel subject, @Nullable ProductLink link, Mark mark) {
    this(subject, link, mark, "", new ArrayList<>(0));
  }

  /** The instances that tie it to its parent. */
  public List<Instance> relationships() {
    return link == null ? List.of() : link.relationships();
  }

  /** The subject's instance, or without a subject the relationship's. */
  public Instance instance() {
    return subject != null
        ? subject.instance()
        : Objects.requireNonNull(link).relationships().get(0);
  }

  /** The line to show, as {@link PlainText}. */
  public String label() {
    StringBuilder label = new StringBuilder();
    UsedQuantity quantity = link == null ? null : link.quantity();
    if (link != null && link.relation() != null) {
      label.append(link.relation()).append(": ");
    }
    if (quantity != null) {
      label.append(quantity).append(quantity.unit().isEmpty() ? " × " : " of ");
    }
    label.append(!text.isEmpty() ? text : Objects.toString(subject, "(unknown)"));
    if (link != null && link.priority() != null) {
      label.append(" (priority ").append(link.priority()).append(')');
    }
    return PlainText.of(label.append(mark.suffix).toString());
  }
}
