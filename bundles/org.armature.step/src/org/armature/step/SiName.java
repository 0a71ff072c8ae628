package org.armature.step;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * The prefix and the name of an SI unit, as the MIM's enumerations spell them.
 *
 * @param prefix empty if there is none
 */
public record SiName(String prefix, String name) {
  private static final List<String> PREFIXES =
      List.of(
          "atto", "femto", "pico", "nano", "micro", "milli", "", "kilo", "mega", "giga", "tera",
          "peta", "exa");
  private static final List<String> SMALL_PREFIXES = List.of("centi", "deci", "", "deca", "hecto");
  private static final List<String> NAMES =
      List.of(
          "metre",
          "gram",
          "second",
          "ampere",
          "kelvin",
          "mole",
          "candela",
          "radian",
          "steradian",
          "hertz",
          "newton",
          "pascal",
          "joule",
          "watt",
          "coulomb",
          "volt",
          "farad",
          "ohm",
          "siemens",
          "weber",
          "tesla",
          "henry",
          "degree_celsius",
          "lumen",
          "lux",
          "becquerel",
          "gray",
          "sievert");
  private static final Map<String, String> SPELLINGS =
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
  private static final Map<String, String> SYMBOLS =
      SPELLINGS.keySet().stream().collect(Collectors.toMap(SPELLINGS::get, symbol -> symbol));

  /** Reads a name such as 'kilogram' or 'Millimeters', or a common symbol; null for any other. */
  public static @Nullable SiName parse(String text) {
    String words = words(text);
    for (String name : NAMES) {
      String spelt = name.replace('_', ' ');
      int start = words.lastIndexOf(spelt);
      if (start >= 0 && (words.endsWith(spelt) || words.endsWith(spelt + "s"))) {
        SiName si = new SiName(words.substring(0, start), name);
        if (si.hasKnownPrefix()) {
          return si;
        }
      }
    }
    return null;
  }

  /** The usual symbol of a unit with this name, or else the name in lower case. */
  static String symbol(String name) {
    String words = words(name);
    return SYMBOLS.getOrDefault(words, words);
  }

  private static String words(String text) {
    return Names.lower(SPELLINGS.getOrDefault(text, text)).replace("meter", "metre");
  }

  /** The name in the ARM, such as {@code kilogram}. */
  public String spelling() {
    return prefix + name.replace('_', ' ');
  }

  boolean hasKnownPrefix() {
    return PREFIXES.contains(prefix) || SMALL_PREFIXES.contains(prefix);
  }

  /** Its size in the coherent unit, which for a mass is the kilogram. */
  double factor() {
    int power =
        PREFIXES.contains(prefix)
            ? 3 * (PREFIXES.indexOf(prefix) - PREFIXES.indexOf(""))
            : SMALL_PREFIXES.indexOf(prefix) - SMALL_PREFIXES.indexOf("");
    return Math.pow(10, name.equals("gram") ? power - 3 : power);
  }
}
