package org.armature.maven.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.armature.core.pipeline.Batch;
import org.armature.report.ValidationRun;
import org.armature.validation.Severity;

/** Says whether the project's product data will arrive as meant, and fails the build if not. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FindingsMojo {
  @Override
  Words words() {
    return new Words("check", "Checking", "check");
  }

  @Override
  ValidationRun run(Batch batch, List<Path> files, Severity threshold, Batch.Progress progress)
      throws IOException {
    return batch.check(files, threshold, false, progress);
  }
}
