package org.armature.check.internal.judgement;

import java.util.List;
import org.armature.schema.Names;

/** What is known about the failures of formal rules. */
public final class Catalogue {
  private static final List<Entry> ENTRIES =
      CatalogueFile.verdicts().stream().map(Catalogue::entry).toList();

  /**
   * One cause for which some rules fail.
   *
   * @param sameAs those of our own rules that report this cause, and then take the failure's place
   * @param reason names the cause and its effect, as a clause
   */
  public record Entry(
      RulePatterns rules, Condition when, Ruling verdict, RulePatterns sameAs, String reason) {
    /** The verdict in words, with the rules that may take its place. */
    public String outcome() {
      List<String> ours = sameAs.ids();
      String named = ours.equals(List.of("*")) ? "one of our rules" : String.join(" or ", ours);
      return verdict + (ours.isEmpty() ? "" : ", unless " + named + " reports it");
    }
  }

  private Catalogue() {}

  public static List<Entry> entries() {
    return ENTRIES;
  }

  /** The entries for a rule, in the order in which they are tried. */
  public static List<Entry> entries(String rule) {
    return ENTRIES.stream().filter(entry -> entry.rules().matches(rule)).toList();
  }

  private static Entry entry(String[] cells) {
    return new Entry(
        new RulePatterns(cells[0]),
        new Condition(optional(cells[1])),
        Ruling.valueOf(Names.upper(cells[2])),
        new RulePatterns(optional(cells[3])),
        cells[4]);
  }

  private static String optional(String cell) {
    return cell.equals("-") ? "" : cell;
  }
}
