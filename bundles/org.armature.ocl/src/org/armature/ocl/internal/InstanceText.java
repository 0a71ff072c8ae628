package org.armature.ocl.internal;

import java.util.List;
import org.armature.schema.data.Instance;
import org.armature.schema.data.ValueText;

/** Names an instance so that a reader knows it: a bare number gets the id of its product. */
final class InstanceText {
  private static final List<String> TOWARDS_PRODUCT =
      List.of("defined_version", "formation", "of_product");

  private InstanceText() {}

  /** Shows one with no name of its own by this attribute instead, if that holds a string. */
  static String of(Instance instance, String attribute) {
    return !isNamed(instance) && instance.get(attribute) instanceof String text
        ? text
        : of(instance);
  }

  static String of(Instance instance) {
    if (isNamed(instance)) {
      return instance.toString();
    }
    Instance product = instance;
    for (String attribute : TOWARDS_PRODUCT) {
      if (product.get(attribute) instanceof Instance next) {
        product = next;
      }
    }
    return product.get("id") instanceof String id && !id.isEmpty()
        ? instance + " " + ValueText.of(id)
        : instance.toString();
  }

  private static boolean isNamed(Instance instance) {
    return instance.number() == Instance.UNNUMBERED && instance.label() != null;
  }
}
