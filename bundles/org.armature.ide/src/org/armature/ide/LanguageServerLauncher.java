package org.armature.ide;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import org.armature.ide.internal.lsp.ArmatureServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Starts the language server. */
public final class LanguageServerLauncher {
  private LanguageServerLauncher() {}

  /** Serves until the input ends. The client's {@code exit} ends the process. */
  public static void serve(InputStream in, OutputStream out, EditorSettings settings)
      throws InterruptedException, ExecutionException {
    ArmatureServer server = ArmatureServer.create(settings);
    Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
    server.connect(launcher.getRemoteProxy());
    launcher.startListening().get();
  }
}
