package org.armature.check.internal.pmi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armature.check.CheckRule;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.model.bundled.BundledSchemas;
import org.armature.ocl.OclDocument;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.Schema;
import org.armature.schema.data.Population;
import org.armature.step.StepInstance;
import org.armature.validation.Finding;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RulesException;
import org.jspecify.annotations.Nullable;

/** The rules on datums, which are written in datums.ocl. */
public final class DatumRules implements ExchangeCheck {
  private static final CheckRule MISSING =
      CheckRule.error(
          "pmi-missing-datum",
          "A tolerance of orientation or of runout, or any other that refers to datums, names at least one. Otherwise it cannot be measured.",
          "Add the datum to the tolerance frame in the sending system, and export the part again.");
  private static final CheckRule UNLABELLED =
      CheckRule.error(
          "pmi-unlabelled-datum",
          "A datum has a label, such as A. Otherwise a tolerance frame cannot name it.",
          "Give the datum its letter in the sending system, and export the part again.");

  private static final String DOCUMENT = "datums.ocl";

  /** The rules as bound to one schema; null if it lacks what they read. */
  private record Bound(@Nullable OclRuleSet rules) {}

  @Override
  public List<CheckRule> rules() {
    return List.of(MISSING, UNLABELLED);
  }

  @Override
  public boolean appliesTo(Inspection file) {
    return file.isMim() && (file.step().has("datum") || file.step().has("geometric_tolerance"));
  }

  @Override
  public void check(Inspection file) {
    Population population = file.step().population();
    Schema schema = population.schema();
    Bound bound = schema.attachment(Bound.class, () -> bind(schema));
    OclRuleSet rules = bound.rules();
    if (rules == null) {
      rules().forEach(rule -> file.unchecked(rule, "files whose schema has no datums"));
      return;
    }
    Findings found = new Findings();
    rules.check(new CheckContext(population, found, file.context().settings()));
    found
        .uncheckedRules()
        .forEach(rule -> file.context().findings().unchecked(rule.rule(), rule.reason()));
    Map<@Nullable String, StepInstance> byName = new HashMap<>();
    for (StepInstance instance : file.step().all("shape_aspect", "geometric_tolerance")) {
      byName.putIfAbsent(instance.instance().name(), instance);
    }
    for (Finding finding : found.sorted()) {
      StepInstance instance = byName.get(finding.instance());
      if (instance != null && !instance.isBroken()) {
        String part = file.part(instance);
        file.report(
            finding.rule().equals(MISSING.id()) ? MISSING : UNLABELLED,
            instance,
            (part == null ? "" : "in " + part + ", ") + finding.message());
      }
    }
  }

  private static Bound bind(Schema schema) {
    if (schema.entity("datum") == null) {
      return new Bound(null);
    }
    try (InputStream in = Objects.requireNonNull(DatumRules.class.getResourceAsStream(DOCUMENT))) {
      OclDocument document =
          OclDocument.parse(DOCUMENT, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      return new Bound(OclRuleSet.builtIn(document, schema, BundledSchemas.mim()));
    } catch (RulesException otherAttributes) {
      return new Bound(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
