package org.armature.ui.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.armature.ide.EditorServices;
import org.armature.io.Failures;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The plug-in's log, and the services that are made from its preferences. */
public final class ArmaturePlugin {
  public static final String ID = "org.armature.ui";

  private static final List<Runnable> SCHEMA_LISTENERS = new CopyOnWriteArrayList<>();
  private static @Nullable EditorServices services;

  static {
    InstanceScope.INSTANCE.getNode(ID).addPreferenceChangeListener(change -> forgetSchemas());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              if (event.getDelta() != null && touchesRules(event.getDelta())) {
                forgetSchemas();
              }
            },
            IResourceChangeEvent.POST_CHANGE);
  }

  private ArmaturePlugin() {}

  public static synchronized EditorServices services() {
    if (services == null) {
      services = new EditorServices(EclipseWorkspace.INSTANCE, Preferences.settings());
    }
    return services;
  }

  /** Runs the listener, on any thread, whenever a schema, own rules or a preference has changed. */
  static void onSchemaChange(Runnable listener) {
    SCHEMA_LISTENERS.add(listener);
  }

  /** Has schemas and own rules read again when they are next needed. */
  public static void forgetSchemas() {
    synchronized (ArmaturePlugin.class) {
      services = null;
    }
    SCHEMA_LISTENERS.forEach(Runnable::run);
  }

  private static boolean touchesRules(IResourceDelta delta) {
    return WorkspaceFiles.changedFiles(delta).stream()
        .anyMatch(Preferences.settings()::definesRules);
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
