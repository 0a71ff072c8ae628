package org.armature.mapping.internal.modules.files;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.read.Subjects;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.FileReference;

/** Reads files, where they lie, and what they describe. */
public final class FileReader {
  public static final String EXTERNAL_DEFINITION = "external definition";
  static final String FORM = "document_representation_type";
  static final String LOCATION = "applied_external_identification_assignment";
  static final String REFERENCE = "applied_document_reference";
  static final String PHYSICAL = "physical";
  static final String VERSION_ROLE = "version";
  private static final String DOCUMENT = "document";
  private static final Backlink FORMS = new Backlink(FORM, "represented_document");
  private static final Backlink SHAPE_LINKS =
      new Backlink(
          "property_definition_representation",
          "used_representation",
          link ->
              link.peekAt("definition", "property_definition").has("name", EXTERNAL_DEFINITION));

  private final ArmDraft draft;

  /** Each pair of a file and something that it is known to describe. */
  private final Set<List<Object>> described = new HashSet<>();

  private final Set<Object> located = new HashSet<>();

  private FileReader(ArmDraft draft) {
    this.draft = draft;
  }

  public static void addRules(ArmDraft arm) {
    FileReader reader = new FileReader(arm);
    arm.mapIfUsed(DOCUMENT, FileReader::file);
    arm.mapIfWanted("document_type", FileReader::type, mim -> !mim.has("product_data_type", ""));
    arm.refine(ShapeReader.REPRESENTATION, FileReader::externalModel);
    arm.visit("document_file", mim -> mim.as(DOCUMENT).image());
    arm.postpone(reader::tieToViews);
    arm.visit("applied_identification_assignment", FileReader::version);
  }

  private static Instance file(MimInstance mim) {
    MimInstance form = mim.user(FORMS);
    boolean physical = form.get("name") instanceof String name && name.equalsIgnoreCase(PHYSICAL);
    Instance arm = mim.make(physical ? "Hardcopy" : "Digital_file", "id");
    form.carriedBy(arm);
    MimInstance kind = mim.follow("kind", "document_type").checked();
    if (kind.has("product_data_type", "")) {
      kind.imply();
    } else if (kind.exists()) {
      arm.set("contained_data_type", kind.image());
    }
    return arm;
  }

  private static Instance type(MimInstance mim) {
    return mim.make("Document_type", "product_data_type");
  }

  private static void version(MimInstance assignment) {
    MimInstance role = assignment.follow("role", "identification_role");
    for (MimInstance item : assignment.members("items", DOCUMENT)) {
      if (role.hasMark("name", VERSION_ROLE) && item.imageSoFar() instanceof Instance file) {
        role.carriedBy(file);
        file.set("version", assignment.carriedBy(file).text("assigned_id"));
      }
    }
  }

  /** A shape that breaks the rules of an external model stays a plain one. */
  private static void externalModel(MimInstance mim, Instance arm) {
    if (ArmEntities.is(arm, "Geometric_model")
        && arm.get("context_of_items") instanceof Instance space
        && "external".equals(space.get("kind"))
        && Long.valueOf(3).equals(space.get("dimension_count"))
        && arm.get("items") instanceof Object[] items
        && items.length == 1
        && ArmEntities.is(items[0], "Axis_placement")) {
      MimInstance link = mim.user(SHAPE_LINKS);
      MimInstance property = link.follow("definition", "property_definition");
      Object file = property.follow("definition", DOCUMENT).imageIf("document_file");
      if (ArmEntities.is(file, "Digital_file")) {
        ArmEntities.narrow(arm, "External_geometric_model").set("external_file", file);
        link.carriedBy(arm);
        property.carriedBy(arm).get("name");
      }
    }
  }

  /** Files tie a document to a view in many ways, and each becomes an assignment. */
  private void tieToViews() {
    List<FileReference> references = FileReference.all(draft.step());
    references.forEach(reference -> draft.instance(reference.instance(), DOCUMENT).image());
    draft.instancesOf(LOCATION).forEach(this::locate);
    draft.instancesOf(REFERENCE).forEach(this::assign);
    for (FileReference reference : references) {
      MimInstance document = draft.instance(reference.instance(), DOCUMENT);
      Object file = document.image();
      Object[] views =
          reference.views().stream()
              .map(view -> draft.instance(view.instance(), "product_definition").imageSoFar())
              .filter(view -> view instanceof Instance known && !describes(file, known))
              .toArray();
      if (views.length > 0) {
        document
            .derive("Document_assignment")
            .set("assigned_document", file)
            .set("is_assigned_to", views)
            .set("role", "");
      }
      if (!located.contains(file) && !reference.name().equals(reference.instance().text("id"))) {
        document.get("name");
        document
            .derive("File_location_identification")
            .set("source_id", "")
            .set("source_type", "")
            .set("item", file)
            .set("external_id", reference.name());
      }
    }
  }

  private boolean describes(Object file, Instance view) {
    return described.contains(List.of(file, view))
        || ArmEntities.shapesOf(view).stream()
            .anyMatch(shape -> shape.get("external_file") == file);
  }

  private void locate(MimInstance mim) {
    for (MimInstance item : mim.members("items", DOCUMENT)) {
      if (item.imageSoFar() instanceof Instance file) {
        Instance arm = mim.make("File_location_identification");
        MimInstance role = mim.follow("role", "identification_role").carriedBy(arm);
        Object source = mim.follow("source", "external_source").carriedBy(arm).get("source_id");
        arm.set(
                "source_id",
                source instanceof Values.Typed id && id.value() instanceof String text
                    ? text
                    : UNREADABLE)
            .set("source_type", role.text("name"))
            .set("description", role.optionalText("description"))
            .set("item", file)
            .set("external_id", mim.text("assigned_id"));
        located.add(file);
      }
    }
  }

  private void assign(MimInstance mim) {
    Object file = mim.follow("assigned_document", DOCUMENT).imageSoFar();
    Object items = Subjects.items(mim, "documented_element_select");
    if (file != UNREADABLE && items != UNREADABLE) {
      Instance arm = mim.make("Document_assignment");
      arm.set("assigned_document", file)
          .set("is_assigned_to", items)
          .set("role", Objects.requireNonNullElse(mim.role(arm), ""));
      Values.forEachReference(items, item -> described.add(List.of(file, item)));
    }
  }
}
