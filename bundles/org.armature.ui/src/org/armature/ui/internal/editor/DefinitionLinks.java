package org.armature.ui.internal.editor;

import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.Editors;
import org.armature.ui.internal.OpenDocuments;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;

/** Go to definition, by F3 or by a click with Ctrl. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  private record Jump(IRegion getHyperlinkRegion, FileRange target) implements IHyperlink {
    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      Editors.reveal(target, true);
    }
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    EditorText source = OpenDocuments.source(viewer.getDocument());
    FileRange target =
        source == null ? null : ArmaturePlugin.services().on(source).definition(region.getOffset());
    return source == null || target == null
        ? null
        : new IHyperlink[] {new Jump(word(source.text(), region.getOffset()), target)};
  }

  private static IRegion word(String text, int offset) {
    int start = offset;
    int end = offset;
    while (start > 0 && isInName(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isInName(text.charAt(end))) {
      end++;
    }
    return new Region(start, end - start);
  }

  private static boolean isInName(char c) {
    return Character.isUnicodeIdentifierPart(c) || c == '#';
  }
}
