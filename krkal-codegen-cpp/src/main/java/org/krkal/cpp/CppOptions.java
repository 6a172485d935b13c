package org.krkal.cpp;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.krkal.compiler.backend.BackendOption;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.filesystem.Fingerprint;
import org.krkal.lexer.diag.UsageException;

/** What the options of the C++ back end ask for. */
record CppOptions(
    Additions additions,
    OptionalInt fileCount,
    boolean debug,
    boolean profile,
    boolean wantsCMake,
    boolean isForWeb) {
  private static final BackendOption ADD =
      BackendOption.valued(
          "add", "FILE", "Compile a C++ source too, or include a header before the extern bodies.");
  private static final BackendOption LINK =
      BackendOption.valued("link", "LIBRARY", "Link a library, given by its name or its file.");
  private static final BackendOption CMAKE =
      BackendOption.flag("cmake", "Build through CMake, as is done for Visual C++.");
  private static final BackendOption CPP_FILES =
      BackendOption.valued(
          "cpp-files", "N", "Spread the C++ over N files, whose names no edit changes.");
  private static final BackendOption DEBUG =
      BackendOption.flag("debug", "Optimise nothing, and add what a debugger needs.");
  private static final BackendOption PROFILE =
      BackendOption.flag("profile", "At the end of the run, list time and calls by method.");
  private static final BackendOption TARGET =
      BackendOption.valued("target", "NAME", "Build for native, the default, or for web.");

  static final ImmutableList<BackendOption> DECLARED =
      ImmutableList.of(TARGET, ADD, LINK, DEBUG, PROFILE, CMAKE, CPP_FILES);

  private static final int MOST_CPP_FILES = 1000;

  /** No option, but these additions. */
  CppOptions(Additions additions) {
    this(additions, OptionalInt.empty(), false, false, false, false);
  }

  /** The options of one build. It keeps these additions, unless it names others. */
  CppOptions with(BackendSettings settings) throws UsageException {
    return new CppOptions(
        additionsIn(settings),
        fileCountIn(settings),
        settings.has(DEBUG),
        settings.has(PROFILE),
        settings.has(CMAKE),
        asksForWeb(settings));
  }

  private static boolean asksForWeb(BackendSettings settings) throws UsageException {
    String target = settings.values(TARGET).stream().reduce("native", (earlier, later) -> later);
    boolean isForWeb = target.equals("web");
    if (!isForWeb && !target.equals("native")) {
      throw new UsageException("there is no target `" + target + "`; the targets are native, web");
    }
    if (isForWeb && settings.has(CMAKE)) {
      throw new UsageException("--target web calls Emscripten itself, so it does not take --cmake");
    }
    return isForWeb;
  }

  private Additions additionsIn(BackendSettings settings) throws UsageException {
    if (!settings.has(ADD) && !settings.has(LINK)) {
      return additions;
    }
    List<Path> sources = settings.values(ADD).stream().map(Path::of).toList();
    return AdditionsReader.read(
        sources, settings.values(LINK), settings.workingFolder(), settings.inputs());
  }

  private static OptionalInt fileCountIn(BackendSettings settings) throws UsageException {
    if (!settings.has(CPP_FILES)) {
      return OptionalInt.empty();
    }
    Integer count = Ints.tryParse(settings.values(CPP_FILES).reverse().get(0));
    if (count == null || count < 1 || count > MOST_CPP_FILES) {
      throw new UsageException("--cpp-files needs a whole number from 1 to " + MOST_CPP_FILES);
    }
    return OptionalInt.of(count);
  }

  /** Stands for all of them that the generated files depend on. */
  String fingerprint() {
    Fingerprint files = new Fingerprint();
    // The order of the headers matters.
    additions.files().forEach((name, text) -> files.add(name).add(text));
    return List.of(
            files,
            additions.libraries(),
            additions.headerFolders(),
            fileCount,
            debug,
            profile,
            isForWeb)
        .toString();
  }
}
