package org.armature.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.armature.ide.EditorText;
import org.armature.ide.HoverText;
import org.armature.ui.internal.ArmaturePlugin;
import org.armature.ui.internal.OpenDocuments;
import org.armature.ui.internal.build.FindingMarkers;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Describes the name under the pointer, and gives the values behind a finding there. */
public final class EditorHover implements ITextHover, ITextHoverExtension {
  /** The platform's hovers read a little HTML, in which the user's text must stay text. */
  static String html(String text) {
    return "<pre>"
        + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        + "</pre>";
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    HoverText hover = hover(viewer, offset);
    return hover == null
        ? new Region(offset, 0)
        : new Region(hover.range().start(), hover.range().length());
  }

  @Override
  @SuppressWarnings("deprecation")
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    List<String> parts = new ArrayList<>(evidence(viewer, region.getOffset()));
    HoverText hover = hover(viewer, region.getOffset());
    if (hover != null) {
      String heading = hover.text().lines().findFirst().orElse("");
      parts.add("<b>" + html(heading) + "</b>" + html(hover.text().substring(heading.length())));
    }
    return parts.isEmpty() ? null : String.join("<br><br>", parts);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return HoverBox::new;
  }

  private static @Nullable HoverText hover(ITextViewer viewer, int offset) {
    EditorText source = OpenDocuments.source(viewer.getDocument());
    return source == null ? null : ArmaturePlugin.services().on(source).hover(offset);
  }

  private static List<String> evidence(ITextViewer viewer, int offset) {
    List<String> values = new ArrayList<>();
    if (viewer instanceof ISourceViewer annotated
        && annotated.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
      model
          .getAnnotationIterator(offset, 0, true, true)
          .forEachRemaining(
              annotation -> {
                if (annotation instanceof MarkerAnnotation marked) {
                  values.add(marked.getMarker().getAttribute(FindingMarkers.EVIDENCE, ""));
                } else if (annotation instanceof LiveFindings.Underline underline) {
                  values.add(FindingMarkers.evidence(underline.finding()));
                }
              });
    }
    return values.stream().filter(text -> !text.isEmpty()).map(EditorHover::html).toList();
  }
}
