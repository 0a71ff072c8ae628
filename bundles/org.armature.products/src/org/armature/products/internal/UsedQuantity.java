package org.armature.products.internal;

import java.math.BigDecimal;
import java.util.Set;
import java.util.StringJoiner;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.StepInstance;
import org.armature.step.StepUnit;
import org.jspecify.annotations.Nullable;

/**
 * How much of something is used.
 *
 * @param amount null if the quantity is given in words, or cannot be read
 * @param unit empty for a number of pieces; without an amount, the whole quantity in words
 */
public record UsedQuantity(@Nullable BigDecimal amount, String unit) {
  public static final UsedQuantity ONE = new UsedQuantity(BigDecimal.ONE, "");

  private static final Set<String> PIECES = Set.of("each", "piece", "pieces");
  private static final Set<String> UNITS_OF_NO_DIMENSION = Set.of("unit", "context_dependent_unit");

  /** The quantity of a usage, or null if it is unset. */
  public static @Nullable UsedQuantity of(Instance usage) {
    Object given = usage.type().slot("quantity") == null ? null : usage.get("quantity");
    if (given == null) {
      return null;
    }
    if (!(given instanceof Instance measure)) {
      return new UsedQuantity(null, "?");
    }
    String unit = unitName(ProductData.reference(measure, "unit"));
    if (ProductData.untyped(measure.get("value_component")) instanceof Number number) {
      return new UsedQuantity(new BigDecimal(number.toString()), unit);
    }
    String words = ProductData.text(measure, "value_component");
    return new UsedQuantity(null, words == null ? "?" : ('"' + words + "\" " + unit).strip());
  }

  /** As {@link #of}, for a usage as a STEP file writes it. */
  static @Nullable UsedQuantity ofWritten(StepInstance usage) {
    if (!usage.is("quantified_assembly_component_usage")) {
      return null;
    }
    StepInstance measure = usage.ref("quantity");
    double amount = measure.number("value_component");
    if (!Double.isFinite(amount)) {
      return new UsedQuantity(null, "?");
    }
    StepInstance unit = measure.ref("unit_component");
    StepUnit resolved = StepUnit.of(unit);
    String name = resolved == null ? unit.text("name") : resolved.name();
    if (name.isEmpty() && !unit.kind().equals("named unit") && !unit.is("context_dependent_unit")) {
      name = "(unnamed unit)";
    }
    return new UsedQuantity(
        BigDecimal.valueOf(amount), PIECES.contains(Names.lower(name)) ? "" : name);
  }

  /** The sum with a quantity in the same unit. */
  UsedQuantity plus(UsedQuantity other) {
    return amount == null || other.amount == null
        ? this
        : new UsedQuantity(amount.add(other.amount), unit);
  }

  /** The amount without needless zeros, in a notation that JSON takes too. */
  public static String spell(BigDecimal amount) {
    BigDecimal shortest = amount.stripTrailingZeros();
    return Math.abs(shortest.scale()) > 15 ? shortest.toString() : shortest.toPlainString();
  }

  @Override
  public String toString() {
    return amount == null ? unit : spell(amount) + (unit.isEmpty() ? "" : " " + unit);
  }

  private static String unitName(@Nullable Instance unit) {
    if (unit == null) {
      return "?";
    }
    String name = ProductData.text(unit, "name");
    if (name != null) {
      return PIECES.contains(Names.lower(name)) ? "" : name;
    }
    StringJoiner factors = new StringJoiner(" ");
    if (!UNITS_OF_NO_DIMENSION.contains(Names.lower(unit.type().toString()))) {
      factors.setEmptyValue("(unnamed unit)");
    }
    Values.forEachReference(
        unit.get("elements"),
        element -> {
          String base = ProductData.text(ProductData.reference(element, "base_unit"), "name");
          String power =
              element.get("exponent") instanceof Number exponent
                  ? spell(new BigDecimal(exponent.toString()))
                  : "?";
          factors.add((base == null ? "?" : base) + (power.equals("1") ? "" : "^" + power));
        });
    return factors.toString();
  }
}
