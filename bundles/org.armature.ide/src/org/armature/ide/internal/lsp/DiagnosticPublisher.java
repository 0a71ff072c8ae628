package org.armature.ide.internal.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.armature.ide.EditorServices;
import org.armature.ide.EditorText;
import org.armature.ide.PlacedFinding;
import org.armature.ide.internal.lsp.OpenFiles.OpenFile;
import org.armature.io.Failures;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Checks open files on a thread of its own, so that no request waits for a check. An edit cancels
 * the check of the text before it.
 */
final class DiagnosticPublisher {
  private record CheckedText(EditorText source, List<PlacedFinding> problems) {}

  private final OpenFiles files;
  private final Supplier<EditorServices> services;
  private final Supplier<LanguageClient> client;
  private final Runnable afterCheck;
  private final Set<String> waiting = ConcurrentHashMap.newKeySet();
  private final Map<String, CheckedText> latest = new ConcurrentHashMap<>();
  private final Map<String, FileStamps> inputs = new ConcurrentHashMap<>();
  private final ExecutorService checker =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setNameFormat("armature-check").setDaemon(true).build());

  DiagnosticPublisher(
      OpenFiles files,
      Supplier<EditorServices> services,
      Supplier<LanguageClient> client,
      Runnable afterCheck) {
    this.afterCheck = afterCheck;
    this.files = files;
    this.services = services;
    this.client = client;
  }

  void changed(OpenFile file) {
    schedule(file.uri());
    importedChanged(file.source().file());
  }

  synchronized void closed(OpenFile file) {
    latest.remove(file.uri());
    inputs.remove(file.uri());
    client.get().publishDiagnostics(new PublishDiagnosticsParams(file.uri(), List.of()));
    importedChanged(file.source().file());
  }

  void allChanged() {
    files.all().forEach(file -> schedule(file.uri()));
  }

  /**
   * Checks again the open files whose findings depend on a file that has changed on disk.
   *
   * @param reported those of which the client has said so
   */
  void lookAtDisk(Set<Path> reported) {
    inputs.forEach(
        (uri, stamps) -> {
          if (stamps.outdated(reported)) {
            schedule(uri);
          }
        });
  }

  /** Checks again the open files that import this one. */
  private void importedChanged(Path changed) {
    checker.execute(
        () -> {
          for (OpenFile other : files.all()) {
            if (!other.source().file().equals(changed)
                && services.get().on(other.source()).imports().contains(changed)) {
              schedule(other.uri());
            }
          }
        });
  }

  /** The problems of a text, from its last check if it has not changed since. */
  List<PlacedFinding> problems(String uri, EditorText source, BooleanSupplier cancelled) {
    CheckedText checked = latest.get(uri);
    return checked != null && checked.source().equals(source)
        ? checked.problems()
        : services.get().on(source).problems(cancelled);
  }

  void schedule(String uri) {
    if (waiting.add(uri)) {
      checker.execute(() -> check(uri));
    }
  }

  private void check(String uri) {
    waiting.remove(uri);
    OpenFile file = files.get(uri);
    if (file == null) {
      inputs.remove(uri);
      return;
    }
    FileStamps stamps = new FileStamps();
    inputs.put(uri, stamps);
    BooleanSupplier outdated = () -> files.get(uri) != file;
    try {
      List<PlacedFinding> problems =
          services.get().on(file.source()).problems(outdated, stamps::note);
      afterCheck.run();
      publish(file, problems);
    } catch (RuntimeException | VirtualMachineError failure) {
      if (!outdated.getAsBoolean()) {
        String message = file.source().file() + " was not checked: " + Failures.describe(failure);
        client.get().showMessage(new MessageParams(MessageType.Error, message));
      }
    }
  }

  private synchronized void publish(OpenFile file, List<PlacedFinding> problems) {
    if (files.get(file.uri()) == file) {
      latest.put(file.uri(), new CheckedText(file.source(), problems));
      ProtocolConverter text = new ProtocolConverter(files, file.source());
      List<Diagnostic> all = problems.stream().map(text::diagnostic).toList();
      client
          .get()
          .publishDiagnostics(new PublishDiagnosticsParams(file.uri(), all, file.version()));
    }
  }
}
