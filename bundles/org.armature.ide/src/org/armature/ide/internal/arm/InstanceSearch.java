package org.armature.ide.internal.arm;

import static org.eclipse.xtext.util.CancelIndicator.NullImpl;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ide.RenameException;
import org.armature.ide.TextRange;
import org.armature.ide.TextReplacement;
import org.armature.ide.internal.lsp.PositionConverter;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.ExternalInstance;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.lsp4j.Location;
import org.eclipse.xtext.findReferences.IReferenceFinder;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.impl.ResourceDescriptionsData;
import org.eclipse.xtext.util.Exceptions;
import org.eclipse.xtext.util.concurrent.IUnitOfWork;

/** Asks Xtext's symbol service about the instance that a name defines or refers to. */
@SuppressWarnings("restriction")
record InstanceSearch(ArmResource resource, TextRange name, Definition target)
    implements IReferenceFinder.IResourceAccess {
  /** Empty unless the cursor touches the name of an instance. */
  static Optional<InstanceSearch> at(ArmResource resource, int offset) {
    ILeafNode word = SyntaxNodes.wordAt(resource, offset);
    Definition target = SyntaxNodes.target(word);
    return word == null || target == null
        ? Optional.empty()
        : Optional.of(new InstanceSearch(resource, SyntaxNodes.range(word), target));
  }

  /** The number of an instance in another file belongs to a section of Part 21. */
  boolean isRenamable() {
    return !(target instanceof ExternalInstance);
  }

  FileRange definition() {
    return ranges(symbols().getDefinitions(resource, name.start(), this, NullImpl)).get(0);
  }

  /** Its uses in some files, and its definition if that is wanted and in one of them. */
  List<FileRange> references(List<ArmResource> files, boolean withDefinition) {
    files.forEach(ArmResource::syntax);
    IResourceDescription.Manager manager = resource.service(IResourceDescription.Manager.class);
    IResourceDescriptions index =
        new ResourceDescriptionsData(Lists.transform(files, manager::getResourceDescription));
    List<FileRange> found =
        ranges(symbols().getReferences(resource, name.start(), this, index, NullImpl));
    if (withDefinition && files.contains(target.eResource())) {
      found.add(definition());
    }
    found.sort(Comparator.comparing(FileRange::file).thenComparing(at -> at.range().start()));
    return found;
  }

  /**
   * Replaces the name in the files that can see the instance. Xtext's change serializer would make
   * the same edits, but only after it has recorded and laid out every token of every file.
   */
  List<TextReplacement> rename(String newName, List<ArmResource> users) throws RenameException {
    if (!ArmLiterals.isWord(newName)) {
      throw new RenameException(
          "A name consists of letters, digits and underscores, and is not a number.");
    }
    for (ArmResource user : users) {
      IEObjectDescription other = user.instances().getSingleElement(QualifiedName.create(newName));
      if (other != null && other.getEObjectOrProxy() != target) {
        throw new RenameException(
            "The name "
                + newName
                + " is already used in "
                + ArmResource.of(other.getEObjectOrProxy()).file().getFileName()
                + ".");
      }
    }
    return references(users, true).stream().map(at -> new TextReplacement(at, newName)).toList();
  }

  private DocumentSymbolService symbols() {
    return resource.service(DocumentSymbolService.class);
  }

  private List<FileRange> ranges(List<? extends Location> locations) {
    List<FileRange> ranges = new ArrayList<>();
    for (Resource file : resource.getResourceSet().getResources()) {
      String uri = new UriExtensions().toUriString(file.getURI());
      List<? extends Location> inFile =
          locations.stream().filter(at -> at.getUri().equals(uri)).toList();
      EditorText source = ArmServices.source((ArmResource) file);
      PositionConverter positions = new PositionConverter(inFile.isEmpty() ? "" : source.text());
      inFile.forEach(at -> ranges.add(new FileRange(source, positions.range(at.getRange()))));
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
