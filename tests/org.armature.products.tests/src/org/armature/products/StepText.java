package org.armature.products;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a Part 21 file, as instances that can be edited, renumbered and shuffled. */
final class StepText {
  private static final String STRING = "'[^']*+'";
  private static final Pattern INSTANCE =
      Pattern.compile("#(\\d+)\\s*=\\s*((?:[^;']++|" + STRING + ")*+);");
  private static final Pattern REFERENCE = Pattern.compile(STRING + "|#(\\d+)");

  private final String header;
  private final NavigableMap<Integer, String> instances = new TreeMap<>();

  StepText(Path file) throws IOException {
    String[] halves = Files.readString(file, StandardCharsets.ISO_8859_1).split("(?m)^DATA;", 2);
    header = halves[0];
    INSTANCE
        .matcher(halves[1].replaceAll("[\\r\\n]", ""))
        .results()
        .forEach(found -> instances.put(Integer.valueOf(found.group(1)), found.group(2)));
  }

  /** The simple instances of an entity, or of one whose name starts in that way. */
  List<Integer> all(String entity) {
    Pattern start = Pattern.compile(entity + "\\s*\\(");
    return instances.keySet().stream()
        .filter(number -> start.matcher(get(number)).lookingAt())
        .toList();
  }

  String get(int number) {
    return instances.get(number);
  }

  List<Integer> references(int number) {
    return REFERENCE
        .matcher(get(number))
        .results()
        .filter(found -> found.group(1) != null)
        .map(found -> Integer.valueOf(found.group(1)))
        .toList();
  }

  int user(int number) {
    return instances.keySet().stream()
        .filter(other -> references(other).contains(number))
        .findFirst()
        .orElseThrow();
  }

  /** The id of a product, or of that of a version or a view. */
  String productId(int number) {
    return all("PRODUCT").contains(number)
        ? get(number).split("'")[1]
        : productId(references(number).get(0));
  }

  int add(String instance) {
    instances.put(instances.lastKey() + 1, instance);
    return instances.lastKey();
  }

  void replace(int number, String pattern, String replacement) {
    String changed = get(number).replaceFirst(pattern, replacement);
    assertNotEquals(get(number), changed);
    instances.put(number, changed);
  }

  /** Changes the coordinates of every point in space. */
  void mapPoints(DoubleUnaryOperator change) {
    all("CARTESIAN_POINT").forEach(number -> instances.put(number, point(number, change)));
  }

  String point(int number, DoubleUnaryOperator change) {
    String text = get(number);
    String[] coordinates =
        text.substring(text.lastIndexOf('(') + 1).replaceAll("[)\\s]", "").split(",");
    return coordinates.length != 3
        ? text
        : Stream.of(coordinates)
            .map(each -> Double.toString(change.applyAsDouble(Double.parseDouble(each))))
            .collect(Collectors.joining(",", "CARTESIAN_POINT('',(", "))"));
  }

  /** Writes it with other numbers, in another order and with another date. */
  Path write(Path file, Random random) throws IOException {
    List<Integer> order = new ArrayList<>(instances.keySet());
    Collections.shuffle(order, random);
    Map<Integer, Integer> numbers = new HashMap<>();
    order.forEach(number -> numbers.put(number, numbers.size() + 1));
    Collections.shuffle(order, random);
    StringBuilder text =
        new StringBuilder(header.replaceFirst("\\d{4}-\\d\\d-", "1999-01-") + "DATA;\n");
    for (int number : order) {
      text.append(
          REFERENCE
              .matcher("#" + number + "=" + get(number) + ";\n")
              .replaceAll(
                  found ->
                      found.group(1) == null
                          ? "$0"
                          : "#" + numbers.get(Integer.valueOf(found.group(1)))));
    }
    return Files.writeString(
        file, text + "ENDSEC;\nEND-ISO-10303-21;\n", StandardCharsets.ISO_8859_1);
  }
}
