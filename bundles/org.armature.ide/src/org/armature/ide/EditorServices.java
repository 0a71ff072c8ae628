package org.armature.ide;

import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.ide.internal.EditorPipeline;
import org.armature.ide.internal.ExpressServices;
import org.armature.ide.internal.Part21Services;
import org.armature.ide.internal.arm.ArmServices;
import org.armature.text.ArmResourceSet;

/** The services of one editor or server. Keep it: it holds the schemas that it has loaded. */
public final class EditorServices {
  private final EditorPipeline pipeline;
  private final ArmResourceSet resources;
  private final ExpressServices.Compilations compilations;

  /**
   * @param options as on the command line
   */
  public EditorServices(EditorWorkspace workspace, Options options) {
    pipeline = new EditorPipeline(workspace, new Pipeline(options));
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

  /** For checks that need more than an editor's findings, under the same schemas. */
  public Pipeline pipeline() {
    return pipeline.pipeline();
  }
}
