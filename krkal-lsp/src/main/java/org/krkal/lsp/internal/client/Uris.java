package org.krkal.lsp.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import com.google.common.escape.CharEscaperBuilder;
import com.google.common.escape.Escaper;
import com.google.common.hash.Hashing;
import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Between files and their URIs. Editors disagree on what to escape, and some escape nothing. */
public final class Uris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern BARE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final Escaper REMAINING = new PercentEscaper("%/:-._~", false);
  private static final Escaper DELIMITERS =
      new CharEscaperBuilder()
          .addEscape('%', "%25")
          .addEscape('#', "%23")
          .addEscape('?', "%3F")
          .toEscaper();
  private static final CharMatcher NEEDS_ESCAPE = CharMatcher.inRange('!', '~').negate();

  private Uris() {}

  /** The path of a document: its file, or a project that is nowhere if it is untitled. */
  public static Optional<Path> documentOf(String uri) {
    // The second is Neovim's buffer without a name.
    if (Ascii.toLowerCase(uri).startsWith("untitled:") || uri.equals("file://")) {
      String key = Hashing.farmHashFingerprint64().hashString(uri, UTF_8).toString();
      return Optional.of(Path.of("unsaved-" + key + ".kcp").toAbsolutePath());
    }
    return fileOf(uri);
  }

  /** The file or folder that a {@code file:} URI names; empty for any other URI. */
  public static Optional<Path> fileOf(String uri) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String host = parts.group(1);
    boolean isLocal = host == null || Ascii.equalsIgnoreCase(host, "localhost");
    try {
      String path = REMAINING.escape(BARE_PERCENT.matcher(parts.group(2)).replaceAll("%25"));
      return Optional.of(Path.of(URI.create("file://" + (isLocal ? "" : host) + path)).normalize());
    } catch (IllegalArgumentException notOnThisSystem) {
      return Optional.empty();
    }
  }

  /** The URI of a file, spelt after the nearest of the URIs that the editor has given. */
  public static String spell(Path file, Map<Path, String> given) {
    String exact = given.get(file);
    if (exact != null) {
      return exact;
    }
    return given.entrySet().stream()
        .flatMap(known -> new Spelt(known.getKey(), known.getValue()).above(file).stream())
        .max(Comparator.comparingInt(folder -> folder.path().getNameCount()))
        .map(folder -> folder.uriOf(file))
        .filter(uri -> fileOf(uri).equals(Optional.of(file)))
        .orElseGet(() -> file.toUri().toString());
  }

  /** A path, and how the editor writes it. */
  private record Spelt(Path path, String uri) {
    /** The nearest folder of this one that holds {@code file}, short of the root. */
    Optional<Spelt> above(Path file) {
      String bare = CharMatcher.is('/').trimTrailingFrom(uri);
      if (file.startsWith(path)) {
        return Optional.of(new Spelt(path, bare));
      }
      Path parent = path.getParent();
      return parent == null || parent.getParent() == null || !FILE.matcher(bare).matches()
          ? Optional.empty()
          : new Spelt(parent, bare.substring(0, bare.lastIndexOf('/'))).above(file);
    }

    String uriOf(Path file) {
      List<String> names =
          NEEDS_ESCAPE.matchesAnyOf(uri)
              ? Streams.stream(file).map(name -> DELIMITERS.escape(name.toString())).toList()
              : Splitter.on('/').omitEmptyStrings().splitToList(file.toUri().getRawPath());
      int depth = file.getNameCount() - path.getNameCount();
      return uri + "/" + String.join("/", names.subList(names.size() - depth, names.size()));
    }
  }
}
