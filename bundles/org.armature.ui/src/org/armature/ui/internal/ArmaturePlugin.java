package org.armature.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.armature.core.pipeline.Options;
import org.armature.ide.EditorServices;
import org.armature.ide.EditorText;
import org.armature.io.Failures;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The plug-in's preferences and log, and the services that are made from those preferences. */
public final class ArmaturePlugin {
  public static final String ID = "org.armature.ui";

  /** The preference that lists folders of EXPRESS schemas, as an environment variable would. */
  public static final String SCHEMA_PATH = "schemaPath";

  private static final List<Runnable> SCHEMA_LISTENERS = new CopyOnWriteArrayList<>();
  private static @Nullable EditorServices services;

  static {
    InstanceScope.INSTANCE.getNode(ID).addPreferenceChangeListener(change -> forgetSchemas());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              if (event.getDelta() != null && touchesSchema(event.getDelta())) {
                forgetSchemas();
              }
            },
            IResourceChangeEvent.POST_CHANGE);
  }

  private ArmaturePlugin() {}

  public static synchronized EditorServices services() {
    if (services == null) {
      services =
          new EditorServices(
              EclipseWorkspace.INSTANCE, Options.DEFAULT.withSchemas(null, schemaPath()));
    }
    return services;
  }

  /** A folder that has gone is left out: the files that need it then say which schema they miss. */
  public static List<Path> schemaPath() {
    String folders = Platform.getPreferencesService().getString(ID, SCHEMA_PATH, "", null);
    return Stream.of(folders.split(File.pathSeparator))
        .map(File::new)
        .filter(File::exists)
        .map(folder -> folder.toPath().toAbsolutePath().normalize())
        .toList();
  }

  /** Runs the listener, on any thread, whenever a schema or the schema path has changed. */
  static void onSchemaChange(Runnable listener) {
    SCHEMA_LISTENERS.add(listener);
  }

  /** Has schemas read again when they are next needed. */
  public static void forgetSchemas() {
    synchronized (ArmaturePlugin.class) {
      services = null;
    }
    SCHEMA_LISTENERS.forEach(Runnable::run);
  }

  private static boolean touchesSchema(IResourceDelta delta) {
    return WorkspaceFiles.changedFiles(delta).stream().anyMatch(EditorText::isSchema);
  }

  public static void log(Throwable failure) {
    ILog.of(ArmaturePlugin.class).error(Failures.describe(failure), failure);
  }

  /** Runs it later on the UI thread, unless the workbench has closed. */
  public static void later(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }
  }
}
