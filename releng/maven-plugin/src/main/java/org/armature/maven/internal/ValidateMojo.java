package org.armature.maven.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.armature.core.pipeline.Batch;

/** Validates the project's product data, writes reports, and fails the build on findings. */
@Mojo(name = "validate", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class ValidateMojo extends FindingsMojo {
  @Override
  Words words() {
    return new Words("validate", "Validating", "validation");
  }

  @Override
  void run(Batch batch, List<Path> files, Batch.Listener listener) throws IOException {
    batch.validate(files, listener);
  }
}
