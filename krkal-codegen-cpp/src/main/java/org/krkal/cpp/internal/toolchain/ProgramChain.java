package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The programs that a command may run, as far as its words and its shell scripts show.
 *
 * @param isComplete false if a wrapper chooses the next program only as it runs
 */
record ProgramChain(ImmutableSet<Path> programs, boolean isComplete) {
  static ProgramChain of(List<String> command, SearchPath path) {
    Follower follower = new Follower(path);
    for (String word : command) {
      follower.followName(word);
      // As in "sh wrapper.sh", or a file of flags.
      path.environment()
          .file(word.startsWith("@") ? word.substring(1) : word)
          .ifPresent(follower::follow);
    }
    return new ProgramChain(ImmutableSet.copyOf(follower.programs), follower.isComplete);
  }

  private static final class Follower {
    private static final int LONGEST_SCRIPT = 1 << 16;
    private static final Pattern LAUNCHER = Pattern.compile("(cache|distcc|icecc|xcrun)(\\.exe)?$");
    private static final Pattern COMPUTES =
        Pattern.compile("\\$[^@*#1-9]|`|\\A#!(?!.*sh\\b)|(?m:^\\s*(\\.|source|cd) )");
    private static final Splitter WORDS =
        Splitter.on(CharMatcher.anyOf(" \t\r\n\"';|&()<>=\0")).omitEmptyStrings();

    private final SearchPath path;
    private final Set<Path> programs = new LinkedHashSet<>();
    private boolean isComplete = true;

    Follower(SearchPath path) {
      this.path = path;
    }

    void followName(String name) {
      path.programs(name).forEach(this::follow);
    }

    void follow(Path program) {
      if (!programs.add(program)) {
        return;
      }
      try {
        isComplete &= !LAUNCHER.matcher(program.toRealPath().toString()).find();
        if (Files.size(program) <= LONGEST_SCRIPT) {
          followScript(new String(Files.readAllBytes(program), UTF_8));
        }
      } catch (IOException unreadable) {
        isComplete = false;
      }
    }

    private void followScript(String text) {
      if (text.indexOf('\0') >= 0) {
        return;
      }
      isComplete &= !COMPUTES.matcher(text).find();
      text.lines()
          .filter(line -> !line.strip().startsWith("#"))
          .flatMap(WORDS::splitToStream)
          .filter(CharMatcher.ascii()::matchesAllOf)
          .forEach(this::followName);
    }
  }
}
