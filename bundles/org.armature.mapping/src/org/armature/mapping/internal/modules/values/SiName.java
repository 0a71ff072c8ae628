package org.armature.mapping.internal.modules.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.MimStrings;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.EnumerationType;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** The prefix and name of an SI unit, as the MIM keeps them apart. */
record SiName(@Nullable Symbol prefix, Symbol name) {
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("m", "metre"),
          Map.entry("mm", "millimetre"),
          Map.entry("cm", "centimetre"),
          Map.entry("km", "kilometre"),
          Map.entry("\u00b5m", "micrometre"),
          Map.entry("g", "gram"),
          Map.entry("mg", "milligram"),
          Map.entry("kg", "kilogram"),
          Map.entry("s", "second"),
          Map.entry("ms", "millisecond"),
          Map.entry("A", "ampere"),
          Map.entry("K", "kelvin"),
          Map.entry("mol", "mole"),
          Map.entry("cd", "candela"),
          Map.entry("rad", "radian"),
          Map.entry("sr", "steradian"));

  /** What an ARM unit is called as an si_unit; null if it cannot be one. */
  static @Nullable SiName of(Instance unit) {
    boolean other =
        ArmEntities.isAny(unit, "Derived_unit", "Conversion_based_unit", "Context_dependent_unit");
    return !other && unit.get("si_unit") == Symbol.TRUE && unit.get("name") instanceof String name
        ? parse(name)
        : null;
  }

  /** Reads a name such as 'kilogram' or 'Millimeters', or a common symbol; null for any other. */
  private static @Nullable SiName parse(String text) {
    String words = Names.lower(SYMBOLS.getOrDefault(text, text)).replace("meter", "metre");
    List<@Nullable Symbol> prefixes = new ArrayList<>(items("si_prefix"));
    prefixes.add(null);
    return items("si_unit_name").stream()
        .filter(name -> words.contains(MimStrings.words(name)))
        .flatMap(name -> prefixes.stream().map(prefix -> new SiName(prefix, name)))
        .filter(si -> words.equals(si.spelling()) || words.equals(si.spelling() + "s"))
        .findFirst()
        .orElse(null);
  }

  /** The name in the ARM. */
  String spelling() {
    return (prefix == null ? "" : prefix.toString()) + MimStrings.words(name);
  }

  private static Set<Symbol> items(String enumeration) {
    return BundledSchemas.mimCore().type(enumeration) instanceof EnumerationType type
        ? type.items()
        : Set.of();
  }
}
