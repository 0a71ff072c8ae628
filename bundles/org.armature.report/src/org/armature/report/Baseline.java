package org.armature.report;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.io.DecodedText;
import org.armature.report.internal.KnownFindings;
import org.armature.report.internal.PathMatching;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.rules.DefaultFileReport;
import org.jspecify.annotations.Nullable;

/**
 * The findings of an earlier JSON report, which a later run sets aside wherever they have moved.
 */
public final class Baseline {
  private static final Pattern PLACE_IN_JSON = Pattern.compile(" at line (\\d+) column");

  private static final Pattern FIRST_OF_JSON_LINES = Pattern.compile("\\{\"file\": \"");

  private final Path folder;
  private final Map<String, KnownFindings> known = new LinkedHashMap<>();

  private final List<String> current = new ArrayList<>();
  private Map<String, String> earlierPaths = Map.of();

  private Baseline(Path folder) {
    this.folder = folder;
  }

  /** Reads a report that was written in the format {@code json} or {@code jsonl}. */
  public static Baseline read(Path file) throws InputException {
    String text;
    try {
      // Windows PowerShell redirects output as UTF-16.
      text = DecodedText.of(Files.readAllBytes(file), null).text();
    } catch (IOException e) {
      String cause =
          e instanceof NoSuchFileException
              ? "there is no such file"
              : Files.isDirectory(file) ? "it is a folder" : "it cannot be read";
      throw new InputException(file + ": not a baseline: " + cause);
    }
    Baseline baseline = new Baseline(file.toAbsolutePath().resolveSibling(""));
    JsonReader json = new JsonReader(new StringReader(text));
    try {
      if (FIRST_OF_JSON_LINES.matcher(text).lookingAt()) {
        baseline.readLines(json);
      } else {
        baseline.readReport(json);
      }
      return baseline;
    } catch (IOException | IllegalStateException e) {
      String cause =
          e instanceof InputException
              ? e.getMessage()
              : e instanceof IOException
                  ? "its JSON is broken or cut short"
                  : "a value is of the wrong kind at " + json.getPath();
      Matcher place = PLACE_IN_JSON.matcher(json.toString());
      throw new InputException(
          file,
          place.find() ? Integer.parseInt(place.group(1)) : 1,
          "not a baseline: " + cause + "; write one with validate --format json");
    }
  }

  /** Pairs these files, and those that were named before, with the files of the earlier report. */
  public void expect(List<String> files) {
    current.addAll(files);
    earlierPaths = PathMatching.match(current, known.keySet(), folder);
  }

  /** An expected file with only the findings that are new. One more of a known finding is new. */
  public FileReport apply(FileReport file) {
    KnownFindings earlier = known.get(earlierPaths.get(file.file()));
    return earlier == null ? file : DefaultFileReport.withFindings(file, earlier.newIn(file));
  }

  /** The same for a whole run. */
  public ValidationRun apply(ValidationRun run) {
    current.clear();
    expect(run.files().stream().map(FileReport::file).toList());
    List<FileReport> files = run.files().stream().map(this::apply).toList();
    ToLongFunction<List<FileReport>> findings =
        all -> all.stream().mapToLong(file -> file.findings().size()).sum();
    return run.with(
        files,
        run.failures(),
        run.knownFindings() + findings.applyAsLong(run.files()) - findings.applyAsLong(files));
  }

  private void readReport(JsonReader json) throws IOException {
    boolean hasFiles = false;
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("files")) {
        hasFiles = true;
        json.beginArray();
        while (json.hasNext()) {
          readFile(json);
        }
        json.endArray();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    if (!hasFiles || json.peek() != JsonToken.END_DOCUMENT) {
      throw new InputException("it has no list of \"files\"");
    }
  }

  private void readLines(JsonReader json) throws IOException {
    json.setStrictness(Strictness.LENIENT);
    while (json.peek() != JsonToken.END_DOCUMENT) {
      readFile(json);
    }
  }

  private void readFile(JsonReader json) throws IOException {
    String path = null;
    KnownFindings findings = null;
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "file" -> path = json.nextString();
        case "findings" -> findings = readFindings(json);
        case "failure" -> {
          json.skipValue();
          findings = new KnownFindings();
        }
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (path == null || findings == null) {
      throw new InputException("an entry of \"files\" lacks \"file\" or \"findings\"");
    }
    known.put(path, findings);
  }

  private static KnownFindings readFindings(JsonReader json) throws IOException {
    KnownFindings findings = new KnownFindings();
    json.beginArray();
    while (json.hasNext()) {
      List<Finding.Evidence> evidence = new ArrayList<>();
      Map<String, String> texts = readTexts(json, evidence);
      String severity = texts.get("severity");
      String rule = texts.get("rule");
      String message = texts.get("message");
      if (severity == null || rule == null || message == null) {
        throw new InputException("a finding lacks \"severity\", \"rule\" or \"message\"");
      }
      findings.add(
          new KnownFindings.Entry(
              severity, rule, texts.get("instance"), message, evidence, texts.get("fingerprint")));
    }
    json.endArray();
    return findings;
  }

  /**
   * Reads the members of an object that are strings.
   *
   * @param evidence takes the member of that name; null to skip it
   */
  private static Map<String, String> readTexts(
      JsonReader json, @Nullable List<Finding.Evidence> evidence) throws IOException {
    Map<String, String> texts = new HashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (json.peek() == JsonToken.STRING) {
        texts.put(name, json.nextString());
      } else if (evidence != null
          && name.equals("evidence")
          && json.peek() == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        while (json.hasNext()) {
          Map<String, String> fact = readTexts(json, null);
          String expression = fact.getOrDefault("expression", "");
          evidence.add(new Finding.Evidence(expression, fact.getOrDefault("value", ""), null, 0));
        }
        json.endArray();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    return texts;
  }
}
