package org.armature.model.bundled;

import java.io.IOException;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.Schema;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.jspecify.annotations.Nullable;

/** The schemas {@code arm} and {@code mim}, each loaded on first use. */
public final class BundledSchemas {
  public static final String ARM = "arm";
  public static final String MIM = "mim";

  /** What a bundled package's namespace URI starts with; the schema's name follows. */
  public static final String NAMESPACE = "urn:armature:";

  private BundledSchemas() {}

  public static Schema arm() {
    return Arm.RULES.schema();
  }

  /** The whole MIM: product structure, shape and PMI. */
  public static Schema mim() {
    return Mim.RULES.schema();
  }

  /**
   * The product structure of {@link #mim}, which stands in for a file's missing schema. It has the
   * same name and the same classes, but its own declarations.
   */
  public static Schema mimCore() {
    return MimCore.RULES.schema();
  }

  /** Tells without loading a bundled schema for every other. */
  public static boolean isMimCore(Schema schema) {
    return schema.name().equals(MIM) && schema == mimCore();
  }

  /**
   * Lets the whole MIM stand in where its core did; any other population comes back as it is. Call
   * it before the structural checks, and use only the result afterwards: the instances move there.
   */
  public static Population widen(Population population) {
    SchemaChoice choice = population.choice();
    return choice.standIn() && isMimCore(choice.schema())
        ? population.moveTo(new SchemaChoice(mim(), choice.name(), true, choice.advice(), null))
        : population;
  }

  public static OclRuleSet armRules() {
    return Arm.RULES;
  }

  public static OclRuleSet mimRules() {
    return Mim.RULES;
  }

  /** The rules of {@link #mim} or {@link #mimCore}; null for any other schema. */
  public static @Nullable OclRuleSet mimRules(Schema schema) {
    if (isMimCore(schema)) {
      return MimCore.RULES;
    }
    return schema.name().equals(MIM) && schema == mim() ? Mim.RULES : null;
  }

  /** The {@code .ecore} file of the package in which XMI keeps what no schema's class can hold. */
  public static byte[] exchangeEcore() throws IOException {
    return BundledModel.file("exchange.ecore");
  }

  private static final class Arm {
    static final OclRuleSet RULES = BundledModel.ARM.load();
  }

  private static final class Mim {
    static final OclRuleSet RULES = BundledModel.MIM.load();
  }

  private static final class MimCore {
    static final OclRuleSet RULES = BundledModel.MIM_CORE.load();
  }
}
