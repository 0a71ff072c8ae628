package org.armature.core.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Binding;
import org.armature.schema.ecore.Metamodel;
import org.armature.schema.ecore.ObjectReader;
import org.armature.validation.InputException;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.armature.validation.rules.StructuralRules;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.jspecify.annotations.Nullable;

/** The objects in a resource as a population, with all that their file held beyond them. */
public final class ResourceData {
  private final Resource resource;
  private final PopulationResource.@Nullable LoadedContent source;
  private final ObjectReader reader;
  private final Metamodel metamodel;
  private final Map<Instance, Instance> copies = new IdentityHashMap<>();

  public ResourceData(Resource resource) throws InputException {
    this.resource = resource;
    source = resource instanceof PopulationResource own ? own.source() : null;
    Schema schema = source != null ? source.population().schema() : bundledSchemaOf(resource);
    // The user may have added objects of any generated class, also of those beyond the stand-in.
    metamodel = Metamodel.of(BundledSchemas.isMimCore(schema) ? BundledSchemas.mim() : schema);
    reader = new ObjectReader(metamodel, this::newInstance);
  }

  private static Schema bundledSchemaOf(Resource resource) throws InputException {
    for (Schema schema : List.of(BundledSchemas.arm(), BundledSchemas.mim())) {
      Metamodel candidate = Metamodel.of(schema);
      if (resource.getContents().stream()
          .map(root -> root.eClass().getEPackage())
          .allMatch(
              ePackage ->
                  ePackage == candidate.complexPackage()
                      || candidate.packages().contains(ePackage))) {
        return schema;
      }
    }
    throw new InputException(
        PopulationResource.pathOf(resource.getURI())
            + ": the resource must hold objects of either the schema arm or the schema mim, and no others");
  }

  /** A new opaque instance with the name and place of another. */
  static Instance namesake(Instance original) {
    Instance copy = new Instance(original.number());
    copy.setPosition(original.span().line(), original.span().column());
    if (original.label() != null) {
      copy.setOrigin(Origin.labelled(original.label()));
    }
    return copy;
  }

  public LoadedFile load(Pipeline pipeline) {
    Population before = source == null ? null : source.population();
    Population population =
        before == null
            ? new Population(SchemaChoice.of(metamodel.schema()), new Envelope())
            : new Population(before.choice(), before.envelope());
    addRoots(population);
    reader.fill();
    if (source != null) {
      restore(source, population);
    }
    addReachedObjects(population);
    population = population.moveTo(population.choice());
    Findings findings = new Findings();
    StructuralRules.checkReferences(population, findings);
    if (source != null) {
      source.findings().stream()
          .filter(found -> !found.rule().equals(StructuralRule.UNRESOLVED_REFERENCE.id()))
          .forEach(findings::add);
    }
    return pipeline.loaded(
        PopulationResource.pathOf(resource.getURI()),
        null,
        population,
        findings,
        pipeline.settings(() -> false));
  }

  /** Instances that have no object keep their place among those that have one. */
  private void addRoots(Population population) {
    Deque<Instance> unbound = new ArrayDeque<>();
    if (source != null) {
      Binding binding = source.binding();
      source.population().ownInstances().stream()
          .filter(instance -> binding.object(instance) == null)
          .forEach(unbound::add);
    }
    for (EObject root : resource.getContents()) {
      if (reader.isInstance(root)) {
        Instance original = source == null ? null : source.binding().instance(root);
        while (original != null
            && !unbound.isEmpty()
            && unbound.element().index() < original.index()) {
          copies.put(unbound.element(), population.add(namesake(unbound.remove())));
        }
        Instance instance = population.add(reader.instance(root));
        if (original != null) {
          copies.put(original, instance);
        }
      }
    }
    unbound.forEach(original -> copies.put(original, population.add(namesake(original))));
  }

  private void restore(PopulationResource.LoadedContent from, Population population) {
    Function<Instance, Object> successor = original -> successor(original, from.binding());
    copies.forEach(
        (original, copy) -> {
          if (from.binding().object(original) == null) {
            copy.define(
                original.type(),
                (Object[])
                    Objects.requireNonNull(Values.replaceReferences(original.values(), successor)));
          }
          Origin origin = original.origin();
          if (origin != null && origin.holder() != null) {
            copy.setOrigin(new Origin(null, null, copies.get(origin.holder()), 0, Map.of()));
          }
        });
    for (Binding.Remainder remainder : from.binding().remainders()) {
      Instance copy = copies.get(remainder.instance());
      int slot = remainder.slot().index();
      if (copy != null
          && Values.identical(
              copy.values()[slot], Values.replaceReferences(remainder.seen(), successor))) {
        copy.values()[slot] =
            Values.replaceReferences(remainder.instance().values()[slot], successor);
      }
    }
    reader.fill();
    population.imports().addAll(from.population().imports());
    if (from.population().isIncomplete()) {
      population.markIncomplete();
    }
  }

  /** What now stands for an instance that was read: its copy, or nothing if it has been deleted. */
  private Object successor(Instance original, Binding binding) {
    Instance copy = copies.get(original);
    if (copy != null || original.index() < 0) {
      return copy != null ? copy : original;
    }
    EObject object = binding.object(original);
    EObject resolved = object == null ? null : EcoreUtil.resolve(object, resource);
    return resolved != null && resolved.eResource() != null
        ? reader.instance(resolved)
        : new Values.Unresolved(original.toString());
  }

  /** An object in no resource is saved with those that refer to it; one in another is imported. */
  private void addReachedObjects(Population population) {
    List<Instance> reached =
        reader.objects().stream()
            .map(reader::instance)
            .filter(instance -> instance.index() < 0)
            .toList();
    reached.stream().filter(instance -> importedFrom(instance) == null).forEach(population::add);
    Path folder = PopulationResource.pathOf(resource.getURI()).toAbsolutePath().resolveSibling("");
    Set<Path> known = new HashSet<>();
    if (source != null) {
      source.population().instances().stream()
          .map(ResourceData::importedFrom)
          .filter(Objects::nonNull)
          .forEach(file -> known.add(file.toAbsolutePath().normalize()));
    }
    for (Instance instance : reached) {
      Path file = importedFrom(instance);
      if (file != null) {
        population.addImported(instance);
        if (known.add(file)) {
          population
              .imports()
              .add(folder.relativize(file).toString().replace(java.io.File.separatorChar, '/'));
        }
      }
    }
  }

  private static @Nullable Path importedFrom(Instance instance) {
    Origin origin = instance.origin();
    return origin == null ? null : origin.file();
  }

  private Instance newInstance(EObject object) {
    Resource home = object.eResource();
    Instance instance = ObjectReader.namedInstance(object);
    if (home instanceof XMLResource xml && xml.getID(object) != null) {
      instance.setOrigin(Origin.labelled(xml.getID(object)));
    }
    if (home instanceof PopulationResource && home != resource) {
      Path file = PopulationResource.pathOf(home.getURI()).toAbsolutePath().normalize();
      // Only .arm can import, and only what has a name there; anything else is copied.
      if (FileFormat.of(file) == FileFormat.ARM
          && (instance.name() != null || ((PopulationResource) home).original(object) != null)) {
        instance.setOrigin(new Origin(instance.label(), file, null, 0, Map.of()));
      }
    }
    return instance;
  }
}
