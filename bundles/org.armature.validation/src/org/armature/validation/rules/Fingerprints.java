package org.armature.validation.rules;

import static org.armature.validation.rules.ContentHashes.hash;
import static org.armature.validation.rules.ContentHashes.mix;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.schema.Names;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Identifies findings by their rule and by the content of their instance, and so neither by the
 * words of a message nor by the numbers that an exporter gives to instances. Users store the
 * results in baselines, so what goes into them must not change.
 */
public final class Fingerprints {
  /** The numbers and quotations in a message, and as group 1 the places, which do not count. */
  private static final Pattern FACT =
      Pattern.compile(
          "(#\\d++|(?:lines? |columns? |:)\\d++(?:(?:, | and | to |-)\\d++){0,20}|[^\\s/\\\\]*+[/\\\\]\\S*+)"
              + "|(?<![\\w.])-?\\d++(?:\\.\\d++)?|\"[^\"]*+\"|(?<!\\w)'[^']*+'|\\b[A-Z][A-Z_\\d]{2,}+\\b");

  /** Of the message of an EXPRESS rule, only this tells more than the instance does. */
  private static final Pattern GROUP = Pattern.compile("likewise (\\d++) more");

  private final Map<String, Long> contents;
  private final String schemaName;

  /** Keeps no part of the population, which need not outlive its report. */
  public Fingerprints(Population population, List<Finding> findings) {
    contents = ContentHashes.of(population, findings);
    schemaName = population.choice().name();
  }

  String of(Finding finding) {
    if (finding.rule().equals(StructuralRule.UNKNOWN_SCHEMA.id())) {
      return ofUnknownSchema(schemaName);
    }
    Long content = contents.get(finding.instance());
    long hash = mix(hash(Names.lower(finding.rule())), hash(finding.attribute()));
    hash = mix(hash, content == null ? hash(finding.instance()) : content);
    return HexFormat.of().toHexDigits(mix(hash, facts(finding)));
  }

  /** That of {@code unknown-schema} for a file that gives this name, or none. */
  public static String ofUnknownSchema(@Nullable String name) {
    return HexFormat.of()
        .toHexDigits(hash(Names.upper(name == null ? SchemaChoice.UNNAMED : name)));
  }

  /** What a message states that the content of its instance may not show, in any order. */
  private static long facts(Finding finding) {
    if (Findings.decidingPart(finding.evidence()) != null) {
      Matcher group = GROUP.matcher(finding.message());
      return group.find() ? hash(group.group(1)) : 0;
    }
    long sum = 0;
    for (Matcher fact = FACT.matcher(finding.message()); fact.find(); ) {
      sum += fact.group(1) == null ? hash(fact.group()) : 0;
    }
    return sum;
  }
}
