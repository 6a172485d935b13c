#include "krkal/api/api_direct_calls.h"

namespace krkal::api {
namespace {

const Body& bodyOfDirectMethod(krkal_world& world, NameRef method) {
  if (world.directBodies.empty()) {
    for (const Body& body : world.engine.program.bodies) {
      if (isDirectMethod(body.method)) world.directBodies[body.method] = &body;
    }
  }
  const auto found = world.directBodies.find(method);
  require(found != world.directBodies.end(),
          "the program has no body for it; a direct method of the library is left out unless the "
          "program calls it");
  return *found->second;
}

void checkCount(List<Parameter> parameters, std::size_t count) {
  std::size_t least = parameters.count;
  while (least > 0 && parameters.items[least - 1].makeDefault) least--;
  if (count >= least && count <= parameters.count) return;
  const std::string range = least == parameters.count ? "" : std::to_string(least) + " to ";
  throw Refusal{"it takes " + range + std::to_string(parameters.count) +
                (range.empty() && least == 1 ? " argument" : " arguments") + ", not " +
                std::to_string(count)};
}

Word valueFor(const Parameter& parameter, const krkal_argument& argument, std::size_t index) {
  try {
    require(argument.name == nullptr, "the name must be NULL, since the method is direct");
    require(parameter.isRet || !argument.is_ret, "is_ret is set, but the parameter is not ret");
    require(!parameter.isRet || argument.is_ret, "is_ret must be set, since the parameter is ret");
    return convert(argument.value, parameter.type);
  } catch (const Refusal& refusal) {
    throw Refusal{"in arguments[" + std::to_string(index) + "], " + refusal.reason};
  }
}

}  // namespace

krkal_value callDirect(krkal_world& world, Object* receiver, NameRef method,
                       krkal_argument* arguments, std::size_t count) {
  const Body& body = bodyOfDirectMethod(world, method);
  if (receiver && cast(receiver, *body.owner) != receiver)
    throw Refusal{"it is a method of " + inWords(outside(body.owner))};
  checkCount(body.parameters, count);
  const Parameter* const parameters = body.parameters.items;
  std::vector<Word> values(body.parameters.count);
  for (std::size_t i = 0; i < count; i++) values[i] = valueFor(parameters[i], arguments[i], i);

  Engine& engine = world.engine;
  const Site site = engine.program.entrySite;
  const Collector::Locals locals(engine.collector, values);
  Word result = 0;
  engine.runScripts([&] {
    guarded(engine, [&] {
      for (std::size_t i = count; i < values.size(); i++)
        values[i] = parameters[i].makeDefault(engine);
      result = body.adaptor(deeper(engine, site),
                            {body.function, receiver, nullptr, site, values.data(), nullptr});
    });
  });
  for (std::size_t i = 0; i < count; i++) {
    if (parameters[i].isRet) arguments[i].value = lend(engine, values[i], parameters[i].type);
  }
  return lend(engine, result, *method->type);
}

}  // namespace krkal::api
