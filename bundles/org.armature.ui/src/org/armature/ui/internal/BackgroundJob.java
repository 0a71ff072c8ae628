package org.armature.ui.internal;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** A job that ends quietly when it is cancelled. Its family is the plug-in's id. */
public final class BackgroundJob extends Job {
  private final ICoreRunnable work;

  public BackgroundJob(String name, ICoreRunnable work) {
    super(name);
    this.work = work;
  }

  @Override
  public boolean belongsTo(Object family) {
    return ArmaturePlugin.ID.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      work.run(monitor);
      return Status.OK_STATUS;
    } catch (CancellationException | OperationCanceledException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }
}
