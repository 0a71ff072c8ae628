package org.armature.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import org.armature.io.PlainText;

/** What the self-contained pages have in common. */
public final class Html {
  private Html() {}

  /**
   * Writes up to the end of the heading, and leaves the header open.
   *
   * @param mood the class of the verdict's badge
   * @param script the only one that the page may run
   */
  public static void begin(
      String verdict, String mood, String subject, String style, String script, Writer out)
      throws IOException {
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '%1$s'; script-src '%2$s'">
        <title>%3$s: %4$s - Armature</title>
        <style>%5$s</style>
        </head>
        <body>
        <header>
        <h1><span id="verdict" class="badge %6$s">%3$s</span> %4$s</h1>
        """
            .formatted(
                hash(style), hash(script), verdict, PlainText.inMarkup(subject), style, mood));
  }

  public static String element(String name, Object content) {
    return "<" + name + ">" + PlainText.inMarkup(content.toString()) + "</" + name + ">";
  }

  public static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      // A browser drops carriage returns before it compares hashes.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }

  /** By which the page's policy allows its own style and script, and no others. */
  private static String hash(String content) {
    try {
      return "sha256-"
          + Base64.getEncoder()
              .encodeToString(
                  MessageDigest.getInstance("SHA-256")
                      .digest(content.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
