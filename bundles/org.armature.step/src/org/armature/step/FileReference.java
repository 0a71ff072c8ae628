package org.armature.step;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * A reference to another file.
 *
 * @param instance the document_file, or the document that AP203 has in its place
 * @param name the file's name, after the folder if one is stated; empty if it has none
 * @param views the views that it describes
 */
public record FileReference(StepInstance instance, String name, List<PartView> views) {
  private static final Pattern STEP_NAME =
      Pattern.compile("(?is).*\\.(stp|step|p21)(z|\\.gz|\\.zip)?");

  /** Those of all digital documents, in the order of the file. */
  public static List<FileReference> all(StepFile file) {
    List<FileReference> references = new ArrayList<>();
    for (StepInstance document : file.all("document")) {
      if ((document.is("document_file") || namesCadFile(document))
          && document.users("document_representation_type", null).stream()
              .noneMatch(type -> type.text("name").equalsIgnoreCase("physical"))) {
        references.add(
            new FileReference(document, nameOf(document), viewsOf(document, file.assembly())));
      }
    }
    return references;
  }

  private static boolean namesCadFile(StepInstance document) {
    return document.ref("kind").text("product_data_type").equalsIgnoreCase("cad_filename")
        && !document.users("product_definition", null).isEmpty();
  }

  /** Whether a name is that of a STEP file, which is checked as a part of the assembly. */
  public static boolean isStep(String name) {
    return STEP_NAME.matcher(name).matches();
  }

  private static String nameOf(StepInstance document) {
    String id = document.text("id");
    for (StepInstance location : document.users("external_identification_assignment", null)) {
      return locate(id, location.text("assigned_id"), location.ref("source").text("source_id"));
    }
    String name = document.text("document.name");
    return !hasEnding(id) && hasEnding(name) ? name : id;
  }

  /**
   * The name of a file that has a stated location.
   *
   * @param assigned what the file is called at its source; may be empty
   * @param source usually a folder, but some files put the whole name there
   */
  public static String locate(String id, String assigned, String source) {
    String name = assigned.isEmpty() ? id : assigned;
    if (source.isEmpty() || source.endsWith(name) || assigned.isEmpty() && hasEnding(source)) {
      return source.isEmpty() ? name : source;
    }
    return hasEnding(source) && !hasEnding(name) || isStep(source) && !isStep(name)
        ? source
        : source.replaceFirst("[/\\\\]?$", "/") + name;
  }

  private static boolean hasEnding(String name) {
    return name.matches(".*[^./\\\\]\\.[A-Za-z]\\w*");
  }

  /** A file may belong to a document that is managed as a product, and parts then refer to that. */
  private static List<StepInstance> equivalentDocuments(StepInstance view) {
    return Stream.of(view, view.ref("formation"), view.ref("formation").ref("of_product"))
        .filter(StepInstance::exists)
        .flatMap(level -> level.users("document_product_association", "related_product").stream())
        .map(equivalence -> equivalence.ref("relating_document"))
        .filter(StepInstance::exists)
        .toList();
  }

  private static List<PartView> viewsOf(StepInstance document, Assembly assembly) {
    Set<@Nullable PartView> views = new LinkedHashSet<>();
    for (StepInstance user : document.users()) {
      List<StepInstance> equivalents = equivalentDocuments(user);
      if (equivalents.isEmpty()
          && !Names.lower(user.ref("frame_of_reference").text("name")).contains("document")) {
        views.add(assembly.view(user));
      }
      for (StepInstance reference :
          Stream.concat(
                  Stream.of(user), equivalents.stream().flatMap(each -> each.users().stream()))
              .toList()) {
        if (reference.is("document_reference")) {
          reference.refs("items").forEach(item -> views.add(assembly.view(item)));
        }
      }
      for (StepInstance link : user.users("property_definition_representation", "definition")) {
        views.add(assembly.owner(link.ref("used_representation")));
      }
    }
    return views.stream().filter(Objects::nonNull).toList();
  }
}
