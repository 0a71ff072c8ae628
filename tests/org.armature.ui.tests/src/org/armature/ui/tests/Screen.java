package org.armature.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;

/** Waits for, finds and works the widgets, as a user would. */
final class Screen {
  private static final long PATIENCE_MILLIS = Long.getLong("armature.patience", 60_000);

  private Screen() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Keeps the workbench running until a value passes, and gives that value. */
  static <T> T await(Callable<T> value, Predicate<T> wanted) throws Exception {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    T seen = value.call();
    while (!wanted.test(seen)) {
      if (System.currentTimeMillis() > end) {
        photograph("failure");
        fail("gave up waiting, and last saw " + seen);
      }
      idle(30);
      seen = value.call();
    }
    return seen;
  }

  static void awaitEqual(Object expected, Callable<Object> value) throws Exception {
    await(value, expected::equals);
  }

  /** Waits for the builder, for the plug-in's jobs, and for what they have to show. */
  static void settle() throws Exception {
    IJobManager jobs = Job.getJobManager();
    idle(50);
    awaitEqual(
        0,
        () -> {
          jobs.wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
          return jobs.find("org.armature.ui").length
              + jobs.find(ResourcesPlugin.FAMILY_AUTO_BUILD).length;
        });
    AtomicBoolean shown = new AtomicBoolean();
    display().asyncExec(() -> shown.set(true));
    awaitEqual(true, shown::get);
  }

  static void idle(long millis) throws InterruptedException {
    long end = System.currentTimeMillis() + millis;
    while (System.currentTimeMillis() < end) {
      if (!display().readAndDispatch()) {
        Thread.sleep(5);
      }
    }
  }

  /** The widgets of a kind that show in a control. */
  static <T> List<T> find(Control top, Class<T> kind) {
    List<T> found = new ArrayList<>();
    if (top.isVisible() && kind.isInstance(top)) {
      found.add(kind.cast(top));
    }
    if (top instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(find(child, kind)));
    }
    return found;
  }

  /** The widgets of a kind in the pop-ups and dialogs. */
  static <T> List<T> inPopups(Class<T> kind) {
    return Stream.of(display().getShells())
        .filter(shell -> shell.getParent() != null)
        .flatMap(shell -> find(shell, kind).stream())
        .toList();
  }

  static String hovers() {
    return inPopups(StyledText.class).stream()
        .filter(text -> text.getShell().getSize().x > 100)
        .map(StyledText::getText)
        .collect(Collectors.joining());
  }

  /** The entries of the list of proposals; none while there is no list. */
  static List<String> proposals() {
    return inPopups(Table.class).stream()
        .flatMap(table -> Stream.of(table.getItems()))
        .map(TableItem::getText)
        .toList();
  }

  static void chooseProposal(String start) throws Exception {
    List<String> offered =
        await(
            Screen::proposals,
            entries -> entries.stream().anyMatch(entry -> entry.startsWith(start)));
    Table table = inPopups(Table.class).get(0);
    table.setSelection((int) offered.stream().takeWhile(entry -> !entry.startsWith(start)).count());
    table.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Has the dialog with this title, once it opens, filled in and its default button pressed. */
  static void answer(String title, Consumer<Shell> fill) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    display()
        .timerExec(
            100,
            new Runnable() {
              @Override
              public void run() {
                Optional<Shell> dialog =
                    inPopups(Shell.class).stream()
                        .filter(shell -> shell.getText().equals(title))
                        .findFirst();
                if (dialog.isPresent()) {
                  try {
                    fill.accept(dialog.get());
                  } finally {
                    // A dialog that stayed open would block the test for ever.
                    dialog.get().getDefaultButton().notifyListeners(SWT.Selection, new Event());
                  }
                } else if (System.currentTimeMillis() < end) {
                  display().timerExec(100, this);
                }
              }
            });
  }

  /** The rows that show in a view's tree. */
  static List<TreeItem> rows(IViewPart view) {
    List<TreeItem> rows = new ArrayList<>();
    Control top = (Control) view.getSite().getService(MPart.class).getWidget();
    find(top, Tree.class).forEach(tree -> addRows(tree.getItems(), rows));
    return rows;
  }

  static String rowTexts(IViewPart view) {
    return rows(view).stream().map(TreeItem::getText).collect(Collectors.joining("\n"));
  }

  static void click(IViewPart view, String part) throws Exception {
    await(() -> rowTexts(view), text -> text.contains(part));
    TreeItem row =
        rows(view).stream().filter(item -> item.getText().contains(part)).findFirst().orElseThrow();
    Event event = new Event();
    event.item = row;
    row.getParent().notifyListeners(SWT.MouseDown, new Event());
    row.getParent().setSelection(row);
    row.getParent().notifyListeners(SWT.Selection, event);
  }

  private static void addRows(TreeItem[] items, List<TreeItem> rows) {
    for (TreeItem item : items) {
      rows.add(item);
      if (item.getExpanded()) {
        addRows(item.getItems(), rows);
      }
    }
  }

  /** Writes the window to {@code target/screenshots}, from where the manual takes its pictures. */
  static void photograph(String name) throws Exception {
    photograph(name, Bench.page().getWorkbenchWindow().getShell());
  }

  static void photograph(String name, Shell shell) throws Exception {
    idle(700);
    Rectangle window = display().map(shell, null, shell.getClientArea());
    Image image = new Image(display(), window.width, window.height);
    GC screen = new GC(display());
    screen.copyArea(image, window.x, window.y);
    screen.dispose();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    loader.save(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png").toString(),
        SWT.IMAGE_PNG);
    image.dispose();
  }
}
