package org.armature.ide.internal.arm;

import org.armature.text.syntax.Aggregate;
import org.armature.text.syntax.Part;
import org.armature.text.syntax.Statement;
import org.armature.text.syntax.Typed;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeAcceptor;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;

/** Folds statements, brackets and block comments. */
public class ArmFolding extends DefaultFoldingRangeProvider {
  @Override
  protected boolean isHandled(EObject object) {
    return object instanceof Statement
        || object instanceof Aggregate
        || object instanceof Typed
        || object instanceof Part;
  }

  @Override
  protected void computeCommentFolding(XtextResource resource, IFoldingRangeAcceptor folds) {
    for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      if (leaf.getText().startsWith("/*")) {
        acceptCommentFolding(leaf, folds);
      }
    }
  }
}
