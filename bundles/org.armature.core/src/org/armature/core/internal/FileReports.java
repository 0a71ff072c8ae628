package org.armature.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.armature.core.pipeline.Detail;
import org.armature.core.pipeline.LoadedFile;
import org.armature.express.CompiledSchema;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.schema.Rule;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.rules.DefaultFileReport;
import org.armature.validation.rules.Fingerprints;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.ShortNames;

/** Sums up what the checks of a file have found. */
public final class FileReports {
  private static final int MOST_NAMED = 3;

  private FileReports() {}

  /** It has no fingerprints, and its findings are not yet worded. */
  public static DefaultFileReport outline(
      LoadedFile file, Schemas schemas, List<RuleSet> ruleSets) {
    Population population = file.population();
    CompiledSchema compiled = schemas.compiled(population.schema());
    Predicate<String> ignored = file.context().settings().ignored();
    List<Finding> findings = file.findings().outline();
    Set<String> failed = new HashSet<>();
    findings.forEach(finding -> failed.add(finding.rule()));
    failed.removeIf(ignored);
    return new DefaultFileReport(
        file.file().toString(),
        population.schema().name(),
        compiled == null ? null : compiled.source().toString(),
        population.ownInstances().size(),
        uncheckedEntities(file),
        file.findings().uncheckedRules(),
        findings.stream().filter(finding -> failed.contains(finding.rule())).toList(),
        meanings(new HashSet<>(failed), ruleSets),
        notes(file, schemas),
        null);
  }

  /** Gives the first findings of each rule their words, and all of them fingerprints if wanted. */
  public static FileReport completed(
      DefaultFileReport outline,
      Population population,
      UnaryOperator<List<Finding>> wording,
      Detail detail) {
    Map<String, int[]> counts = new HashMap<>();
    List<Finding> findings = new ArrayList<>(outline.findings());
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      if (!finding.message().isEmpty()
          || counts.computeIfAbsent(finding.rule(), rule -> new int[1])[0]++
              < detail.shownOfOneRule()) {
        places.add(i);
      }
    }
    Iterator<Finding> worded =
        wording.apply(places.stream().map(findings::get).toList()).iterator();
    places.forEach(place -> findings.set(place, worded.next()));
    return DefaultFileReport.withFindings(
        detail.fingerprints()
            ? outline.withFingerprints(new Fingerprints(population, findings))
            : outline,
        Collections.unmodifiableList(findings));
  }

  private static Map<String, String> meanings(Set<String> wanted, List<RuleSet> ruleSets) {
    Map<String, String> meanings = new TreeMap<>();
    for (RuleSet ruleSet : ruleSets) {
      for (Rule rule : wanted.isEmpty() ? List.<Rule>of() : ruleSet.rules()) {
        if (wanted.remove(rule.id())) {
          String meaning = rule.meaning().get();
          meanings.put(rule.id(), meaning.isEmpty() ? rule.text().get() : meaning);
        }
      }
    }
    meanings.values().removeIf(String::isEmpty);
    return meanings;
  }

  private static List<String> notes(LoadedFile file, Schemas schemas) {
    List<String> notes = new ArrayList<>();
    for (LoadedFile part : file.bySchema()) {
      SchemaChoice choice = part.population().choice();
      CompiledSchema compiled = schemas.compiled(choice.schema());
      if (choice.otherEdition() != null) {
        notes.add(choice.otherEdition().note());
      }
      if (choice.schema() != file.population().schema()) {
        String source = compiled == null ? "" : ", from " + compiled.source();
        notes.add(
            "the sections of the schema "
                + choice.name()
                + (choice.standIn()
                    ? " lack their schema; " + choice.advice()
                    : " are checked under it" + source));
      }
    }
    if (!file.besideRoot().isEmpty()) {
      notes.add(
          "only the root of the archive is read; unpack it to check "
              + Phrases.some(file.besideRoot(), MOST_NAMED));
    }
    return notes;
  }

  private static Map<String, Integer> uncheckedEntities(LoadedFile file) {
    Map<InstanceType, int[]> byType = new IdentityHashMap<>();
    for (LoadedFile part : file.bySchema()) {
      boolean standIn = part.population().choice().standIn();
      ShortNames shortNames = part.context().shortNames();
      if (standIn || shortNames.finding() != null) {
        for (Instance instance : part.population().ownInstances()) {
          if (standIn ? !instance.type().isKnown() : shortNames.explain(instance.type())) {
            byType.computeIfAbsent(instance.type(), type -> new int[1])[0]++;
          }
        }
      }
    }
    Map<String, Integer> counts = new TreeMap<>();
    byType.forEach(
        (type, count) -> counts.merge(Names.lower(type.toString()), count[0], Integer::sum));
    return counts;
  }
}
