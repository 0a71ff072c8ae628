package org.armature.ui.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A tree of rows. When they are replaced, those that read the same stay expanded and selected. */
final class RowTree<T> {
  /** A row's place, which is told by its parent, its label and its rank among namesakes. */
  private record RowKey(@Nullable RowKey parent, String label, int rank) {}

  /** A widget with more items than this on one level makes typing slow. */
  private static final int MOST_SIBLINGS = 1000;

  private static final RowKey ROOT = new RowKey(null, "", 0);

  private final TreeViewer viewer;
  private final Map<RowKey, TreeRow<T>> rows = new LinkedHashMap<>();
  private final Map<RowKey, List<RowKey>> children = new HashMap<>();
  private boolean quiet;

  /**
   * GTK may report a selection late, and one that the user did not make must not move the cursor.
   */
  private ISelection known = StructuredSelection.EMPTY;

  /**
   * @param reveal takes the target of a row that the user has chosen, and whether it was opened
   *     rather than only selected
   */
  RowTree(Composite parent, BiConsumer<T, Boolean> reveal) {
    viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new RowContent());
    viewer.setLabelProvider(new RowLabels());
    viewer.setInput(ROOT);
    viewer.addSelectionChangedListener(event -> chosen(reveal, false));
    viewer.getControl().addListener(SWT.MouseDown, event -> known = StructuredSelection.EMPTY);
    viewer.addDoubleClickListener(event -> chosen(reveal, true));
  }

  Control control() {
    return viewer.getControl();
  }

  /**
   * @param openLevels how many levels to expand if the tree was empty
   */
  void show(List<TreeRow<T>> top, int openLevels) {
    boolean wasEmpty = rows.isEmpty();
    rows.clear();
    children.clear();
    index(ROOT, top);
    quietly(
        () -> {
          viewer.refresh();
          if (wasEmpty) {
            viewer.expandToLevel(
                (rows.size() > MOST_SIBLINGS ? Math.min(1, openLevels) : openLevels) + 1);
          }
        });
  }

  /** Selects the last row whose target passes, unless a leaf that passes is selected. */
  void select(Predicate<T> wanted) {
    TreeRow<T> selected = selected();
    if (selected != null && selected.children().isEmpty() && passes(selected, wanted)) {
      return;
    }
    rows.entrySet().stream()
        .filter(entry -> passes(entry.getValue(), wanted))
        .reduce((earlier, later) -> later)
        .ifPresent(
            entry ->
                quietly(() -> viewer.setSelection(new StructuredSelection(entry.getKey()), true)));
  }

  private boolean passes(TreeRow<T> row, Predicate<T> wanted) {
    return row.target() != null && wanted.test(row.target());
  }

  private @Nullable TreeRow<T> selected() {
    return rows.get(viewer.getStructuredSelection().getFirstElement());
  }

  private void quietly(Runnable change) {
    quiet = true;
    try {
      change.run();
    } finally {
      quiet = false;
      known = viewer.getSelection();
    }
  }

  private void chosen(BiConsumer<T, Boolean> reveal, boolean opened) {
    TreeRow<T> row = selected();
    boolean wanted = !quiet && (opened || !known.equals(viewer.getSelection()));
    known = viewer.getSelection();
    if (wanted && row != null && row.target() != null) {
      reveal.accept(row.target(), opened);
    }
  }

  private void index(RowKey parent, List<TreeRow<T>> below) {
    Map<String, Integer> namesakes = new HashMap<>();
    List<RowKey> nodes = new ArrayList<>();
    for (TreeRow<T> row : grouped(below)) {
      RowKey node = new RowKey(parent, row.label(), namesakes.merge(row.label(), 1, Integer::sum));
      nodes.add(node);
      rows.put(node, row);
      index(node, row.children());
    }
    children.put(parent, nodes);
  }

  private List<TreeRow<T>> grouped(List<TreeRow<T>> siblings) {
    if (siblings.size() <= MOST_SIBLINGS) {
      return siblings;
    }
    List<TreeRow<T>> groups = new ArrayList<>();
    for (int from = 0; from < siblings.size(); from += MOST_SIBLINGS) {
      int to = Math.min(siblings.size(), from + MOST_SIBLINGS);
      groups.add(new TreeRow<>((from + 1) + " to " + to, "", null, siblings.subList(from, to)));
    }
    return groups;
  }

  private final class RowContent implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object node) {
      return children.getOrDefault(node, List.of()).toArray();
    }

    @Override
    public @Nullable Object getParent(Object node) {
      return ((RowKey) node).parent();
    }

    @Override
    public boolean hasChildren(Object node) {
      return !children.getOrDefault(node, List.of()).isEmpty();
    }
  }

  private final class RowLabels extends StyledCellLabelProvider {
    @Override
    public void update(ViewerCell cell) {
      TreeRow<T> row = rows.get(cell.getElement());
      StyledString text = new StyledString(row == null ? "" : row.label());
      if (row != null && !row.detail().isEmpty()) {
        text.append("  " + row.detail(), StyledString.QUALIFIER_STYLER);
      }
      cell.setText(text.getString());
      cell.setStyleRanges(text.getStyleRanges());
    }
  }
}
