// The C API: the life of a world.
#include <algorithm>

#include "krkal/api/api.h"
#include "krkal/memory/values.h"

template <typename... Parameters, typename... Values>
void krkal_world::callHost(void (*callback)(void*, Parameters...), Values... values) {
  const krkal::api::InCallback running(*this);
  callback(config.user, values...);
  engine.unwindIfEnded();
}

krkal_world::krkal_world(const krkal_config& config, krkal::WorldOptions options)
    : config(config), engine(krkal::theProgram(), std::move(options), *this) {}

krkal_world::~krkal_world() {
  engine.console.finish();
  for (int stream = 0; stream < 2; stream++) {
    const std::string line = std::exchange(openLines[stream], {});
    if (!line.empty()) callHost(config.on_line, line.c_str(), stream);
  }
}

void krkal_world::write(krkal::Stream stream, std::string_view text) {
  if (config.on_line == nullptr) return Listener::write(stream, text);
  const bool isError = stream == krkal::Stream::kError;
  for (std::size_t end; (end = text.find('\n')) != std::string_view::npos;
       text.remove_prefix(end + 1)) {
    const std::string line = std::exchange(openLines[isError], {}).append(text.substr(0, end));
    callHost(config.on_line, line.c_str(), isError);
  }
  openLines[isError] += text;
}

void krkal_world::report(const krkal_problem& problem) {
  if (problem.is_error) {
    lastError = problem.message;
    lastProblem = std::string(problem.file) + ':' + std::to_string(problem.line) + ": " + lastError;
  }
  config.on_problem ? callHost(config.on_problem, &problem) : Listener::report(problem);
}

void krkal_world::mapChanged(krkal_map_event event, krkal::Object* object, krkal::Int x,
                             krkal::Int y) {
  if (config.on_map) callHost(config.on_map, event, krkal::api::lend(engine, object), x, y);
}

