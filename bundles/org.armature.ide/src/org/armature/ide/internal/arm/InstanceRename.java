package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.List;
import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ide.RenameException;
import org.armature.ide.TextReplacement;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.ide.ArmIdeSetup;
import org.armature.text.syntax.Definition;
import org.armature.text.syntax.SyntaxPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegionsFinder;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionDiffBuilder;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.ide.serializer.IChangeSerializer;
import org.eclipse.xtext.ide.serializer.ITextDocumentChange;
import org.eclipse.xtext.ide.serializer.impl.ChangeSerializer;
import org.eclipse.xtext.ide.serializer.impl.ChangeTreeProvider.EObjectChange;
import org.eclipse.xtext.ide.serializer.impl.ChangeTreeProvider.ResourceRecording;
import org.eclipse.xtext.ide.serializer.impl.PartialSerializer;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;

/** Renames an instance through Xtext's change serializer, which updates the references to it. */
@SuppressWarnings("restriction")
public class InstanceRename extends ChangeSerializer {
  /** Writes the new name alone, since the rest of its instance may be half typed. */
  public static class NameSerializer extends PartialSerializer {
    @Override
    public void serializeChanges(ResourceRecording changes, ITextRegionDiffBuilder text) {
      for (EObjectChange change : collectRootChanges(changes.getRootEObjectRecordings())) {
        if (change.getEObject() instanceof Definition renamed) {
          ISemanticRegionsFinder regions =
              text.getOriginalTextRegionAccess().regionForEObject(renamed).getRegionFor();
          text.replace(regions.feature(SyntaxPackage.Literals.DEFINITION__NAME), renamed.getName());
        }
      }
    }
  }

  /**
   * @param users the files that can see the instance
   */
  static List<TextReplacement> apply(Definition target, String name, List<ArmResource> users)
      throws RenameException {
    if (!ArmLiterals.isWord(name)) {
      throw new RenameException(
          "A name consists of letters, digits and underscores, and is not a number.");
    }
    for (ArmResource user : users) {
      IEObjectDescription other = user.instances().getSingleElement(QualifiedName.create(name));
      if (other != null && other.getEObjectOrProxy() != target) {
        throw new RenameException(
            "The name "
                + name
                + " is already used in "
                + ArmResource.of(other.getEObjectOrProxy()).file().getFileName()
                + ".");
      }
    }
    List<TextReplacement> edits = new ArrayList<>();
    IChangeSerializer serializer = ArmResource.of(target).service(IChangeSerializer.class);
    serializer.addModification(target, renamed -> renamed.setName(name));
    serializer.applyModifications(
        change -> {
          EditorText source = ArmServices.source((ArmResource) change.getResource());
          for (ITextReplacement edit : ((ITextDocumentChange) change).getReplacements()) {
            edits.add(
                new TextReplacement(
                    new FileRange(source, SyntaxNodes.range(edit)), edit.getReplacementText()));
          }
        });
    return edits;
  }

  /** The default looks in the global registry, which has the services for other languages. */
  @Override
  protected <T> T getService(URI uri, Class<T> type) {
    return ArmIdeSetup.injector().getInstance(type);
  }
}
