package org.armature.products;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armature.contents.Pmi;
import org.armature.io.PlainText;
import org.armature.products.internal.ArmFile;
import org.armature.products.internal.Blanks;
import org.armature.products.internal.Components;
import org.armature.products.internal.ProductData;
import org.armature.products.internal.SpatialStructure;
import org.armature.products.internal.parts.FileParts;
import org.armature.products.internal.parts.PartReader;
import org.armature.products.internal.pmi.Callout;
import org.armature.products.internal.pmi.PmiReader;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.step.IfcFile;
import org.armature.step.StepFile;

/** What one file says of its products, from which both the trees and the graph are made. */
public final class ProductFile {
  final Population arm;
  final ProductData data;
  final Components components;
  final SpatialStructure spatial;
  private final ArmFile file;

  /**
   * @param arm the file's ARM view, or its own population if it has no such view; valid or not
   * @param written the file as it is written, for what the ARM has no form for
   * @param sources gives the written instance behind one of the ARM
   */
  public ProductFile(Population arm, StepFile written, UnaryOperator<Instance> sources) {
    this.arm = arm;
    file = new ArmFile(arm, written, sources);
    spatial = new SpatialStructure(IfcFile.isIfc(arm) ? written : null);
    data = new ProductData(file, spatial.labels());
    components = new Components(data, file);
  }

  /** For a population that is at the ARM level itself. */
  public static ProductFile of(Population arm) {
    Referrers referrers = new Referrers(arm);
    return new ProductFile(
        arm, new StepFile(arm, () -> referrers, arm::schema), UnaryOperator.identity());
  }

  public Pmi pmi() {
    return new PmiReader(file, data).read();
  }

  List<Callout> callouts() {
    return new PmiReader(file, data).all();
  }

  /** Whether its schema has the products of STEP, from which parts are read. IFC's has not. */
  boolean canHoldParts() {
    return arm.schema().entity("Product_view_definition") != null;
  }

  /**
   * @param compared whether to read all that a comparison needs, and not just a parts list
   */
  FileParts parts(Path path, boolean compared) {
    return new PartReader(file, data, path, compared).read(components);
  }

  /**
   * Sentences on what is left out, and why.
   *
   * @param empty whether nothing is shown. If there is then no note, the file has no products.
   */
  List<String> notes(boolean empty) {
    return Stream.concat(components.notes().stream(), Blanks.of(file.written(), empty).stream())
        .map(PlainText::of)
        .toList();
  }
}
