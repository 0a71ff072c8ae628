package org.armature.core.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.armature.core.pipeline.Converter;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.AtomicFile;
import org.armature.io.Packing;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.ecore.Binding;
import org.armature.schema.ecore.ObjectReader;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/**
 * A file of any of our formats as an EMF resource. Its contents are the instances, inline ones too,
 * as objects of the schema's classes. An instance's name is its URI fragment. Saving keeps the
 * level, and whatever the objects could not hold.
 */
public final class PopulationResource extends ResourceImpl implements ObjectReader.Naming {
  /** What was read, and how it became objects. */
  record LoadedContent(Population population, Binding binding, List<Finding> findings) {}

  private record FindingDiagnostic(
      String getMessage, String getLocation, int getLine, int getColumn)
      implements Resource.Diagnostic {}

  private final Pipeline pipeline;
  private final Map<String, EObject> byName = new HashMap<>();
  private @Nullable LoadedContent source;

  public PopulationResource(URI uri, Pipeline pipeline) {
    super(uri);
    this.pipeline = pipeline;
  }

  @Nullable LoadedContent source() {
    return source;
  }

  /** The file's path. A URI of another kind gives a path that keeps its folders, for imports. */
  static Path pathOf(@Nullable URI uri) {
    if (uri == null) {
      return Path.of("resource");
    }
    return Path.of(
        uri.isFile()
            ? uri.toFileString()
            : URI.decode(Objects.requireNonNullElse(uri.path(), "resource")));
  }

  private URI uriOf(Path file) {
    Path relative =
        pathOf(getURI())
            .toAbsolutePath()
            .resolveSibling("")
            .relativize(file.toAbsolutePath().normalize());
    return getURI().isFile()
        ? URI.createFileURI(file.toAbsolutePath().normalize().toString())
        : URI.createFileURI(relative.toString()).resolve(getURI());
  }

  @Override
  protected void doLoad(InputStream content, @Nullable Map<?, ?> options) throws IOException {
    Path file = pathOf(getURI());
    LoadedFile loaded =
        pipeline.read(
            file,
            wanted ->
                wanted.equals(file) ? content : getURIConverter().createInputStream(uriOf(wanted)),
            pipeline.settings(() -> false));
    Population population = loaded.population();
    Binding binding = new Binding(population, population.ownInstances(), UnaryOperator.identity());
    source = new LoadedContent(population, binding, loaded.findings().sorted());
    InternalEList<EObject> roots = (InternalEList<EObject>) getContents();
    for (Instance instance : population.instances()) {
      EObject object = binding.object(instance);
      Origin origin = instance.origin();
      if (object != null && origin != null && origin.file() != null) {
        ((InternalEObject) object)
            .eSetProxyURI(uriOf(origin.file()).appendFragment(fragment(instance)));
      } else if (object != null) {
        roots.addUnique(object);
        byName.putIfAbsent(fragment(instance), object);
      }
    }
    roots.addAllUnique(binding.looseValues());
    loaded.structureChecked();
    for (Finding finding : loaded.findings().sorted()) {
      (finding.severity() == Severity.ERROR ? getErrors() : getWarnings())
          .add(
              new FindingDiagnostic(
                  finding.message() + " [" + finding.rule() + "]",
                  getURI().toString(),
                  finding.line(),
                  finding.column()));
    }
  }

  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    // The file is touched only once all of its new content is known.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    save(bytes, options);
    if (getURI().isFile()) {
      AtomicFile.write(pathOf(getURI()), bytes::writeTo);
    } else {
      try (OutputStream out = getURIConverter().createOutputStream(getURI(), options)) {
        bytes.writeTo(out);
      }
    }
  }

  @Override
  protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    LoadedFile data = new ResourceData(this).load(pipeline);
    Converter.requireWhole(data);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packed = Packing.pack(bytes, data.file())) {
      Converter.formatFor(data.file()).format().write(data.population(), packed);
    }
    bytes.writeTo(out);
  }

  @Override
  protected void doUnload() {
    super.doUnload();
    byName.clear();
    source = null;
  }

  @Override
  public String getURIFragment(EObject object) {
    Instance original = original(object);
    return original == null || original.name() == null
        ? super.getURIFragment(object)
        : fragment(original);
  }

  @Override
  protected @Nullable EObject getEObjectByID(String id) {
    EObject named = byName.get(id.startsWith("#") ? id.substring(1) : id);
    return named != null && named.eResource() == this ? named : null;
  }

  /** A fragment cannot hold a {@code #}, so {@code #12} is {@code 12}. */
  private static String fragment(Instance instance) {
    return instance.number() == Instance.UNNUMBERED
        ? Objects.toString(instance.label(), "")
        : String.valueOf(instance.number());
  }

  @Nullable Instance original(EObject object) {
    return source == null ? null : source.binding().instance(object);
  }

  @Override
  public Instance newInstance(EObject object) {
    Instance original = original(object);
    return original == null ? new Instance(Instance.UNNUMBERED) : ResourceData.namesake(original);
  }
}
