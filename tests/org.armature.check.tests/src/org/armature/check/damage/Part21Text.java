package org.armature.check.damage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Part 21 file as text to be edited, with none of the product's own reading in it. */
final class Part21Text {
  private static final Pattern TOKEN =
      Pattern.compile("'[^']*'|/\\*.*?\\*/|\\s+|;", Pattern.DOTALL);
  private static final Pattern REFERENCE = Pattern.compile("'[^']*'|(#\\d+)");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+\\.?\\d*(?:[Ee][-+]?\\d+)?");

  private final String name;
  private final String header;
  private final Map<String, String> instances;
  private long lastNumber;

  /** Thrown where a file has nothing that a kind of damage could be done to. */
  static final class NotApplicable extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private Part21Text(String name, String header, Map<String, String> instances) {
    this.name = name;
    this.header = header;
    this.instances = instances;
    instances
        .keySet()
        .forEach(id -> lastNumber = Math.max(lastNumber, Long.parseLong(id.substring(1))));
  }

  static Part21Text read(Path file) throws IOException {
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    int data = text.indexOf("DATA;", text.indexOf("ENDSEC")) + "DATA;".length();
    Map<String, String> instances = new LinkedHashMap<>();
    StringBuilder statement = new StringBuilder();
    Matcher token = TOKEN.matcher(text);
    for (int from = data; token.find(from); from = token.end()) {
      statement.append(text, from, token.start());
      if (token.group().startsWith("'")) {
        statement.append(token.group().replaceAll("[\r\n]", ""));
      } else if (token.group().equals(";")) {
        int equals = statement.indexOf("=");
        if (statement.charAt(0) == '#') {
          instances.put(statement.substring(0, equals), statement.substring(equals + 1));
        }
        statement.setLength(0);
      }
    }
    return new Part21Text(file.getFileName().toString(), text.substring(0, data), instances);
  }

  Part21Text copy() {
    return new Part21Text(name, header, new LinkedHashMap<>(instances));
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder(header).append('\n');
    instances.forEach((id, body) -> text.append(id).append('=').append(body).append(";\n"));
    Files.writeString(file, text + "ENDSEC;\nEND-ISO-10303-21;\n", StandardCharsets.ISO_8859_1);
  }

  String name() {
    return name;
  }

  String get(String id) {
    return instances.getOrDefault(id, "");
  }

  /** Whether an instance is of an entity that the pattern matches, alone or as one of several. */
  boolean is(String id, String entities) {
    return Pattern.compile("(?:^\\(?|\\))(?:" + entities + ")\\(").matcher(get(id)).find();
  }

  List<String> all(String entities) {
    Pattern pattern = Pattern.compile("(?:^\\(?|\\))(?:" + entities + ")\\(");
    return instances.keySet().stream().filter(id -> pattern.matcher(get(id)).find()).toList();
  }

  List<String> containing(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return instances.keySet().stream().filter(id -> pattern.matcher(get(id)).find()).toList();
  }

  static List<String> references(String text) {
    return REFERENCE
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .filter(Objects::nonNull)
        .toList();
  }

  static double[] numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }

  static String real(double value) {
    return String.format(Locale.ROOT, "%.12E", value);
  }

  List<String> users(String id) {
    return instances.keySet().stream()
        .filter(user -> get(user).contains(id) && references(get(user)).contains(id))
        .toList();
  }

  /** What these instances refer to, at any depth, that is of one of the entities. */
  List<String> below(Collection<String> tops, String entities) {
    Set<String> seen = new LinkedHashSet<>(tops);
    Deque<String> open = new ArrayDeque<>(tops);
    while (!open.isEmpty()) {
      String id = open.remove();
      if (!get(id).startsWith("PCURVE(")) {
        references(get(id)).stream().filter(seen::add).forEach(open::add);
      }
    }
    return all(entities).stream().filter(seen::contains).toList();
  }

  /** The values of a simple instance. */
  List<String> values(String id) {
    String body = get(id);
    List<String> values = new ArrayList<>();
    int start = body.indexOf('(') + 1;
    int depth = 0;
    boolean quoted = false;
    for (int i = start; i < body.length(); i++) {
      char next = body.charAt(i);
      quoted ^= next == '\'';
      depth += quoted ? 0 : next == '(' ? 1 : next == ')' ? -1 : 0;
      if (!quoted && (depth < 0 || depth == 0 && next == ',')) {
        values.add(body.substring(start, i));
        start = i + 1;
      }
    }
    return values;
  }

  String value(String id, int position) {
    List<String> values = values(id);
    return position < values.size() ? values.get(position) : "";
  }

  void set(String id, int position, String value) {
    List<String> values = values(id);
    values.set(position, value);
    instances.put(
        id, get(id).substring(0, get(id).indexOf('(') + 1) + String.join(",", values) + ")");
  }

  void flip(String id, int position) {
    set(id, position, value(id, position).equals(".T.") ? ".F." : ".T.");
  }

  void replace(String id, String regex, String replacement) {
    String changed = get(id).replaceFirst(regex, replacement);
    if (changed.equals(get(id))) {
      throw new NotApplicable();
    }
    instances.put(id, changed);
  }

  String add(String body) {
    instances.put("#" + ++lastNumber, body);
    return "#" + lastNumber;
  }

  /** Takes an instance out of the lists of another. */
  void unlist(String holder, String member) {
    replace(holder, member + ",|," + member + "(?=\\))|(?<=\\()" + member + "(?=\\))", "");
  }

  /** Deletes an instance with those that cannot do without it, and so leaves nothing dangling. */
  void delete(String id) {
    if (instances.remove(id) == null) {
      return;
    }
    for (String user : users(id)) {
      if (Pattern.compile("[,(]\\((#\\d+,)*" + id + "(,#\\d+)*\\)").matcher(get(user)).find()) {
        unlist(user, id);
      } else {
        delete(user);
      }
    }
  }
}
