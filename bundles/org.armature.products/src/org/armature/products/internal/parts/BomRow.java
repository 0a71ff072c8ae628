package org.armature.products.internal.parts;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.contents.PartsList;
import org.armature.products.internal.ProductData;
import org.armature.products.internal.UsedQuantity;
import org.jspecify.annotations.Nullable;

/** One line of a parts list. */
public record BomRow(
    Part part,
    int level,
    UsedQuantity used,
    List<String> referenceDesignators,
    boolean isListedAbove)
    implements PartsList.Row {
  @Override
  public @Nullable String id() {
    return part.label().id();
  }

  @Override
  public @Nullable String name() {
    return part.label().name();
  }

  @Override
  public @Nullable String version() {
    return part.label().version();
  }

  @Override
  public @Nullable BigDecimal quantity() {
    BigDecimal amount = used.amount();
    BigDecimal shortest = amount == null ? null : amount.stripTrailingZeros();
    // Stripping turns 10 into 1E+1, which equals no number that a caller would write.
    return shortest != null && shortest.scale() < 0 && shortest.scale() > -400
        ? shortest.setScale(0)
        : shortest;
  }

  @Override
  public @Nullable String unit() {
    return used.unit().isEmpty() ? null : used.unit();
  }

  @Override
  public @Nullable String material() {
    return joined(facts(Fact.Kind.MATERIAL).map(fact -> fact.value().toString()));
  }

  @Override
  public @Nullable String stock() {
    return joined(
        facts(Fact.Kind.STOCK)
            .sorted(Comparator.comparingDouble(Fact::priority))
            .map(Fact::other)
            .filter(Objects::nonNull)
            .map(stock -> stock.label().title()));
  }

  @Override
  public @Nullable String lengthUnit() {
    return part.unit.symbol();
  }

  @Override
  public @Nullable String file() {
    return part.label().file();
  }

  @Override
  public Map<String, String> properties() {
    return facts(Fact.Kind.PROPERTY)
        .collect(
            Collectors.groupingBy(
                Fact::name,
                LinkedHashMap::new,
                Collectors.mapping(fact -> fact.value().toString(), Collectors.joining("; "))));
  }

  @Override
  public @Nullable String instance() {
    return part.label().instance().name();
  }

  @Override
  public boolean isAssembly() {
    return !part.usages.isEmpty();
  }

  private Stream<Fact> facts(Fact.Kind kind) {
    return part.facts.stream().filter(fact -> fact.kind() == kind);
  }

  private static @Nullable String joined(Stream<String> texts) {
    return ProductData.bounded(texts.distinct().collect(Collectors.joining("; ")));
  }

  /** Such as {@code 4 × BR-100 "Bracket", version A, S235JR}. */
  @Override
  public String toString() {
    String material = material();
    return used
        + (used.unit().isEmpty() ? " × " : " of ")
        + part.label()
        + (material == null ? "" : ", " + material);
  }
}
