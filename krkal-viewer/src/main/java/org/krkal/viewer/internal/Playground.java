package org.krkal.viewer.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Doubles;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.viewer.playlist.Playlist;

/**
 * The running game and its controls. One thread talks to the game, so commands fall between turns.
 */
public final class Playground {
  private static final int USUAL_TURN_MILLISECONDS = 33;
  private static final double FASTEST = 64;
  private static final int PATIENCE_SECONDS = 3;

  /** The commands that the page may give the game directly. */
  private static final ImmutableSet<String> GAME_COMMANDS =
      ImmutableSet.of("inspect", "census", "set", "call", "place", "key", "pointer", "collect");

  private final ScheduledExecutorService conductor =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("krkalc-play").build());
  private final boolean hasPlaylist;
  private final Events events;
  private final Console console = new Console();
  private volatile PlaySettings settings;
  private volatile Assets assets;
  private volatile Build build;
  private volatile Optional<Game> game = Optional.empty();
  private volatile Optional<Game> starting = Optional.empty();
  private volatile boolean isRunning = true;
  private volatile boolean isBuilding;
  private volatile boolean hasEnded;

  /** While another program may follow this one, the page is not told of its end. */
  private volatile boolean mayBeFollowed;

  private volatile Runnable endListener = () -> {};

  private volatile List<JsonNode> buildProblems = List.of();
  private volatile double speed = 1;
  private final AtomicInteger builds = new AtomicInteger();
  private int turnMilliseconds = USUAL_TURN_MILLISECONDS;

  /** Something to do between turns. */
  @FunctionalInterface
  private interface Step {
    JsonNode take() throws IOException;
  }

  /** A playground for the first build. */
  public Playground(PlaySettings settings, Build build, Events events, boolean hasPlaylist) {
    this.hasPlaylist = hasPlaylist;
    this.settings = settings;
    this.build = build;
    this.events = events;
    this.assets = settings.assets();
  }

  /** Starts the game. Only a saved world that cannot be loaded is a failure. */
  public void begin(List<Diagnostic> warnings) throws IOException {
    warnings.forEach(warning -> console.add(Console.describe(warning)));
    if (settings.load().isPresent()) {
      replaceGame(build, "load", settings.load().get());
    } else {
      conductor.execute(() -> attempt(() -> replaceGame(build, "start")));
    }
    scheduleTick(new Pacer(System.nanoTime()));
  }

  /** Each tick plans the next, so that a slow game never has a backlog of them before a command. */
  private void scheduleTick(Pacer pacer) {
    long delay = pacer.delay(System.nanoTime());
    var unused = conductor.schedule(() -> tick(pacer), delay, TimeUnit.NANOSECONDS);
  }

  private void tick(Pacer pacer) {
    int turns = pacer.tick(System.nanoTime(), turnMilliseconds, isRunning ? speed : 0);
    if (turns > 0 && game.isPresent()) {
      attempt(() -> advance(turns));
    }
    List<JsonNode> lines = console.take(false);
    if (!lines.isEmpty()) {
      events.publish("console", lines);
    }
    scheduleTick(pacer);
  }

  Build build() {
    return build;
  }

  Assets assets() {
    return assets;
  }

  void assetsChanged() {
    events.publish("pictures", Map.of());
  }

  /** Sends everything again, for a page that has just connected. */
  void greet() {
    publishStatus();
    conductor.execute(
        () -> {
          events.publish("history", console.take(true));
          if (game.isPresent()) {
            attempt(() -> show(current().ask("resend")));
          }
        });
  }

  /** Carries out a command of the page. The reply has an {@code error} if it failed. */
  JsonNode command(List<String> words) {
    String verb = words.get(0);
    switch (verb) {
      case "run", "pause", "step" -> isRunning = verb.equals("run");
      case "speed" ->
          speed =
              words.stream()
                  .skip(1)
                  .findFirst()
                  .map(Doubles::tryParse)
                  .filter(wanted -> wanted > 0 && wanted <= FASTEST)
                  .orElse(1.0);
      case "restart", "load" -> stopIfStuck();
      default -> {}
    }
    if (!GAME_COMMANDS.contains(verb)) {
      publishStatus();
    }
    return await(CompletableFuture.supplyAsync(() -> attempt(() -> perform(words)), conductor));
  }

  private JsonNode perform(List<String> words) throws IOException {
    return switch (words.get(0)) {
      case "run", "pause", "speed" -> JsonNodeFactory.instance.objectNode();
      case "step" -> advance(1);
      case "restart" -> replaceGame(build, "start");
      case "load" -> replaceGame(build, "load", settings.saveFile());
      case "save" -> {
        JsonNode reply = current().ask("save", settings.saveFile());
        console.add("note", "saved to " + settings.saveFile());
        yield reply;
      }
      case "inspect", "census", "key", "pointer" -> current().ask(words.toArray());
      default -> {
        if (!GAME_COMMANDS.contains(words.get(0))) {
          throw new Game.Refusal("there is no such command");
        }
        yield show(current().ask(words.toArray()));
      }
    };
  }

  private JsonNode advance(int turns) throws IOException {
    return show(current().ask("turns", turns));
  }

  private JsonNode show(JsonNode reply) throws IOException {
    JsonNode frame = current().ask("frame");
    turnMilliseconds = frame.path("turnMilliseconds").asInt(USUAL_TURN_MILLISECONDS);
    hasEnded = frame.path("ended").asBoolean();
    if (awaitsNext() && frame instanceof ObjectNode fields) {
      fields.put("ended", 0);
      endListener.run();
    }
    events.publish("frame", frame);
    return reply;
  }

  private Game current() throws IOException {
    return game.orElseThrow(() -> new Game.Refusal("the game is not running; restart it"));
  }

  /** Begins a world in a new process. If that fails, the old one goes on. */
  @CanIgnoreReturnValue
  private JsonNode replaceGame(Build next, Object... beginning) throws IOException {
    Game fresh = new Game(next, settings, console);
    starting = Optional.of(fresh);
    JsonNode reply;
    try {
      reply = fresh.ask(beginning);
    } catch (IOException failure) {
      fresh.stop();
      console.add("error", String.valueOf(failure.getMessage()));
      throw new Game.Refusal(String.valueOf(failure.getMessage()));
    }
    game.ifPresent(Game::stop);
    game = Optional.of(fresh);
    hasEnded = false;
    mayBeFollowed = hasPlaylist;
    publishStatus();
    return show(reply);
  }

  void buildStarted() {
    isBuilding = true;
    publishStatus();
  }

  void buildFailed(List<JsonNode> problems) {
    buildProblems = problems;
    isBuilding = false;
    publishStatus();
  }

  /** Moves the world over to new code. A game that has crashed or ended starts afresh. */
  void buildSucceeded(Build next, List<Diagnostic> warnings) {
    finishBuild(warnings, () -> carryOver(next));
  }

  /** Whether the program has ended, and nobody has said yet what follows it. */
  boolean awaitsNext() {
    return hasEnded && mayBeFollowed;
  }

  /** Has {@code listener} called when {@link #awaitsNext} becomes true, and perhaps again. */
  void onEnd(Runnable listener) {
    endListener = listener;
  }

  /** Starts another program in place of one that has ended. */
  void play(Playlist.Entry entry, Build next, List<Diagnostic> warnings) {
    finishBuild(
        warnings,
        () -> {
          mayBeFollowed = false;
          settings = settings.playing(entry);
          assets = settings.assets();
          build = next;
          return replaceGame(next, "start");
        });
  }

  /** Lets the page know of the end. */
  void nothingFollows(List<JsonNode> problems) {
    mayBeFollowed = false;
    buildFailed(problems);
    conductor.execute(() -> attempt(() -> advance(0)));
  }

  void log(List<JsonNode> lines) {
    lines.forEach(console::add);
  }

  private void finishBuild(List<Diagnostic> warnings, Step change) {
    warnings.forEach(warning -> console.add(Console.describe(warning)));
    CompletableFuture<JsonNode> moved =
        CompletableFuture.supplyAsync(() -> attempt(change), conductor);
    while (!moved.isDone() && !Thread.currentThread().isInterrupted()) {
      await(moved);
      stopIfStuck(game);
    }
    builds.incrementAndGet();
    buildFailed(List.of());
  }

  private JsonNode carryOver(Build next) throws IOException {
    build = next;
    if (game.isEmpty() || current().ask("turns", 0).path("ended").asBoolean()) {
      return replaceGame(next, "start");
    }
    Path world = settings.request().folder().resolve("carried-over.save");
    current().ask("save", world);
    JsonNode reply = replaceGame(next, "load", world);
    console.add("note", "rebuilt; the world goes on with the new code");
    return reply;
  }

  @CanIgnoreReturnValue
  private JsonNode attempt(Step step) {
    try {
      return step.take();
    } catch (Game.Refusal refusal) {
      return failure(refusal.getMessage());
    } catch (IOException crash) {
      game = Optional.empty();
      console.add("error", String.valueOf(crash.getMessage()));
      publishStatus();
      return failure(crash.getMessage());
    }
  }

  @CanIgnoreReturnValue
  private static JsonNode await(CompletableFuture<JsonNode> reply) {
    return reply
        .copy()
        .completeOnTimeout(
            failure("the game is busy; restart it if its turn never ends"),
            PATIENCE_SECONDS,
            TimeUnit.SECONDS)
        .join();
  }

  private static JsonNode failure(@Nullable String reason) {
    return JsonNodeFactory.instance.objectNode().put("error", reason);
  }

  private void stopIfStuck() {
    stopIfStuck(game);
    stopIfStuck(starting);
  }

  private static void stopIfStuck(Optional<Game> process) {
    process.filter(Game::isStuck).ifPresent(Game::stop);
  }

  private synchronized void publishStatus() {
    events.publish(
        "status",
        Map.of(
            "running",
            isRunning,
            "alive",
            game.isPresent(),
            "speed",
            speed,
            "building",
            isBuilding,
            "problems",
            buildProblems,
            "builds",
            builds.get()));
  }

  /** Ends the game's process. */
  public void stop() {
    conductor.shutdownNow();
    starting.ifPresent(Game::stop);
    game.ifPresent(Game::stop);
  }
}
