package org.armature.products;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.products.internal.ProductData;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * How people know a product, a version or a view. A text that is unset or empty is null.
 *
 * @param instance the view, version or product itself
 * @param product null if the way to it is broken, or if it is held in another file
 * @param view a view's id or name, given only where its version has several views
 * @param file the other file that holds its shape
 * @param hasNamesake whether another product has the same id and name
 * @param entity that of an IFC place, or of a group of elements, which has no product
 */
public record ProductLabel(
    Instance instance,
    @Nullable Instance product,
    @Nullable String id,
    @Nullable String name,
    @Nullable String version,
    @Nullable String view,
    @Nullable String file,
    @Nullable String lengthUnit,
    boolean hasNamesake,
    @Nullable String entity) {

  /** Whether it stands for several IFC elements of one entity. */
  public boolean isGroup() {
    return entity != null && product == null;
  }

  /** The instance, and the version and product that it belongs to. */
  public List<Instance> instances() {
    return Stream.of(instance, ProductData.reference(instance, "defined_version"), product)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The product's id; failing that its name, or the instance's name in the file. */
  public String shortName() {
    return id != null ? id : name != null ? name : instance.toString();
  }

  /** The product's id and name; failing those, the instance's name in the file. */
  public String title() {
    if (entity != null) {
      return isGroup() ? entity : entity + " " + (name == null ? instance : '"' + name + '"');
    } else if (id == null) {
      return (product == null ? instance : product) + (name == null ? "" : " \"" + name + "\"");
    }
    return (name == null || name.equals(id) ? id : id + " \"" + name + "\"")
        + (hasNamesake ? " (" + product + ")" : "");
  }

  /** Such as {@code BR-100 "Bracket", version A [mm]}. */
  @Override
  public String toString() {
    return title()
        + (version == null ? "" : ", version " + version)
        + (view == null ? "" : ", view " + view)
        + (file == null ? "" : ", in " + file)
        + (lengthUnit == null ? "" : " [" + lengthUnit + "]");
  }
}
