package org.armature.check.internal.external;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.armature.check.internal.Inspection;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.armature.step.FileReference;
import org.armature.step.PartView;
import org.jspecify.annotations.Nullable;

/**
 * What joins a file to the others of its assembly. It holds on to none of the file's instances.
 *
 * @param products the versions of each product in the file, by its id
 * @param complete whether all of the file's products could be read
 */
public record FileLinks(List<Link> links, Map<String, Set<String>> products, boolean complete) {
  /**
   * A reference to another file, and its place in this one.
   *
   * @param stubs the parts that the other file should hold
   */
  public record Link(String name, @Nullable String instance, Span span, List<Stub> stubs) {}

  /** A part whose shape is in another file. The label is how messages name it. */
  public record Stub(String id, String version, String label) {}

  public static FileLinks of(Inspection file) {
    List<Link> links = new ArrayList<>();
    for (FileReference reference : file.references()) {
      Instance document = reference.instance().instance();
      List<Stub> stubs =
          reference.views().stream()
              .map(view -> new Stub(view.id(), view.version(), view.toString()))
              .toList();
      if (!reference.name().isEmpty()) {
        links.add(new Link(reference.name(), document.name(), document.span(), stubs));
      }
    }
    Map<String, Set<String>> products = new LinkedHashMap<>();
    for (PartView view : file.assembly().views()) {
      products.computeIfAbsent(view.id(), id -> new TreeSet<>()).add(view.version());
    }
    return new FileLinks(
        links,
        products,
        !file.step().mayLackLinks("product_definition", "product_definition_formation"));
  }
}
