package org.armature.ide.internal.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.armature.core.pipeline.FileFormat;
import org.armature.schema.Names;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Has the server look at the disk: at once when the client reports a change, and else at intervals,
 * since some clients watch nothing and none sees beyond its workspace.
 */
final class DiskWatcher {
  private static final int PAUSE_SECONDS = 2;

  private final Consumer<Set<Path>> look;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("armature-watch").setDaemon(true).build());

  /**
   * @param look takes the files that the client has reported, if any
   */
  DiskWatcher(Consumer<Set<Path>> look) {
    this.look = look;
  }

  /** What a client is asked to watch. */
  static RegistrationParams registration() {
    List<String> endings = new ArrayList<>(List.of("exp", "ocl", "stpZ"));
    for (FileFormat format : FileFormat.values()) {
      endings.addAll(format.endings());
    }
    List<FileSystemWatcher> watchers = new ArrayList<>();
    for (String ending : endings) {
      watchers.add(new FileSystemWatcher(Either.forLeft("**/*." + ending)));
      watchers.add(new FileSystemWatcher(Either.forLeft("**/*." + Names.upper(ending))));
    }
    return new RegistrationParams(
        List.of(
            new Registration(
                "armature-files",
                "workspace/didChangeWatchedFiles",
                new DidChangeWatchedFilesRegistrationOptions(watchers))));
  }

  void start() {
    thread.scheduleWithFixedDelay(
        () -> look.accept(Set.of()), PAUSE_SECONDS, PAUSE_SECONDS, TimeUnit.SECONDS);
  }

  void reported(List<String> uris) {
    Set<Path> files =
        uris.stream().map(OpenFiles::path).filter(Objects::nonNull).collect(Collectors.toSet());
    thread.execute(() -> look.accept(files));
  }
}
