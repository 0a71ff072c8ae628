package org.armature.ide;

import java.io.IOException;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.ide.internal.EditorPipeline;
import org.armature.ide.internal.ExpressServices;
import org.armature.ide.internal.Part21Services;
import org.armature.ide.internal.arm.ArmServices;
import org.armature.text.ArmResourceSet;
import org.armature.validation.FileReport;

/** The services of one editor or server. Keep it: it holds the schemas that it has loaded. */
public final class EditorServices {
  private final EditorPipeline pipeline;
  private final ArmResourceSet resources;
  private final ExpressServices.Compilations compilations;

  public EditorServices(EditorWorkspace workspace, EditorSettings settings) {
    pipeline = new EditorPipeline(workspace, new Pipeline(settings.options()), settings.part21());
    resources = ArmServices.newResourceSet(pipeline);
    compilations = new ExpressServices.Compilations(pipeline);
  }

  /** The services for a text, in the language that its file's extension tells. */
  public FileServices on(EditorText source) {
    if (EditorText.isArm(source.file())) {
      return new ArmServices(source, pipeline, resources);
    }
    return EditorText.isSchema(source.file())
        ? new ExpressServices(source, compilations)
        : new Part21Services(source, pipeline);
  }

  /**
   * The report of the command that the settings choose for a file.
   *
   * @param file as {@link #pipeline} has read it: no rule has run on it
   */
  public FileReport report(LoadedFile file) throws IOException {
    return pipeline.report(file, other -> {});
  }

  /** For checks that need more than an editor's findings, under the same schemas. */
  public Pipeline pipeline() {
    return pipeline.pipeline();
  }
}
