package org.armature.products.internal.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.products.ProductLabel;
import org.armature.products.internal.ArmFile;
import org.armature.products.internal.Components;
import org.armature.products.internal.Phrase;
import org.armature.products.internal.ProductData;
import org.armature.products.internal.UsedQuantity;
import org.armature.products.internal.pmi.Callout;
import org.armature.products.internal.pmi.PmiReader;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.step.Frame;
import org.armature.step.PartUsage;
import org.armature.step.PartView;
import org.armature.step.ShapeUnits;
import org.armature.step.StepInstance;
import org.armature.step.UsagePlacement;
import org.armature.step.shape.ShapeFingerprint;
import org.armature.step.shape.ShapeWalk;

/** Reads the parts of one file from its ARM view. */
public final class PartReader {
  private final ArmFile file;
  private final ProductData data;
  private final Path path;
  private final boolean compared;
  private final Map<Instance, Part> parts = new LinkedHashMap<>();
  private final List<String> errors = new ArrayList<>();

  /**
   * @param compared whether to read all that a comparison needs, and not just a parts list
   */
  public PartReader(ArmFile file, ProductData data, Path path, boolean compared) {
    this.file = file;
    this.data = data;
    this.path = path;
    this.compared = compared;
  }

  /** One part for each view, and for each version or product that has none. */
  public FileParts read(Components components) {
    if (file.written().population().isIncomplete()) {
      errors.add(path + ": some of the file cannot be read, so parts may be missing");
    }
    for (StepInstance each :
        file.arm()
            .all(
                "product_view_definition",
                "generic_product_view_definition_reference",
                "product_version",
                "product",
                "characterizable_object")) {
      if (each.users(null, each.is("product") ? "of_product" : "defined_version").isEmpty()) {
        parts.put(each.instance(), part(each));
      }
    }
    components.uses().forEach(this::addUsage);
    new FactReader(file, parts, compared).read(components);
    if (compared) {
      addShapes();
      for (Callout callout : new PmiReader(file, data).all()) {
        Part part = parts.get(callout.view());
        if (part != null) {
          part.facts.add(
              new Fact(Fact.Kind.PMI, callout.kind(), callout.phrase(), null, callout.target()));
        }
      }
    }
    return new FileParts(List.copyOf(parts.values()), errors, components.notes());
  }

  private Part part(StepInstance subject) {
    ProductLabel label = data.subject(subject.instance());
    boolean physical =
        !subject.is("characterizable_object")
            && !data.is(label.product(), "Document")
            && !data.is(label.product(), "Behaviour");
    Part part = new Part(label, path, physical);
    ShapeUnits units = file.unitsOfView(subject);
    if (units != null) {
      double size = units.length() == null ? 1 : units.millimetres();
      part.unit =
          new Part.LengthUnit(
              label.lengthUnit(), size, units.uncertainty() > 0 ? units.uncertainty() * size : 0);
    }
    return part;
  }

  private void addUsage(Components.Use use) {
    Instance written = use.written().instance();
    Origin origin = written.origin();
    String where =
        (origin == null || origin.file() == null ? path : origin.file())
            + ":"
            + written.span().line();
    Part parent = parts.get(use.parent());
    Part child = parts.get(use.child());
    if (parent == null || child == null) {
      String end = parent == null ? "assembly" : "component";
      errors.add(
          "%s: the usage %s is left out, as its %s cannot be read".formatted(where, written, end));
      return;
    }
    List<StepInstance> places =
        use.usage().users("contextual_shape_representation", "product_context");
    StepInstance link =
        places.size() == 1 ? places.get(0).ref("shape_representing_relationship") : null;
    Frame motion = null;
    if (link != null && link.exists()) {
      motion =
          link.is("geometric_model_relationship_with_transformation")
              ? UsagePlacement.of(link).motion()
              : Frame.IDENTITY;
    }
    UsedQuantity quantity = Objects.requireNonNullElse(use.quantity(), UsedQuantity.ONE);
    parent.usages.add(
        new Usage(
            child,
            quantity,
            quantity.unit().isEmpty()
                ? null
                : Phrase.Amount.of(use.written().ref("quantity"), quantity.toString()),
            ProductData.bounded(
                use.written().text(file.isView() ? "reference_designator" : "location_indicator")),
            motion,
            !places.isEmpty(),
            where));
  }

  /** The ARM has no geometry, so that of a STEP file is read where the file has it. */
  private void addShapes() {
    ShapeWalk walk = new ShapeWalk(file.written());
    Set<StepInstance> components = new HashSet<>();
    if (file.isView()) {
      for (PartUsage usage : file.written().assembly().usages()) {
        usage.placements().forEach(placement -> components.add(placement.instance()));
      }
    }
    Map<Collection<StepInstance>, ShapeFingerprint> known = new HashMap<>();
    parts.forEach(
        (subject, part) ->
            part.shape =
                known.computeIfAbsent(
                    representations(subject), shapes -> walk.over(shapes, components)));
  }

  private Collection<StepInstance> representations(Instance subject) {
    StepInstance owner = file.arm().instance(subject);
    PartView view = file.isView() ? file.written().assembly().view(file.source(owner)) : null;
    if (view != null) {
      return view.representations();
    }
    Set<StepInstance> shapes = new LinkedHashSet<>();
    for (StepInstance shape : ArmFile.shapes(owner)) {
      shapes.add(file.source(shape));
      for (StepInstance link : shape.users("geometric_model_relationship", null)) {
        if (link.users("contextual_shape_representation", null).isEmpty()) {
          shapes.addAll(List.of(file.source(link.ref("rep_1")), file.source(link.ref("rep_2"))));
        }
      }
    }
    return shapes;
  }
}
