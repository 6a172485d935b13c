// The C API: calls, messages, and looking through what a world holds.
#include "krkal/internal/api.h"
#include "krkal/internal/census.h"
#include "krkal/internal/values.h"

namespace krkal::api {
namespace {

// A call as the runtime's general path takes it.
class HostCall {
 public:
  HostCall(krkal_world& world, Target target, NameRef selector, const krkal_argument* arguments,
           std::size_t count, const TypeInfo& result)
      : engine_(world.engine), returned_(count) {
    requireRunning(world);
    require(arguments != nullptr || count == 0, "the arguments are null");
    std::vector<Argument> described;
    operands_.push_back(box(selector));
    for (std::size_t i = 0; i < count; i++) {
      require(arguments[i].name != nullptr, "an argument has no name");
      const TypeInfo type = inside(arguments[i].value.type);
      const Word value = inside(arguments[i].value);
      store(&returned_[i], storageOf(type), value);
      described.push_back({inside(arguments[i].name), type, arguments[i].is_ret != 0});
      operands_.push_back(arguments[i].is_ret ? box(&returned_[i]) : value);
    }
    call_ = &engine_.callSites.get(target, std::move(described), result, engine_.program.entrySite);
  }

  Word run(Object* receiver, krkal_argument* arguments) {
    Word result = 0;
    engine_.runScripts([&] {
      guarded(engine_, [&] {
        result = callByName(engine_, *call_, receiver, nullptr, operands_.data(), call_->site);
      });
    });
    for (std::size_t i = 0; i < returned_.size(); i++) {
      const TypeInfo& type = call_->arguments.items[i].type;
      if (arguments[i].is_ret)
        arguments[i].value = outside(load(&returned_[i], storageOf(type)), type);
    }
    return result;
  }

  void post(Object* receiver, krkal_queue queue, Int delay) {
    for (const Argument& argument : call_->arguments)
      require(!argument.isRet, "a message has no ret arguments");
    operands_.insert(operands_.begin(), {box(call_), box(receiver), 0});
    engine_.mailroom.queueFor(queue, delay)
        .append(operands_.data(), operands_.data() + operands_.size());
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

Target targetOf(const krkal_object* receiver, NameRef method) {
  require(method != nullptr && method->kind == (receiver ? kSafeMethodKind : kStaticSafeMethodKind),
          receiver ? "the name is not that of a safe method"
                   : "the name is not that of a static safe method");
  return receiver ? Target::kObject : Target::kStatic;
}

// While the host looks through a list, nothing in it may be freed.
class Visit {
 public:
  explicit Visit(krkal_world& world) : world_(world) { world_.visits++; }
  ~Visit() { world_.visits--; }

 private:
  krkal_world& world_;
};

}  // namespace

extern "C" {

KRKAL_API krkal_status krkal_new(krkal_world* world, const krkal_name* class_name,
                                 krkal_argument* arguments, size_t count, krkal_object** made) {
  if (made) *made = nullptr;
  return attempt(world, [&] {
    require(class_name != nullptr && inside(class_name)->kind == kClassKind,
            "the name is not that of a class");
    const Word object = HostCall(*world, Target::kNew, inside(class_name), arguments, count, {})
                            .run(nullptr, arguments);
    if (made) *made = unbox<krkal_object*>(object);
  });
}

KRKAL_API krkal_status krkal_call(krkal_world* world, krkal_object* receiver,
                                  const krkal_name* method, krkal_argument* arguments, size_t count,
                                  krkal_value* result) {
  if (result) *result = {};
  return attempt(world, [&] {
    const Target target = targetOf(receiver, inside(method));
    const TypeInfo type = result ? *inside(method)->type : TypeInfo{};
    const Word value = HostCall(*world, target, inside(method), arguments, count, type)
                           .run(inside(receiver), arguments);
    if (result) *result = outside(value, type);
  });
}

KRKAL_API krkal_status krkal_send(krkal_world* world, krkal_object* receiver,
                                  const krkal_name* method, const krkal_argument* arguments,
                                  size_t count, krkal_queue queue, int32_t delay) {
  return attempt(world, [&] {
    require(queue >= KRKAL_MESSAGE && queue <= KRKAL_TIMED, "there is no such queue");
    HostCall(*world, targetOf(receiver, inside(method)), inside(method), arguments, count, {})
        .post(inside(receiver), queue, delay);
  });
}

KRKAL_API krkal_status krkal_each_message(krkal_world* world,
                                          void (*visit)(void*, const krkal_message*), void* user) {
  return attempt(world, [&] {
    require(visit != nullptr, "the function is null");
    // Copied first, because the host may send while it looks.
    std::vector<krkal_message> messages;
    std::vector<krkal_argument> arguments;
    for (const Mailroom::Waiting& waiting : world->engine.mailroom.waiting()) {
      const CallSite& call = callSiteOf(waiting.message);
      const Word* operands = waiting.message + kFirstOperandWord;
      forEachArgument(call, operands,
                      [&](NameRef name, const Argument& argument, const Word* value) {
                        arguments.push_back({outside(name), outside(*value, argument.type), false});
                      });
      messages.push_back({outside(receiverOf(waiting.message)), outside(senderOf(waiting.message)),
                          outside(selectorOf(call, operands)), nullptr, call.arguments.count,
                          waiting.queue, waiting.due});
    }
    const Visit visiting(*world);
    const krkal_argument* next = arguments.data();
    for (krkal_message& message : messages) {
      message.arguments = std::exchange(next, next + message.count);
      visit(user, &message);
    }
  });
}

KRKAL_API krkal_status krkal_each_object(krkal_world* world, void (*visit)(void*, krkal_object*),
                                         void* user) {
  return attempt(world, [&] {
    require(visit != nullptr, "the function is null");
    requireStarted(*world);
    const Census census(world->engine, 0);
    const Visit visiting(*world);
    for (std::size_t i = 1; i < census.objects().size(); i++)
      visit(user, outside(census.objects()[i]));
  });
}

}  // extern "C"
}  // namespace krkal::api
