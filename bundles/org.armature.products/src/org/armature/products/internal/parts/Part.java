package org.armature.products.internal.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.products.ProductLabel;
import org.armature.products.internal.ProductData;
import org.armature.schema.data.Instance;
import org.armature.step.shape.ShapeFingerprint;
import org.jspecify.annotations.Nullable;

/** A view of a product, with what a parts list and a comparison need to know of it. */
public final class Part {
  private final ProductLabel label;
  private final Path file;
  private final boolean physical;
  final List<Usage> usages = new ArrayList<>(0);
  final List<Fact> facts = new ArrayList<>(0);
  LengthUnit unit = LengthUnit.NONE;
  @Nullable ShapeFingerprint shape;
  boolean stock;

  /** The same part under a supplier's or a customer's number. */
  @Nullable Part twin;

  /** Whether it is the supplier's one of two twins. */
  boolean supplied;

  boolean unresolved;

  /**
   * The unit of a shape.
   *
   * @param symbol null if none is stated
   * @param millimetres 1 if it is not known
   * @param noise its uncertainty in millimetres; zero if none is stated
   */
  public record LengthUnit(@Nullable String symbol, double millimetres, double noise) {
    static final LengthUnit NONE = new LengthUnit(null, 1, 0);
  }

  /**
   * @param physical whether it is a part, and not a document or a behaviour
   */
  Part(ProductLabel label, Path file, boolean physical) {
    this.label = label;
    this.file = file;
    this.physical = physical;
  }

  public ProductLabel label() {
    return label;
  }

  /** The file in which its label stands. */
  public Path file() {
    return file;
  }

  boolean isPhysical() {
    return physical;
  }

  /** Equal for the views of one product. */
  public Instance product() {
    return Objects.requireNonNullElse(label.product(), label.instance());
  }

  /** Equal for the views of one version. */
  public Instance version() {
    return Objects.requireNonNullElse(
        ProductData.reference(label.instance(), "defined_version"), label.instance());
  }

  public List<Usage> usages() {
    return usages;
  }

  public List<Fact> facts() {
    return facts;
  }

  public LengthUnit unit() {
    return unit;
  }

  /** Null unless it was read for a comparison. */
  public @Nullable ShapeFingerprint shape() {
    return shape;
  }

  /** Whether its content is in another file, which could not be read. */
  public boolean isUnresolved() {
    return unresolved;
  }

  /** Takes over the content of the part that another file holds for it. */
  void adopt(Part definition) {
    usages.addAll(definition.usages);
    Set<String> defined = definition.facts.stream().map(Fact::name).collect(Collectors.toSet());
    facts.removeIf(fact -> defined.contains(fact.name()));
    facts.addAll(definition.facts);
    unit = definition.unit;
    shape = definition.shape;
    unresolved = definition.unresolved;
  }
}
