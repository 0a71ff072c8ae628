package org.armature.check.internal.external;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.armature.check.internal.Content;
import org.armature.check.internal.Inspection;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Span;
import org.armature.step.FileReference;
import org.armature.step.PartView;
import org.jspecify.annotations.Nullable;

/**
 * What joins a file to the others of its assembly. It holds on to none of the file's instances.
 *
 * @param products the versions of each product in the file, by its id; a component that is only a
 *     reference to a further file does not count
 * @param complete whether all of the file's products could be read
 */
public record FileLinks(List<Link> links, Map<String, Set<String>> products, boolean complete) {
  /**
   * A reference to another file, and its place in this one.
   *
   * @param stubs the parts that the other file should hold
   */
  public record Link(String name, @Nullable String instance, Span span, List<Stub> stubs) {
    /** Whether some of the assembly is lost without the other file. */
    public boolean isNeeded() {
      return FileReference.isStep(name)
          && (stubs.isEmpty() || !stubs.stream().allMatch(Stub::filled));
    }
  }

  /**
   * A part whose shape is in another file.
   *
   * @param label how messages name it
   * @param filled whether it has a solid in this file too, and so can do without the other
   */
  public record Stub(String id, String version, String label, boolean filled) {}

  /** Without the links to these files, whose paths are relative and have forward slashes. */
  public FileLinks without(List<String> files) {
    List<Link> kept = new ArrayList<>(links);
    kept.removeIf(link -> files.contains(link.name().replace('\\', '/').replaceFirst("^\\./", "")));
    return new FileLinks(kept, products, complete);
  }

  public static FileLinks of(Inspection file) {
    List<Link> links = new ArrayList<>();
    Set<PartView> stubbed = new HashSet<>();
    Set<List<Object>> seen = new HashSet<>();
    for (FileReference reference : file.references()) {
      Instance document = reference.instance().instance();
      List<Stub> stubs =
          reference.views().stream()
              .map(
                  view ->
                      new Stub(
                          view.id(),
                          view.version(),
                          view.toString(),
                          file.holds(view, Content.SOLIDS)))
              .toList();
      if (FileReference.isStep(reference.name())) {
        stubbed.addAll(reference.views());
      }
      // Some files repeat the reference for each usage.
      if (!reference.name().isEmpty() && seen.add(List.of(reference.name(), stubs))) {
        links.add(new Link(reference.name(), document.name(), document.span(), stubs));
      }
    }
    // Systems that name a part after its file change the letter case as they please.
    Map<String, Set<String>> products = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (PartView view : file.assembly().views()) {
      if (view.parents().isEmpty() || !stubbed.contains(view)) {
        products.computeIfAbsent(view.id(), id -> new TreeSet<>()).add(view.version());
      }
    }
    return new FileLinks(
        links,
        products,
        !file.step().mayLackLinks("product_definition", "product_definition_formation"));
  }
}
