package org.armature.mapping.internal.read;

import java.util.function.Predicate;

/**
 * A way from an instance to those that refer to it. Keep it in a constant: each has its own index.
 *
 * @param filter which instances of the entity count
 */
public record Backlink(String entity, String attribute, Predicate<MimInstance> filter) {
  public static final Backlink NAME = new Backlink("name_attribute", "named_item");
  public static final Backlink ID = new Backlink("id_attribute", "identified_item");
  static final Backlink ROLE = new Backlink("role_association", "item_with_role");
  public static final Backlink DESCRIPTION =
      new Backlink("description_attribute", "described_item");

  public Backlink(String entity, String attribute) {
    this(entity, attribute, ArmDraft.ANY);
  }
}
