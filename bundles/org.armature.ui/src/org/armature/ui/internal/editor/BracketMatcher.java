package org.armature.ui.internal.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Pairs the brackets. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  public BracketMatcher() {
    super("{}[]()".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }
}
