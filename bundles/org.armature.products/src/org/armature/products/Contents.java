package org.armature.products;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armature.contents.Differences;
import org.armature.contents.PartsList;
import org.armature.contents.Pmi;
import org.armature.io.PlainText;
import org.armature.products.internal.diff.Comparison;
import org.armature.products.internal.parts.Bom;
import org.armature.products.internal.parts.ExternalParts;
import org.armature.products.internal.parts.PartGraph;
import org.armature.products.internal.pmi.Callout;
import org.armature.schema.data.Instance;
import org.armature.validation.InputException;

/** The parts lists of files, and the comparison of two. */
public final class Contents {
  /** Reads a file that a reference leads to. */
  public interface Loader {
    ProductFile load(Path file) throws IOException;
  }

  /** One of the two sides of a comparison. Reading it is most of the work. */
  public static final class Revision {
    private final PartGraph graph;

    public Revision(Path path, ProductFile file, Loader loader) throws InputException {
      graph = graph(path, file, loader, true);
    }

    public Differences changesTo(Revision later) {
      return new Comparison(graph, later.graph);
    }
  }

  /** A line that a tree of the product structure adds, and the instance that it is about. */
  public record Line(String label, Instance instance) {}

  private Contents() {}

  public static PartsList partsList(Path path, ProductFile file, Loader loader)
      throws InputException {
    return new Bom(graph(path, file, loader, false));
  }

  public static Pmi pmi(Path path, ProductFile file) throws InputException {
    requireProductData(path, file);
    return file.pmi();
  }

  private static void requireProductData(Path path, ProductFile file) throws InputException {
    if (!file.canHoldParts()) {
      throw new InputException(
          path
              + ": parts are read from STEP product data, and the schema "
              + file.arm.choice().name()
              + " has none");
    }
  }

  private static PartGraph graph(Path path, ProductFile file, Loader loader, boolean compared)
      throws InputException {
    requireProductData(path, file);
    return ExternalParts.follow(
        path, file.parts(path, compared), other -> loader.load(other).parts(other, compared));
  }

  /** The totals of a file by itself, and its PMI, under their titles. What is empty is left out. */
  public static Map<String, List<Line>> listings(ProductFile file) {
    Path path = Path.of("");
    Bom bom = new Bom(new PartGraph(path, file.parts(path, false).parts(), List.of(), List.of()));
    Map<String, List<Line>> listings = new LinkedHashMap<>();
    listings.put(
        "Parts list",
        bom.totalRows().stream()
            .map(row -> new Line(PlainText.of(row.toString()), row.part().label().instance()))
            .toList());
    listings.put("PMI", file.callouts().stream().map(Contents::line).toList());
    listings.values().removeIf(List::isEmpty);
    return listings;
  }

  private static Line line(Callout callout) {
    String label =
        (callout.kind().equals("datum") ? "Datum " : "")
            + callout.text()
            + (callout.unit() == null ? "" : " [" + callout.unit() + "]")
            + ", on "
            + callout.appliesTo()
            + (callout.part() == null ? "" : " of " + callout.part());
    return new Line(PlainText.of(label), callout.source());
  }
}
