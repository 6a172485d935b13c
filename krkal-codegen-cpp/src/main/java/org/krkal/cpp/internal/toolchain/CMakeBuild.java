package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.filesystem.AtomicFiles;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.internal.FileStamp;

/**
 * Has CMake build the folder's project, and copies the products to where a direct build puts them.
 *
 * @param compiler the one that krkalc would call; CMake may find one where there is none
 */
record CMakeBuild(Path cmake, Optional<CppCompiler> compiler, Environment environment)
    implements Builder {
  private static final String DRIVER = "/org/krkal/cpp/CMakeDriver.cmake";
  private static final String FORMAT = "krkalc cmake 1";
  private static final String CONFIGURATION = "Release";

  /** Messages are read back, so they must be English. A lingering MSBuild would hold the pipe. */
  private static final ImmutableMap<String, String> FOR_VISUAL_STUDIO =
      ImmutableMap.of("VSLANG", "1033", "MSBUILDDISABLENODEREUSE", "1");

  /** CMake reads these only for a new tree, or does not know that they change the products. */
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)CXX|CXXFLAGS|LDFLAGS|CMAKE_\\w+|CPATH|CPLUS_INCLUDE_PATH|LIBRARY_PATH|INCLUDE|LIB"
              + "|SDKROOT|MACOSX_DEPLOYMENT_TARGET");

  private static final Pattern PROGRESS = Pattern.compile("^(-- |\\[ *\\d+(%|/\\d+)])");

  @Override
  public String failure() {
    return "the build with CMake failed";
  }

  @Override
  public Result build(
      NativeProject project, Consumer<Path> watcher, BiConsumer<Integer, Integer> progress)
      throws IOException {
    UserFiles userFiles = new UserFiles(project, environment);
    Stream.of(programs(), userFiles.headers(), userFiles.libraries())
        .flatMap(List::stream)
        .forEach(watcher);
    List<Step> steps = new ArrayList<>();
    // A tree that was set up in another way is started anew. One that differs in less is told.
    List<String> wanted =
        List.of(
            settings(project),
            project.release() + " " + project.debug(),
            stamps(userFiles.libraries()));
    List<String> known = Notes.read(note(project), FORMAT).orElse(List.of());
    boolean isKept =
        !known.isEmpty()
            && known.get(0).equals(wanted.get(0))
            && Files.exists(productList(project));
    AtomicFiles.writeIfChanged(
        home(project).resolve("CMakeLists.txt"),
        BundledText.read(CMakeBuild.class, DRIVER).getBytes(UTF_8));
    if (!isKept || !known.equals(wanted)) {
      steps.add(tools -> configure(project, isKept, wanted, tools));
    }
    steps.add(tools -> complaintIn(tools.call(buildCommand(project))));
    try (Tools tools = new Tools(environment.with(FOR_VISUAL_STUDIO))) {
      StepRunner runner = new StepRunner(tools, steps.size(), progress);
      for (Step step : steps) {
        List<String> complaints = runner.run(List.of(step));
        if (!complaints.isEmpty()) {
          return new Result("", complaints);
        }
      }
    }
    return new Result(publish(project), List.of());
  }

  private static Path home(NativeProject project) {
    return project.objectFolder().resolve("cmake");
  }

  /** Its name is short, since Windows limits the length of the paths below it. */
  private static Path tree(NativeProject project) {
    return home(project).resolve("b");
  }

  private static Path note(NativeProject project) {
    return home(project).resolve("settings");
  }

  private static Path productList(NativeProject project) {
    return tree(project).resolve("products-" + CONFIGURATION + ".txt");
  }

  private List<Path> programs() {
    List<Path> programs = Lists.newArrayList(List.of(cmake));
    SearchPath path = SearchPath.of("PATH", environment);
    compiler.ifPresent(found -> programs.addAll(ProgramChain.of(found.command(), path).programs()));
    return programs;
  }

  private String settings(NativeProject project) {
    return new Fingerprint()
        .add(project.folder() + stamps(programs()) + choices())
        .addAll(Maps.filterKeys(environment.variables(), SETTING.asMatchPredicate()::test))
        .toString();
  }

  private static String stamps(List<Path> files) {
    Fingerprint stamps = new Fingerprint();
    files.forEach(file -> stamps.add(file + FileStamp.of(file).text()));
    return stamps.toString();
  }

  private Optional<String> configure(
      NativeProject project, boolean isKept, List<String> settings, Tools tools)
      throws IOException {
    Files.deleteIfExists(note(project));
    if (isKept) {
      // CMake does not link again for a change in a library that it knows only by name.
      for (Path product : products(project)) {
        Files.deleteIfExists(product);
      }
    } else if (Files.exists(tree(project))) {
      MoreFiles.deleteRecursively(tree(project), RecursiveDeleteOption.ALLOW_INSECURE);
    }
    Optional<String> complaint = complaintIn(tools.call(configureCommand(project)));
    if (complaint.isEmpty()) {
      Notes.write(note(project), FORMAT, settings);
    }
    return complaint.map(
        printed ->
            compiler.isPresent()
                ? printed
                : printed + "\nIf it found no C++ compiler, " + environment.host().installAdvice());
  }

  List<String> configureCommand(NativeProject project) {
    String separator = project.folder().getFileSystem().getSeparator();
    List<String> words = Lists.newArrayList(cmake.toString());
    words.addAll(List.of("-S", home(project).toString(), "-B", tree(project).toString()));
    words.add("-DKRKAL_FOLDER=" + project.folder().toString().replace(separator, "/"));
    words.add("-DKRKAL_RELEASE=" + project.release());
    words.add("-DKRKAL_DEBUG=" + project.debug());
    words.add("-DCMAKE_BUILD_TYPE=" + CONFIGURATION);
    words.addAll(choices());
    return words;
  }

  /** What CMake would not work out by itself. The user's own variables for CMake come first. */
  List<String> choices() {
    List<String> words = new ArrayList<>();
    if (environment.get("CMAKE_GENERATOR").isEmpty()) {
      generator().ifPresent(name -> words.addAll(List.of("-G", name)));
    }
    if (environment.get("CMAKE_TOOLCHAIN_FILE").isEmpty()
        && environment.host() != Platform.WINDOWS
        && compiler.filter(found -> found.target() == Platform.WINDOWS).isPresent()) {
      words.add("-DCMAKE_SYSTEM_NAME=Windows");
    }
    return words;
  }

  /** On Windows the default is Visual Studio, which needs no path but ignores {@code CXX}. */
  private Optional<String> generator() {
    SearchPath path = SearchPath.of("PATH", environment);
    boolean isWindows = environment.host() == Platform.WINDOWS;
    if (isWindows && compiler.isEmpty()) {
      return Optional.empty();
    }
    if (path.locate("ninja").isPresent()) {
      return Optional.of("Ninja");
    }
    if (!isWindows) {
      return Optional.empty();
    }
    return compiler.orElseThrow().takesMsvcFlags()
        ? path.locate("nmake").map(found -> "NMake Makefiles")
        : path.locate("mingw32-make").map(found -> "MinGW Makefiles");
  }

  private List<String> buildCommand(NativeProject project) {
    List<String> words = Lists.newArrayList(cmake.toString(), "--build", tree(project).toString());
    words.addAll(List.of("--config", CONFIGURATION));
    if (environment.get("CMAKE_BUILD_PARALLEL_LEVEL").isEmpty()) {
      words.addAll(List.of("--parallel", "" + Runtime.getRuntime().availableProcessors()));
    }
    if (!project.wantsLibrary()) {
      words.addAll(List.of("--target", "krkal_executable"));
    }
    return words;
  }

  private static Optional<String> complaintIn(Tools.Reply reply) {
    if (reply.status() == 0) {
      return Optional.empty();
    }
    String messages =
        reply.printed().lines().filter(PROGRESS.asPredicate().negate()).collect(joining("\n"));
    return Optional.of(new Tools.Reply(reply.program(), reply.status(), messages).complaint());
  }

  private static List<Path> products(NativeProject project) throws IOException {
    return Files.readAllLines(productList(project), UTF_8).stream()
        .map(tree(project)::resolve)
        .toList();
  }

  /** Gives the executable's name. */
  private String publish(NativeProject project) throws IOException {
    List<Path> products = products(project);
    String extension = MoreFiles.getFileExtension(products.get(0));
    String executable = project.title() + (extension.isEmpty() ? "" : "." + extension);
    try (Staging staging = new Staging(project, environment.host())) {
      boolean hasChanged = staging.publishCopy(products.get(0), executable);
      for (Path library : products.subList(1, products.size())) {
        String name = String.valueOf(library.getFileName());
        if (project.wantsLibrary()) {
          staging.publishCopy(library, name);
        } else if (hasChanged) {
          staging.withdraw(name);
        }
      }
    }
    return executable;
  }
}