namespace krkal::api {
namespace {

WorldOptions optionsFrom(const krkal_config& config) {
  WorldOptions options;
  options.seed = config.seed;
  options.services = config.services;
  options.buildFolder = "./";
  for (int i = 0; i < config.argument_count; i++) options.arguments.push_back(config.arguments[i]);
  options.stackBytes = config.stack_bytes;
  if (config.memory_bytes) options.memoryBytes = config.memory_bytes;
  if (config.messages_per_turn) options.messagesPerTurn = config.messages_per_turn;
  return options;
}

bool hasAllArguments(const krkal_config& config) {
  if (config.argument_count <= 0) return true;
  return config.arguments != nullptr &&
         std::count(config.arguments, config.arguments + config.argument_count, nullptr) == 0;
}

// Sets the last error to `before`, the request and `reason`.
krkal_status fail(krkal_world& world, const Attempt& call, krkal_status status, const char* before,
                  const char* reason) noexcept {
  try {
    world.lastError = before + call.describe(call.request) + ": " + reason;
  } catch (const std::bad_alloc&) {
    world.lastError.clear();
  }
  return status;
}

krkal_status transferFile(krkal_world* world, const char* verb, const char* path,
                          std::string (*transfer)(Engine&, const std::string&)) {
  std::string problem;
  const auto request = [&] { return verb + inWords(path); };
  const krkal_status status = attempt(world, request, [&] {
    requireNoCallback(*world);
    require(path != nullptr, "a path is needed");
    if (transfer == saveWorld)
      world->engine.hasExited ? requireStarted(*world) : requireRunning(*world);
    problem = transfer(world->engine, path);
  });
  if (problem.empty()) return status;
  // It names the file and what was to be done with it.
  world->lastError = std::move(problem);
  return KRKAL_FILE_ERROR;
}

Word referenceIn(const krkal_value& value) {
  require(value.type.dimensions > 0 || value.type.base == KRKAL_OBJECT,
          "only objects and arrays can be held");
  return inside(value);
}

}  // namespace

void requireName(const krkal_world& world, const krkal_name* name, std::string_view role) {
  if (name != nullptr) return;
  std::string reason = "the name of " + std::string(role) + " is NULL";
  if (!world.missingName.empty())
    reason += "; krkal_find_name last failed for " + world.missingName;
  throw Refusal{reason};
}

krkal_status attempt(krkal_world* world, const Attempt& call) noexcept {
  if (world == nullptr) return KRKAL_BAD_ARGUMENT;
  const Engine& engine = world->engine;
  const std::uint64_t errors = engine.errorCount;
  const bool hadEnded = engine.hasEnded;
  try {
    call.run(call.work);
  } catch (const Refusal& refusal) {
    return fail(*world, call, refusal.status, "cannot ", refusal.reason.c_str());
  } catch (const std::bad_alloc&) {
    return fail(*world, call, KRKAL_OUT_OF_MEMORY, "cannot ", "there is not enough memory");
  } catch (...) {
    return fail(*world, call, KRKAL_SCRIPT_ERROR, "cannot ", "a callback threw an exception");
  }
  if (engine.hasEnded && !hadEnded) {
    return fail(*world, call, KRKAL_ENDED, "the program ended when asked to ",
                engine.hasExited ? "it has exited" : world->lastProblem.c_str());
  }
  if (engine.errorCount == errors) return KRKAL_OK;
  return fail(*world, call, KRKAL_SCRIPT_ERROR, "the program met an error when asked to ",
              world->lastProblem.c_str());
}

extern "C" {

KRKAL_API uint32_t krkal_abi_version() { return KRKAL_ABI_VERSION; }

KRKAL_API krkal_world* krkal_create(const krkal_config* given) {
  // A host that was built with an older header has a shorter structure.
  krkal_config config{};
  config.seed = WorldOptions().seed;
  if (given) std::memcpy(&config, given, std::min(given->size, sizeof config));
  if (!hasAllArguments(config)) return nullptr;
  try {
    return new krkal_world(config, optionsFrom(config));
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

KRKAL_API void krkal_destroy(krkal_world* world) {
  const auto request = [] { return "destroy the world"; };
  if (attempt(world, request, [&] { requireNoCallback(*world); }) == KRKAL_OK) delete world;
}

KRKAL_API const char* krkal_last_error(const krkal_world* world) {
  if (world) return world->lastError.c_str();
  return "the world is NULL; krkal_create gives that if memory is short or an argument is NULL";
}

KRKAL_API krkal_status krkal_start(krkal_world* world) {
  const auto request = [] { return "start the world"; };
  return attempt(world, request, [&] {
    requireNoCallback(*world);
    require(world->engine.statics == nullptr, "it has been started or loaded already",
            KRKAL_WRONG_STATE);
    world->engine.start();
  });
}

KRKAL_API krkal_status krkal_run_turn(krkal_world* world) {
  const auto request = [] { return "run a turn"; };
  return attempt(world, request, [&] {
    requireNoCallback(*world);
    requireRunning(*world);
    world->engine.runTurn();
  });
}

KRKAL_API int32_t krkal_turn_milliseconds(const krkal_world* world) {
  return world ? static_cast<int32_t>(world->engine.turnMilliseconds) : 0;
}

KRKAL_API krkal_state krkal_get_state(const krkal_world* world) {
  if (world == nullptr) return {};
  const Engine& engine = world->engine;
  return {engine.turn,     engine.time,       engine.mailroom.hasPending(),
          engine.hasEnded, engine.exitStatus, engine.heap.liveBytes()};
}

KRKAL_API krkal_status krkal_save(krkal_world* world, const char* path) {
  return transferFile(world, "save to ", path, saveWorld);
}

KRKAL_API krkal_status krkal_load(krkal_world* world, const char* path) {
  return transferFile(world, "load ", path, loadWorld);
}

KRKAL_API krkal_status krkal_hold(krkal_world* world, krkal_value reference) {
  const auto request = [&] { return "hold " + inWords(reference); };
  return attempt(world, request, [&] {
    const Word held = referenceIn(reference);
    world->engine.collector.outside.hold(storageOf(inside(reference.type)), held);
  });
}

KRKAL_API krkal_status krkal_release(krkal_world* world, krkal_value reference) {
  const auto request = [&] { return "release " + inWords(reference); };
  return attempt(world, request, [&] {
    const Word held = referenceIn(reference);
    require(world->engine.collector.outside.release(held), "it is not held");
    world->engine.collector.outside.lend(storageOf(inside(reference.type)), held);
  });
}

KRKAL_API krkal_status krkal_collect(krkal_world* world) {
  const auto request = [] { return "collect garbage"; };
  return attempt(world, request, [&] {
    requireNoCallback(*world);
    world->engine.collector.outside.endLoans();
    world->engine.collector.collect();
  });
}

}  // extern "C"
}  // namespace krkal::api
