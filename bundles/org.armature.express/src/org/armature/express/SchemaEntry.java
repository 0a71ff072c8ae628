package org.armature.express;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.express.internal.source.ExpressScanner;
import org.armature.schema.Names;

/**
 * A schema in a file, as far as a scan of the tokens tells.
 *
 * @param identifier the object identifier after its name, or an empty string
 * @param document the ISO working group's document number in the remarks before it, or 0
 * @param entities how many entities it declares itself
 * @param imports the upper-case names of the schemas that its interfaces name
 */
public record SchemaEntry(
    String name, Path file, String identifier, int document, int entities, List<String> imports) {
  private static final int HEAD_LENGTH = 4000;

  /** The schemas in a file, in their order. */
  public static List<SchemaEntry> scan(SourceText source) {
    List<SchemaEntry> entries = new ArrayList<>();
    ExpressScanner scanner = new ExpressScanner(source.text());
    ExpressScanner.Kind kind = scanner.next();
    int headStart = 0;
    while (kind != ExpressScanner.Kind.END) {
      boolean begins = scanner.is("SCHEMA");
      kind = scanner.next();
      if (begins && kind == ExpressScanner.Kind.WORD) {
        int document =
            documentIn(
                source
                    .text()
                    .substring(headStart, Math.min(scanner.start(), headStart + HEAD_LENGTH)));
        entries.add(scanBody(scanner, source.file(), document));
        headStart = scanner.end();
      }
    }
    return entries;
  }

  /** The last schema in a file that no other there uses; an empty string if it holds none. */
  public static String mainName(SourceText source) {
    List<SchemaEntry> entries = scan(source);
    Set<String> used = new HashSet<>();
    entries.forEach(entry -> used.addAll(entry.imports));
    String main = entries.isEmpty() ? "" : entries.get(entries.size() - 1).name;
    for (SchemaEntry entry : entries) {
      main = used.contains(Names.upper(entry.name)) ? main : entry.name;
    }
    return main;
  }

  private static SchemaEntry scanBody(ExpressScanner scanner, Path file, int document) {
    String name = scanner.token();
    String identifier = scanner.next() == ExpressScanner.Kind.STRING ? scanner.token() : "";
    int entities = 0;
    Set<String> imports = new LinkedHashSet<>();
    while (scanner.next() != ExpressScanner.Kind.END && !scanner.is("END_SCHEMA")) {
      if (scanner.is("ENTITY")) {
        entities++;
      } else if (scanner.is("FROM") && scanner.next() == ExpressScanner.Kind.WORD) {
        imports.add(Names.upper(scanner.token()));
      }
    }
    return new SchemaEntry(name, file, identifier, document, entities, List.copyOf(imports));
  }

  private static int documentIn(String head) {
    Matcher number = Pattern.compile("WG ?\\d+ ?N ?(\\d{1,6})").matcher(head);
    return number.find() ? Integer.parseInt(number.group(1)) : 0;
  }
}
