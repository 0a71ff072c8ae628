package org.armature.products.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.step.FileReference;
import org.armature.step.ShapeUnits;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.armature.step.StepUnit;
import org.jspecify.annotations.Nullable;

/** A file's ARM instances, read by name, and the way from each to the one that the file has. */
public final class ArmFile {
  private final StepFile arm;
  private final StepFile written;
  private final UnaryOperator<Instance> sources;
  private final Map<StepInstance, ShapeUnits> units = new HashMap<>();

  public ArmFile(Population view, StepFile written, UnaryOperator<Instance> sources) {
    Referrers referrers = view == written.population() ? null : new Referrers(view);
    arm = referrers == null ? written : new StepFile(view, () -> referrers, view::schema);
    this.written = written;
    this.sources = sources;
  }

  public StepFile arm() {
    return arm;
  }

  public StepFile written() {
    return written;
  }

  /** Whether the file holds MIM data, and the ARM instances are only a view of it. */
  public boolean isView() {
    return arm != written;
  }

  public StepInstance source(StepInstance instance) {
    return instance.exists() ? written.instance(sources.apply(instance.instance())) : instance;
  }

  /** A view's primary shape and then its auxiliary ones. */
  public static List<StepInstance> shapes(StepInstance view) {
    return Stream.concat(
            Stream.of(view.ref("primary_shape_representation")),
            view.refs("auxiliary_shape_representations").stream())
        .filter(StepInstance::exists)
        .toList();
  }

  public ShapeUnits unitsOf(StepInstance representation) {
    return units.computeIfAbsent(representation.ref("context_of_items"), ShapeUnits::of);
  }

  /** The units of the first of a view's shapes that has a unit of length; null if none has. */
  public @Nullable ShapeUnits unitsOfView(StepInstance view) {
    return shapes(view).stream()
        .map(this::unitsOf)
        .filter(each -> !each.lengths().isEmpty())
        .findFirst()
        .orElse(null);
  }

  public @Nullable String lengthUnit(StepInstance view) {
    ShapeUnits found = unitsOfView(view);
    return found == null ? null : ProductData.bounded(StepUnit.symbolOf(found.lengths().get(0)));
  }

  /** The name of the other file that holds a view's shape. If there are several, a STEP file's. */
  public @Nullable String externalFile(StepInstance view) {
    List<String> models = names(shapes(view).stream().map(shape -> shape.ref("external_file")));
    List<String> documents =
        names(
            view.users("document_assignment", "is_assigned_to").stream()
                .map(link -> link.ref("assigned_document")));
    return Stream.concat(models.stream(), documents.stream())
        .filter(FileReference::isStep)
        .findFirst()
        .orElse(models.isEmpty() ? null : models.get(0));
  }

  private static List<String> names(Stream<StepInstance> files) {
    return files.filter(file -> file.is("digital_file")).map(ArmFile::name).toList();
  }

  /** The path that a digital file has. */
  public static String name(StepInstance file) {
    return file.users("file_location_identification", "item").stream()
        .map(
            place ->
                FileReference.locate(
                    file.text("id"), place.text("external_id"), place.text("source_id")))
        .findFirst()
        .orElse(file.text("id"));
  }
}
