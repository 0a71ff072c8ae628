package org.armature.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.ExchangeChecks;
import org.armature.check.internal.Inspection;
import org.armature.check.internal.external.ExternalCheck;
import org.armature.check.internal.external.FileLinks;
import org.armature.check.internal.judgement.Catalogue;
import org.armature.check.internal.judgement.Judgement;
import org.armature.schema.Rule;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.DefaultCheckReport;
import org.armature.validation.rules.DefaultFileReport;
import org.armature.validation.rules.Fingerprints;
import org.armature.validation.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** Our own rules for one file, and the judgement of all that is found in it. */
public final class FileCheck implements RuleSet {
  private final CheckContext context;
  private final Supplier<StepFile> step;
  private final boolean mim;
  private @Nullable Inspection inspection;

  /**
   * @param mim whether the file holds the STEP resource entities, and not IFC or an ARM
   */
  public FileCheck(CheckContext context, Supplier<StepFile> step, boolean mim) {
    this.step = step;
    this.mim = mim;
    this.context = context;
  }

  /** Loads what every check needs, which another thread can do while the first file is read. */
  public static void prepare() {
    ExchangeChecks.rules();
    Catalogue.entries();
  }

  @Override
  public List<Rule> rules() {
    return ExchangeChecks.rules().stream().map(CheckRule::asRule).toList();
  }

  @Override
  public void check(CheckContext check) {
    for (ExchangeCheck each : ExchangeChecks.ALL) {
      check.stopIfCancelled();
      if (each.appliesTo(inspection())) {
        each.check(inspection());
      }
    }
    inspection().finish();
  }

  private Inspection inspection() {
    if (inspection == null) {
      inspection = new Inspection(context, step.get(), mim);
    }
    return inspection;
  }

  /**
   * @param found what every rule set has found, this one included
   * @param wording gives their messages to some of those findings
   * @param userRules the ids of the user's own rules, whose findings stay as they are
   * @param packedBeside the names of the other files in the archive of which this one is the root
   */
  public CheckedFile judge(
      Path path,
      FileReport found,
      UnaryOperator<List<Finding>> wording,
      Set<String> userRules,
      List<String> packedBeside,
      boolean fingerprinted) {
    Inspection file = inspection();
    Set<String> ours = new HashSet<>(userRules);
    ExchangeChecks.rules().forEach(rule -> ours.add(rule.id()));
    Function<Finding, StepInstance> instances = file.instancesOf(found.findings());
    Judgement judgement =
        Judgement.of(found.findings(), rule -> !ours.contains(rule), instances, wording, file);
    Map<Finding, String> parts = new HashMap<>();
    Set<String> failed = new HashSet<>();
    for (Finding finding : judgement.findings()) {
      parts.computeIfAbsent(finding, key -> file.part(instances.apply(key)));
      failed.add(finding.rule());
    }
    Map<String, String> meanings = new TreeMap<>(found.ruleMeanings());
    meanings.keySet().retainAll(failed);
    List<UncheckedRule> unchecked = new ArrayList<>(found.uncheckedRules());
    unchecked.addAll(judgement.unchecked());
    FileLinks all = FileLinks.of(file);
    FileLinks links = all.without(packedBeside);
    if (links.links().size() < all.links().size()) {
      unchecked.add(
          new UncheckedRule(
              ExternalCheck.WRONG_PART.id(),
              "references within an archive are not followed; unpack it first"));
    }
    DefaultFileReport judged =
        DefaultFileReport.revised(found, judgement.findings(), unchecked, meanings);
    if (fingerprinted) {
      // A reference gets its findings later, and has always had the content that another one gave
      // it.
      Set<@Nullable String> linking = new HashSet<>();
      links.links().forEach(link -> linking.add(link.instance()));
      List<Finding> named = new ArrayList<>(judgement.findings());
      found.findings().stream()
          .filter(finding -> linking.contains(finding.instance()))
          .forEach(named::add);
      judged = judged.withFingerprints(new Fingerprints(context.population(), named));
    }
    return new CheckedFile(
        path,
        new DefaultCheckReport(judged, judgement.tolerated(), file.checked(), parts, List.of()),
        links);
  }
}
