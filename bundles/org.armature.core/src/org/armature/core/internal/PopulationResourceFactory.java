package org.armature.core.internal;

import java.util.List;
import java.util.Map;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.armature.text.GeneratedObjectServices;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/** Makes the EMF resources of {@code .arm} and Part 21 files. */
public final class PopulationResourceFactory implements Resource.Factory {
  private final Pipeline pipeline;

  /** For EMF's extension point. */
  public PopulationResourceFactory() {
    this(new Pipeline(Options.DEFAULT));
  }

  public PopulationResourceFactory(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  @Override
  public Resource createResource(URI uri) {
    return new PopulationResource(uri, pipeline);
  }

  public void register(ResourceSet resources) {
    Map<String, Object> byEnding =
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap();
    for (FileFormat format : FileFormat.values()) {
      for (String ending : format.endings()) {
        byEnding.put(ending, this);
        byEnding.put(Names.upper(ending), this);
      }
    }
    GeneratedObjectServices.register();
    List.of("stpZ", "stpz", "STPZ").forEach(ending -> byEnding.put(ending, this));
    for (Schema schema : List.of(BundledSchemas.arm(), BundledSchemas.mim())) {
      EPackage complex = Metamodel.of(schema).complexPackage();
      resources.getPackageRegistry().put(complex.getNsURI(), complex);
    }
  }
}
