// The C API: calls, messages, and looking through what a world holds.
#include "krkal/api/api.h"
#include "krkal/api/api_direct_calls.h"
#include "krkal/call_stack.h"
#include "krkal/memory/reachable.h"
#include "krkal/memory/values.h"

namespace krkal::api {
namespace {

Word valueOf(const krkal_argument& argument) {
  try {
    return inside(argument.value);
  } catch (const Refusal& refusal) {
    throw Refusal{"in the argument " + inWords(argument.name) + ", " + refusal.reason};
  }
}

void requireCallable(const krkal_world& world, const krkal_argument* arguments, std::size_t count) {
  requireRunning(world);
  require(arguments != nullptr || count == 0, "the arguments are NULL, but their count is not 0");
}

// A call as the runtime's general path takes it.
class HostCall {
 public:
  HostCall(krkal_world& world, Target target, NameRef selector, const krkal_argument* arguments,
           std::size_t count, const TypeInfo& result)
      : engine_(world.engine), returned_(count) {
    requireCallable(world, arguments, count);
    std::vector<Argument> described;
    operands_.push_back(box(selector));
    for (std::size_t i = 0; i < count; i++) {
      if (arguments[i].name == nullptr)
        requireName(world, nullptr, "arguments[" + std::to_string(i) + "]");
      const Word value = valueOf(arguments[i]);
      const TypeInfo type = inside(arguments[i].value.type);
      store(&returned_[i], storageOf(type), value);
      described.push_back({inside(arguments[i].name), type, arguments[i].is_ret != 0});
      operands_.push_back(arguments[i].is_ret ? box(&returned_[i]) : value);
    }
    call_ = &engine_.callSites.get(target, std::move(described), result, engine_.program.entrySite);
  }

  Word run(Object* receiver, krkal_argument* arguments) {
    Word result = 0;
    const Collector::Locals returned(engine_.collector, returned_);
    engine_.runScripts([&] {
      guarded(engine_,
              [&] { result = callOnStack(engine_, *call_, receiver, nullptr, operands_.data()); });
    });
    for (std::size_t i = 0; i < returned_.size(); i++) {
      const TypeInfo& type = call_->arguments.items[i].type;
      if (arguments[i].is_ret)
        arguments[i].value = lend(engine_, load(&returned_[i], storageOf(type)), type);
    }
    return result;
  }

  void post(Object* receiver, krkal_queue queue, Int delay) {
    for (const Argument& argument : call_->arguments) {
      if (argument.isRet)
        throw Refusal{inWords(outside(argument.name)) + " cannot be ret in a message"};
    }
    operands_.insert(operands_.begin(), {box(call_), box(receiver), 0});
    engine_.mailroom.send(operands_, queue, delay);
  }

 private:
  // A variable of any type, for a ret argument.
  struct alignas(Word) Cell {
    unsigned char bytes[sizeof(Word)];
  };

