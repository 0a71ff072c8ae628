package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ide.internal.lsp.PositionConverter;
import org.armature.text.ArmResource;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.lsp4j.Location;
import org.eclipse.xtext.findReferences.IReferenceFinder;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.impl.ResourceDescriptionsData;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.Exceptions;
import org.eclipse.xtext.util.concurrent.IUnitOfWork;

/** Asks Xtext's symbol service about the instance whose name is at an offset. */
@SuppressWarnings("restriction")
record InstanceSearch(ArmResource resource, int offset)
    implements IReferenceFinder.IResourceAccess {
  List<FileRange> definitions() {
    return ranges(symbols().getDefinitions(resource, offset, this, CancelIndicator.NullImpl));
  }

  /** Its uses in some files, and its definition if that is wanted and in one of them. */
  List<FileRange> references(List<ArmResource> files, boolean withDefinition) {
    IResourceDescription.Manager descriptions =
        resource.service(IResourceDescription.Manager.class);
    IResourceDescriptions index =
        new ResourceDescriptionsData(
            files.stream().map(descriptions::getResourceDescription).toList());
    List<FileRange> found =
        ranges(symbols().getReferences(resource, offset, this, index, CancelIndicator.NullImpl));
    for (FileRange definition : withDefinition ? definitions() : List.<FileRange>of()) {
      if (files.stream().anyMatch(file -> file.file().equals(definition.source().file()))) {
        found.add(definition);
      }
    }
    found.sort(
        Comparator.comparing((FileRange place) -> place.source().file())
            .thenComparing(place -> place.range().start()));
    return found;
  }

  private DocumentSymbolService symbols() {
    return resource.service(DocumentSymbolService.class);
  }

  private List<FileRange> ranges(List<? extends Location> locations) {
    List<FileRange> ranges = new ArrayList<>();
    Map<String, List<Location>> byUri =
        locations.stream().collect(Collectors.groupingBy(Location::getUri));
    for (Resource file : resource.getResourceSet().getResources()) {
      List<Location> inFile =
          byUri.get(new org.eclipse.xtext.ide.server.UriExtensions().toUriString(file.getURI()));
      if (inFile != null) {
        EditorText source = ArmServices.source((ArmResource) file);
        PositionConverter positions = new PositionConverter(source.text());
        inFile.forEach(
            location -> ranges.add(new FileRange(source, positions.range(location.getRange()))));
      }
    }
    return ranges;
  }

  @Override
  public <R> R readOnly(URI uri, IUnitOfWork<R, ResourceSet> work) {
    try {
      return work.exec(resource.getResourceSet());
    } catch (Exception failure) {
      return Exceptions.throwUncheckedException(failure);
    }
  }
}
