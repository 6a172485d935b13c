// The C API: the life of a world.
#include <algorithm>

#include "krkal/internal/api.h"
#include "krkal/internal/values.h"

krkal_world::krkal_world(const krkal_config& config, krkal::WorldOptions options)
    : config(config), engine(krkal::kProgram, std::move(options), *this) {}

krkal_world::~krkal_world() {
  engine.console.finish();
  for (int stream = 0; stream < 2; stream++) {
    if (!openLines[stream].empty()) config.on_line(config.user, openLines[stream].c_str(), stream);
  }
}

void krkal_world::write(krkal::Stream stream, std::string_view text) {
  if (config.on_line == nullptr) return Listener::write(stream, text);
  const bool isError = stream == krkal::Stream::kError;
  for (std::size_t end; (end = text.find('\n')) != std::string_view::npos;
       text.remove_prefix(end + 1)) {
    const std::string line = std::exchange(openLines[isError], {}).append(text.substr(0, end));
    config.on_line(config.user, line.c_str(), isError);
  }
  openLines[isError] += text;
}

void krkal_world::report(const krkal_problem& problem) {
  if (problem.is_error) lastError = problem.message;
  config.on_problem ? config.on_problem(config.user, &problem) : Listener::report(problem);
}

void krkal_world::mapChanged(krkal_map_event event, krkal::Object* object, krkal::Int x,
                             krkal::Int y) {
  if (config.on_map) config.on_map(config.user, event, krkal::api::outside(object), x, y);
}

namespace krkal::api {
namespace {

WorldOptions optionsFrom(const krkal_config& config) {
  WorldOptions options;
  options.seed = config.seed;
  options.services = config.services;
  options.buildFolder = "./";
  for (int i = 0; i < config.argument_count; i++) options.arguments.push_back(config.arguments[i]);
  if (config.stack_bytes) options.stackBytes = config.stack_bytes;
  if (config.memory_bytes) options.memoryBytes = config.memory_bytes;
  if (config.messages_per_turn) options.messagesPerTurn = config.messages_per_turn;
  return options;
}

krkal_status refuse(krkal_world& world, krkal_status status, const char* reason) noexcept {
  try {
    if (reason) world.lastError = reason;
  } catch (const std::bad_alloc&) {
    world.lastError.clear();
  }
  return status;
}

krkal_status transferFile(krkal_world* world, const char* path,
                          std::string (*transfer)(Engine&, const std::string&)) {
  return attempt(world, [&] {
    requireNoCallback(*world);
    require(path != nullptr, "the path is null");
    if (transfer == saveWorld)
      world->engine.hasExited ? requireStarted(*world) : requireRunning(*world);
    std::string problem = transfer(world->engine, path);
    if (problem.empty()) return;
    world->lastError = std::move(problem);
    throw Refusal{KRKAL_FILE_ERROR, nullptr};
  });
}

Word referenceIn(const krkal_value& value) {
  require(value.type.dimensions > 0 || value.type.base == KRKAL_OBJECT,
          "only objects and arrays can be held");
  return inside(value);
}

}  // namespace

krkal_status attempt(krkal_world* world, void (*work)(void*), void* argument) noexcept {
  if (world == nullptr) return KRKAL_BAD_ARGUMENT;
  const Engine& engine = world->engine;
  const std::uint64_t errors = engine.errorCount;
  const bool hadEnded = engine.hasEnded;
  try {
    work(argument);
  } catch (const Refusal& refusal) {
    return refuse(*world, refusal.status, refusal.reason);
  } catch (const std::bad_alloc&) {
    return refuse(*world, KRKAL_OUT_OF_MEMORY, "there is not enough memory");
  } catch (...) {
    return refuse(*world, KRKAL_SCRIPT_ERROR, "an exception was thrown");
  }
  if (engine.hasEnded && !hadEnded)
    return refuse(*world, KRKAL_ENDED, engine.hasExited ? "the program has exited" : nullptr);
  return engine.errorCount == errors ? KRKAL_OK : KRKAL_SCRIPT_ERROR;
}

extern "C" {

KRKAL_API uint32_t krkal_abi_version() { return KRKAL_ABI_VERSION; }

KRKAL_API krkal_world* krkal_create(const krkal_config* given) {
  // A host that was built with an older header has a shorter structure.
  krkal_config config{};
  config.seed = WorldOptions().seed;
  if (given) std::memcpy(&config, given, std::min(given->size, sizeof config));
  try {
    return new krkal_world(config, optionsFrom(config));
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

KRKAL_API void krkal_destroy(krkal_world* world) { delete world; }

KRKAL_API const char* krkal_last_error(const krkal_world* world) {
  return world ? world->lastError.c_str() : "the world is null";
}

KRKAL_API krkal_status krkal_start(krkal_world* world) {
  return attempt(world, [&] {
    require(world->engine.statics == nullptr, "the world has been started or loaded already",
            KRKAL_WRONG_STATE);
    world->engine.start();
  });
}

KRKAL_API krkal_status krkal_run_turn(krkal_world* world) {
  return attempt(world, [&] {
    requireNoCallback(*world);
    requireRunning(*world);
    world->engine.runTurn();
  });
}

KRKAL_API krkal_state krkal_get_state(const krkal_world* world) {
  if (world == nullptr) return {};
  const Engine& engine = world->engine;
  return {engine.turn,     engine.time,       engine.mailroom.hasPending(),
          engine.hasEnded, engine.exitStatus, engine.heap.liveBytes()};
}

KRKAL_API krkal_status krkal_save(krkal_world* world, const char* path) {
  return transferFile(world, path, saveWorld);
}

KRKAL_API krkal_status krkal_load(krkal_world* world, const char* path) {
  return transferFile(world, path, loadWorld);
}

KRKAL_API krkal_status krkal_hold(krkal_world* world, krkal_value reference) {
  return attempt(world, [&] {
    Hold& hold = world->engine.holds[referenceIn(reference)];
    hold = {storageOf(inside(reference.type)), hold.count + 1};
  });
}

KRKAL_API krkal_status krkal_release(krkal_world* world, krkal_value reference) {
  return attempt(world, [&] {
    const auto hold = world->engine.holds.find(referenceIn(reference));
    require(hold != world->engine.holds.end(), "it is not held");
    if (--hold->second.count == 0) world->engine.holds.erase(hold);
  });
}

KRKAL_API krkal_status krkal_collect(krkal_world* world) {
  return attempt(world, [&] {
    requireNoCallback(*world);
    collect(world->engine);
  });
}

}  // extern "C"
}  // namespace krkal::api
