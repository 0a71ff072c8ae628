package org.armature.step;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A product_definition, with its shape and its place in the assembly. */
public final class PartView {
  private final StepInstance instance;
  final List<StepInstance> shapes = new ArrayList<>(1);
  final Set<StepInstance> representations = new LinkedHashSet<>(4);
  final List<PartUsage> children = new ArrayList<>(0);
  final List<PartUsage> parents = new ArrayList<>(1);
  boolean hasMovedGeometry;

  PartView(StepInstance instance) {
    this.instance = instance;
  }

  public StepInstance instance() {
    return instance;
  }

  public StepInstance product() {
    return instance.ref("formation").ref("of_product");
  }

  public String id() {
    return product().text("id");
  }

  public String version() {
    return instance.ref("formation").text("id");
  }

  /** The representations that are given as its shape. */
  public List<StepInstance> shapes() {
    return shapes;
  }

  /** Its shapes, and all that are joined to them, but not those of its components. */
  public Set<StepInstance> representations() {
    return representations;
  }

  /** Whether some of its representations are not in the coordinates of its shape. */
  public boolean hasMovedGeometry() {
    return hasMovedGeometry;
  }

  public List<PartUsage> children() {
    return children;
  }

  public List<PartUsage> parents() {
    return parents;
  }

  /** How a message names a product, such as {@code W-1 "Wedge"}. */
  public static String label(StepInstance product) {
    String id = product.text("id");
    String name = product.text("name");
    if (name.isEmpty() || name.equals(id)) {
      return id.isEmpty() ? "the unnamed product " + product : '"' + id + '"';
    }
    return (id.isEmpty() ? "" : id + " ") + '"' + name + '"';
  }

  @Override
  public String toString() {
    return product().exists() ? label(product()) : "the part " + instance;
  }
}
