package org.armature.maven.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.armature.core.pipeline.Batch;

/** Says whether the project's product data will arrive as meant, and fails the build if not. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FindingsMojo {
  @Override
  Words words() {
    return new Words("check", "Checking", "check");
  }

  @Override
  void run(Batch batch, List<Path> files, Batch.Listener listener) throws IOException {
    batch.check(files, false, listener);
  }
}
