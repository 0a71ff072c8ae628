package org.armature.model.bundled;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.armature.model.internal.GeneratedPackages;
import org.armature.ocl.OclDocument;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.codec.ByteReader;
import org.armature.schema.codec.DictionaryReader;
import org.armature.schema.codec.DictionaryWriter;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/**
 * Where a bundled schema comes from. Ecore and OCL are its source. Starting EMF takes as long as
 * checking a small file, so the command line's build adds a snapshot of each, which needs neither.
 */
public enum BundledModel {
  ARM(BundledSchemas.ARM),
  MIM(BundledSchemas.MIM),
  MIM_CORE(BundledSchemas.MIM);

  private static final String FOLDER = "model";

  /**
   * Guarded by EMF's global registry, in which the packages enter themselves: it is a plain map.
   */
  private static final Map<String, Metamodel.Source> SOURCES = new HashMap<>();

  private final String schemaName;

  BundledModel(String schemaName) {
    this.schemaName = schemaName;
  }

  /** Writes the snapshots below the given root of a class path. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0], FOLDER));
    for (BundledModel model : values()) {
      Files.write(folder.resolve(model.snapshotName()), model.snapshot());
    }
  }

  OclRuleSet load() {
    try (InputStream snapshot = open(snapshotName())) {
      if (snapshot != null) {
        return restore(snapshot.readAllBytes());
      }
      OclDocument rules = rules();
      return OclRuleSet.bundled(declarations(rules), rules);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] snapshot() throws IOException {
    OclDocument rules = rules();
    DictionaryWriter out = new DictionaryWriter();
    out.dictionary(declarations(rules), Map.of());
    rules.write(out);
    return out.written();
  }

  public OclRuleSet restore(byte[] snapshot) throws IOException {
    DictionaryReader in = new DictionaryReader(new ByteReader(snapshot, 0));
    Schema schema = in.dictionary();
    Metamodel.attachLater(schema, this::source, this::takes);
    return OclRuleSet.bundled(schema, OclDocument.read(in));
  }

  private String snapshotName() {
    return Names.lower(name()).concat(".snapshot");
  }

  private OclDocument rules() throws IOException {
    String name = schemaName + ".ocl";
    return OclDocument.parse(
        "/" + FOLDER + "/" + name, new String(file(name), StandardCharsets.UTF_8));
  }

  private Schema declarations(OclDocument rules) {
    return source().read(schemaName, this::takes, rules.globalRules());
  }

  private boolean takes(EPackage ePackage) {
    return this != MIM_CORE || Metamodel.isCore(ePackage);
  }

  private Metamodel.Source source() {
    synchronized (EPackage.Registry.INSTANCE) {
      return SOURCES.computeIfAbsent(
          schemaName,
          name ->
              new Metamodel.Source(GeneratedPackages.of(name), BundledSchemas.NAMESPACE + name));
    }
  }

  static byte[] file(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(open(name), name)) {
      return in.readAllBytes();
    }
  }

  private static @Nullable InputStream open(String name) {
    return BundledModel.class.getResourceAsStream(String.join("/", "", FOLDER, name));
  }
}
