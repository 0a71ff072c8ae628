package org.armature.products;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armature.io.PlainText;
import org.armature.products.internal.Blanks;
import org.armature.products.internal.Components;
import org.armature.products.internal.ProductData;
import org.armature.products.internal.SpatialStructure;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.step.Assembly;
import org.armature.step.FileReference;
import org.armature.step.IfcFile;
import org.armature.step.StepFile;

/** What one file says of its products, from which both the trees and the graph are made. */
public final class ProductFile {
  final Population arm;
  final ProductData data;
  final Components components;
  final SpatialStructure spatial;
  private final StepFile written;

  /**
   * @param arm the file's ARM view, or its own population if it has no such view; valid or not
   * @param written the file as it is written, for what the ARM has no form for
   */
  public ProductFile(Population arm, StepFile written) {
    this.arm = arm;
    this.written = written;
    // Following the shapes takes an index of every reference, which most files can do without.
    boolean needsShapes =
        arm != written.population() && (written.has("mapped_item") || written.has("document"));
    Assembly assembly = needsShapes ? new Assembly(written) : null;
    Map<String, String> files =
        assembly == null ? Map.of() : FileReference.shapeFiles(written, assembly);
    spatial = new SpatialStructure(IfcFile.isIfc(arm) ? written : null);
    data = new ProductData(arm, files, spatial.labels());
    components = new Components(data, written, assembly);
  }

  /** For a population that is at the ARM level itself. */
  public static ProductFile of(Population arm) {
    return new ProductFile(arm, new StepFile(arm, () -> new Referrers(arm), arm::schema));
  }

  /**
   * Sentences on what is left out, and why.
   *
   * @param empty whether nothing is shown. If there is then no note, the file has no products.
   */
  List<String> notes(boolean empty) {
    return Stream.concat(components.notes().stream(), Blanks.of(written, empty).stream())
        .map(PlainText::of)
        .toList();
  }
}
