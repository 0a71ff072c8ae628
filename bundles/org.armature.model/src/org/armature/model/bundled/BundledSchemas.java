package org.armature.model.bundled;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.armature.model.internal.GeneratedPackages;
import org.armature.ocl.OclDocument;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EPackage;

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

  public static Schema mim() {
    return Mim.RULES.schema();
  }

  public static OclRuleSet armRules() {
    return Arm.RULES;
  }

  public static OclRuleSet mimRules() {
    return Mim.RULES;
  }

  private static final class Arm {
    static final OclRuleSet RULES = load(ARM);
  }

  private static final class Mim {
    static final OclRuleSet RULES = load(MIM);
  }

  private static OclRuleSet load(String name) {
    List<EPackage> packages;
    // EMF's global registry, in which the packages enter themselves, is a plain map.
    synchronized (EPackage.Registry.INSTANCE) {
      packages = GeneratedPackages.of(name);
    }
    String path = "/model/" + name + ".ocl";
    try (InputStream in =
        Objects.requireNonNull(BundledSchemas.class.getResourceAsStream(path), path)) {
      OclDocument document =
          OclDocument.parse(path, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      Schema schema = Metamodel.read(name, packages, NAMESPACE + name, document.globalRules());
      return OclRuleSet.bundled(schema, document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
