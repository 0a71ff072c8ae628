package org.armature.report;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armature.testing.Project;

/** Opens a page in headless Chromium. {@code -Darmature.browser=required} forbids skipping. */
final class Browser {
  private Browser() {}

  /** Takes the steps, which are JavaScript for {@code driver.html}, and gives what they noted. */
  static List<String> visit(String page, String steps, Path folder) throws Exception {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(bin -> Stream.of(Path.of(bin, "chromium"), Path.of(bin, "chromium-browser")))
            .filter(Files::isExecutable)
            .findFirst();
    assertTrue(
        chromium.isPresent() || !"required".equals(System.getProperty("armature.browser")),
        "chromium is not on PATH");
    assumeTrue(chromium.isPresent(), "chromium is not on PATH");
    Files.writeString(folder.resolve("page.html"), page);
    Files.writeString(folder.resolve("steps.js"), "async function steps() {" + steps + "}");
    Path driver =
        Files.copy(
            Project.resources("report").resolve("driver.html"), folder.resolve("driver.html"));
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--virtual-time-budget=60000",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    command.add(driver.toUri().toString());
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("browser.log");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(browser.waitFor(5, TimeUnit.MINUTES), "the browser did not finish");
    } finally {
      browser.destroyForcibly();
    }
    Matcher notes =
        Pattern.compile("<output>(.+)</output>", Pattern.DOTALL).matcher(Files.readString(dom));
    assertTrue(notes.find(), Files.readString(log));
    return notes
        .group(1)
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&")
        .lines()
        .toList();
  }
}