  Engine& engine_;
  std::vector<Word> operands_;
  std::vector<Cell> returned_;
  const CallSite* call_;
};

Target targetOf(const krkal_world& world, const krkal_object* receiver, const krkal_name* method) {
  requireName(world, method, "the method");
  const std::uint16_t kind = inside(method)->kind;
  const bool isStatic = kind == kStaticSafeMethodKind || kind == kStaticDirectMethodKind;
  require(isStatic || kind == kSafeMethodKind || kind == kDirectMethodKind,
          "it is not a safe method or a direct one");
  require(receiver || isStatic, "it is not static, and the receiver is NULL");
  require(!receiver || !isStatic, "it is static, so the receiver must be NULL");
  return receiver ? Target::kObject : Target::kStatic;
}

}  // namespace

extern "C" {

KRKAL_API krkal_status krkal_new(krkal_world* world, const krkal_name* class_name,
                                 krkal_argument* arguments, size_t count, krkal_object** made) {
  if (made) *made = nullptr;
  const auto request = [&] { return "make an object of " + inWords(class_name); };
  return attempt(world, request, [&] {
    requireName(*world, class_name, "the class");
    require(inside(class_name)->kind == kClassKind, "it is not a class");
    const Word object = HostCall(*world, Target::kNew, inside(class_name), arguments, count, {})
                            .run(nullptr, arguments);
    if (made) *made = lend(world->engine, unbox<Object*>(object));
  });
}

KRKAL_API krkal_status krkal_call(krkal_world* world, krkal_object* receiver,
                                  const krkal_name* method, krkal_argument* arguments, size_t count,
                                  krkal_value* result) {
  if (result) *result = {};
  const auto request = [&] {
    return "call " + inWords(method) + (receiver ? " on " + inWords(receiver) : "");
  };
  return attempt(world, request, [&] {
    const Target target = targetOf(*world, receiver, method);
    if (isDirectMethod(inside(method))) {
      requireCallable(*world, arguments, count);
      const krkal_value value =
          callDirect(*world, inside(receiver), inside(method), arguments, count);
      if (result) *result = value;
      return;
    }
    const TypeInfo type = result ? *inside(method)->type : TypeInfo{};
    const Word value = HostCall(*world, target, inside(method), arguments, count, type)
                           .run(inside(receiver), arguments);
    if (result) *result = lend(world->engine, value, type);
  });
}

KRKAL_API krkal_status krkal_send(krkal_world* world, krkal_object* receiver,
                                  const krkal_name* method, const krkal_argument* arguments,
                                  size_t count, krkal_queue queue, int32_t delay) {
  const auto request = [&] {
    return "send " + inWords(method) + (receiver ? " to " + inWords(receiver) : "");
  };
  return attempt(world, request, [&] {
    if (static_cast<unsigned>(queue) > KRKAL_TIMED)
      throw Refusal{std::to_string(queue) + " is not a krkal_queue"};
    const Target target = targetOf(*world, receiver, method);
    require(!isDirectMethod(inside(method)), "it is not a safe method");
    HostCall(*world, target, inside(method), arguments, count, {})
        .post(inside(receiver), queue, delay);
  });
}

KRKAL_API krkal_status krkal_each_message(krkal_world* world,
                                          void (*visit)(void*, const krkal_message*), void* user) {
  const auto request = [] { return "list the messages"; };
  return attempt(world, request, [&] {
    require(visit != nullptr, "`visit` is NULL");
    // Copied first, because the host may send while it looks.
    std::vector<krkal_message> messages;
    std::vector<krkal_argument> arguments;
    for (const Mailroom::Waiting& waiting : world->engine.mailroom.waiting()) {
      const CallSite& call = callSiteOf(waiting.message);
      const Word* operands = waiting.message + kFirstOperandWord;
      forEachArgument(
          call, operands, [&](NameRef name, const Argument& argument, const Word* value) {
            arguments.push_back({outside(name), lend(world->engine, *value, argument.type), false});
          });
      messages.push_back({lend(world->engine, receiverOf(waiting.message)),
                          lend(world->engine, senderOf(waiting.message)),
                          outside(selectorOf(call, operands)), nullptr, call.arguments.count,
                          waiting.queue, waiting.due});
    }
    const InCallback visiting(*world);
    const krkal_argument* next = arguments.data();
    for (krkal_message& message : messages) {
      message.arguments = std::exchange(next, next + message.count);
      visit(user, &message);
    }
  });
}

KRKAL_API krkal_status krkal_each_object(krkal_world* world, void (*visit)(void*, krkal_object*),
                                         void* user) {
  const auto request = [] { return "list the objects"; };
  return attempt(world, request, [&] {
    require(visit != nullptr, "`visit` is NULL");
    requireStarted(*world);
    const Reachable reachable(world->engine, 0);
    const InCallback visiting(*world);
    for (std::size_t i = 1; i < reachable.objects().size(); i++)
      visit(user, lend(world->engine, reachable.objects()[i]));
  });
}

}  // extern "C"
}  // namespace krkal::api
