package org.armature.express.internal.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.source.ExpressScanner.Remark;
import org.armature.schema.Names;

/**
 * What a file says about its declarations in plain words: the prose of a published page, or remarks
 * tagged with a name, as in {@code (*"part.id" the part number *)}.
 */
public final class Descriptions {
  private static final Pattern TAG = Pattern.compile("\"([\\w.]{1,400})\"");
  private static final Pattern HEADING = Pattern.compile("\\d+\\.[\\d.]+\\s+(\\w+).*");
  private static final Pattern DEFINITION = Pattern.compile("(\\w+) ?: +(.+)");
  private static final Pattern CAPTION =
      Pattern.compile("(?i)[a-z ]+ (definitions?|propositions?|specification):");

  private final String text;
  private final List<Remark> remarks;
  private final boolean page;
  private final Map<String, String> tagged = new HashMap<>();

  Descriptions(String text, List<Remark> remarks, boolean page) {
    this.text = text;
    this.remarks = remarks;
    this.page = page;
    for (Remark remark : remarks) {
      Matcher tag = TAG.matcher(text).region(remark.start(), remark.end());
      if (tag.lookingAt()) {
        String words = text.substring(tag.end(), remark.end()).strip();
        tagged.merge(Names.lower(tag.group(1)), words, (first, more) -> first + "\n\n" + more);
      }
    }
  }

  /** The description of a declaration, or an empty string. */
  public static String of(Declaration declaration) {
    Descriptions descriptions = ParsedSchema.of(declaration).descriptions;
    String remark = descriptions.tagged(declaration, "");
    return remark.isEmpty() && descriptions.page ? descriptions.described(declaration) : remark;
  }

  /** The description of an attribute or a labelled rule, or an empty string. */
  public static String of(Declaration declaration, String member) {
    Descriptions descriptions = ParsedSchema.of(declaration).descriptions;
    String remark = descriptions.tagged(declaration, "." + Names.lower(member));
    if (remark.isEmpty() && descriptions.page) {
      for (String line : descriptions.linesAfter(declaration)) {
        Matcher definition = DEFINITION.matcher(line);
        if (definition.matches() && definition.group(1).equalsIgnoreCase(member)) {
          return definition.group(2);
        }
      }
    }
    return remark;
  }

  private String tagged(Declaration declaration, String member) {
    if (tagged.isEmpty()) {
      return "";
    }
    String path = PlacedName.key(declaration.getName()) + member;
    return tagged.getOrDefault(
        PlacedName.key(ParsedSchema.of(declaration).name()) + "." + path,
        tagged.getOrDefault(path, ""));
  }

  /** The paragraphs between the declaration's heading and its EXPRESS. */
  private String described(Declaration declaration) {
    PlacedName name = PlacedName.of(declaration.getName());
    List<String> paragraphs = new ArrayList<>();
    boolean begun = false;
    for (String line : lines(firstRemarkFrom(name.offset()) - 1)) {
      Matcher heading = HEADING.matcher(line);
      if (heading.matches()) {
        paragraphs.clear();
        begun = heading.group(1).equalsIgnoreCase(name.getText());
      } else if (!CAPTION.matcher(line).matches()) {
        // A page copied without its headings still opens with "The name ..." or "A name ...".
        begun |= line.matches("(?i)(the|an?) " + PlacedName.key(name) + "\\b.*");
        if (begun) {
          paragraphs.add(line);
        }
      }
    }
    for (String line : linesAfter(declaration)) {
      if (line.matches("IP\\d+ ?:.*")) {
        paragraphs.add(line);
      }
    }
    return String.join("\n\n", paragraphs);
  }

  private List<String> linesAfter(Declaration declaration) {
    int index = firstRemarkFrom(ParsedSchema.of(declaration).extent(declaration).end());
    while (index < remarks.size() && text.startsWith("--", remarks.get(index).start() - 2)) {
      index++;
    }
    return lines(index).stream().takeWhile(line -> !HEADING.matcher(line).matches()).toList();
  }

  private int firstRemarkFrom(int offset) {
    int found =
        Collections.binarySearch(
            remarks, new Remark(offset, offset), Comparator.comparingInt(Remark::start));
    return found >= 0 ? found : -found - 1;
  }

  private List<String> lines(int remark) {
    if (remark < 0 || remark >= remarks.size()) {
      return List.of();
    }
    return text.substring(remarks.get(remark).start(), remarks.get(remark).end())
        .lines()
        .map(line -> line.replace('\u00A0', ' ').strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
