package org.armature.mapping.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.EnumerationType;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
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

  /** Reads a name such as 'kilogram' or 'Millimeters', or a common symbol; null for any other. */
  static @Nullable SiName parse(String text) {
    String words = Names.lower(SYMBOLS.getOrDefault(text, text)).replace("meter", "metre");
    for (Symbol name : items("si_unit_name")) {
      for (String ending : List.of(Conventions.words(name), Conventions.words(name) + "s")) {
        if (words.equals(ending)) {
          return new SiName(null, name);
        }
        for (Symbol prefix : words.endsWith(ending) ? items("si_prefix") : Set.<Symbol>of()) {
          if (words.equals(prefix + ending)) {
            return new SiName(prefix, name);
          }
        }
      }
    }
    return null;
  }

  /** The name in the ARM. */
  String spelling() {
    return (prefix == null ? "" : prefix.toString()) + Conventions.words(name);
  }

  private static Set<Symbol> items(String enumeration) {
    return BundledSchemas.mim().type(enumeration) instanceof EnumerationType type
        ? type.items()
        : Set.of();
  }
}
