// One world, and the commands that work on it. Names are given by their _KSId_ spelling, and
// objects by their id, where 0 stands for the static variables.
#ifndef KRKAL_VIEWER_SESSION_H_
#define KRKAL_VIEWER_SESSION_H_

#include <cstdlib>
#include <optional>
#include <vector>

#include "viewer/describe.h"
#include "viewer/map_mirror.h"
#include "viewer/stage_mirror.h"

namespace viewer {

using Words = std::vector<std::string>;

// Where the program's text goes. Among the replies, a line shows only once it has its end.
enum class Printing { kAmongReplies, kToStandardStreams };

class Session {
 public:
  Session(krkal_config config, std::FILE* out, Printing printing = Printing::kAmongReplies)
      : out_(out) {
    config.user = this;
    config.on_line = [](void* user, const char* line, int isError) {
      static_cast<Session*>(user)->log(Json::object()
                                           .add("kind", quote(isError ? "stderr" : "output"))
                                           .add("text", quote(line)));
    };
    if (printing == Printing::kToStandardStreams) config.on_line = nullptr;
    config.on_problem = [](void* user, const krkal_problem* problem) {
      Json line = Json::object();
      line.add("kind", quote(problem->is_error ? "error" : "warning"))
          .add("text", quote(problem->message))
          .add("stack", quote(problem->call_stack));
      static_cast<Session*>(user)->log(line.add("code", quote(problem->code))
                                           .add("file", quote(problem->file))
                                           .add("line", problem->line));
    };
    config.on_map = [](void* user, krkal_map_event event, krkal_object* object, int32_t x,
                       int32_t y) {
      Session& self = *static_cast<Session*>(user);
      self.map_.follow(event, object, x, y);
      if (event == KRKAL_MAP_CLEARED && self.stage_) self.stage_->forgetTheWorld();
    };
    world_ = krkal_create(&config);
    if (world_ && krkal::hasStage(world_->engine)) stage_.emplace(world_);
  }

  ~Session() { krkal_destroy(world_); }

  void answer(const Words& words) {
    words_ = &words;
    next_ = 0;
    lines_ = 0;
    Json reply = Json::object();
    try {
      perform(word(), reply);
    } catch (const Refusal& refusal) {
      reply.add("error", quote(refusal.reason));
    }
    const krkal_state state = krkal_get_state(world_);
    reply.add("turn", state.turn).add("time", state.milliseconds).add("ended", state.has_ended);
    reply.add("turnMilliseconds", krkal_turn_milliseconds(world_)).add("waiting", isWaiting());
    reply.add("liveBytes", static_cast<long long>(state.live_bytes))
        .add("droppedLines", lines_ > kMostLines ? lines_ - kMostLines : 0);
    send(reply);
  }

 private:
  static constexpr long long kMostLines = 500;

  struct Refusal {
    std::string reason;
  };

  void perform(const std::string& verb, Json& reply) {
    if (verb == "start") return check(krkal_start(world_));
    if (verb == "load") return check(krkal_load(world_, word().c_str()));
    if (verb == "save") return check(krkal_save(world_, word().c_str()));
    if (verb == "collect") return check(krkal_collect(world_));
    if (verb == "resend") return forgetWhatWasSent();
    if (verb == "turns") return runTurns(number());
    if (verb == "set") return set();
    if (verb == "call") return call();
    if (verb == "place") return place();
    if (verb == "key") return key();
    if (verb == "pointer") return pointer();
    if (verb == "frame") {
      reply.add("map", map_.changes(world_));
      if (stage_) reply.add("stage", stage_->changes());
    } else if (verb == "inspect") {
      reply.add("object", Describer(world_).object(object()));
    } else if (verb == "census") {
      reply.add("census", Describer(world_).census());
    } else {
      throw Refusal{"there is no such command"};
    }
  }

  void forgetWhatWasSent() {
    map_.forgetWhatWasSent();
    if (stage_) stage_->forgetWhatWasSent();
  }

  bool isWaiting() const { return stage_ && stage_->isWaitingForPlayer(); }

  void runTurns(int count) {
    while (count-- > 0 && !isWaiting() && krkal_run_turn(world_) != KRKAL_ENDED) continue;
  }

  // set OBJECT VARIABLE COUNT INDEX... KIND VALUE, where the kind `count` resizes an array.
  void set() {
    krkal_object* owner = object();
    const krkal_name* variable = name();
    krkal_value array{}, current{};
    std::size_t index = 0;
    check(krkal_get(world_, owner, variable, &current));
    for (int levels = number(); levels > 0; levels--) {
      array = current;
      index = static_cast<std::size_t>(number());
      check(krkal_array_get(world_, array, index, &current));
    }
    const std::string kind = word();
    if (kind == "count" && !current.as.array)
      check(krkal_new_array(world_, current.type, &current));
    if (kind == "count")
      check(krkal_array_resize(world_, current, static_cast<std::size_t>(number())));
    const krkal_value changed = kind == "count" ? current : value(kind);
    check(array.type.dimensions > 0 ? krkal_array_set(world_, array, index, changed)
                                    : krkal_set(world_, owner, variable, changed));
  }

  // call OBJECT METHOD [PARAMETER KIND VALUE]...
  void call() {
    krkal_object* receiver = object();
    const krkal_name* method = name();
    std::vector<krkal_argument> arguments;
    while (next_ < words_->size()) arguments.push_back({name(), value(word()), false});
    check(krkal_call(world_, receiver, method, arguments.data(), arguments.size(), nullptr));
  }

  // place CLASS X Y
  void place() {
    krkal_object* made = nullptr;
    check(krkal_new(world_, name(), nullptr, 0, &made));
    if (made == nullptr) return;
    krkal_argument arguments[] = {{find("@Map.Put.obj"), krkal_object_value(made), false},
                                  {find("@Map.Put.x"), krkal_int(number()), false},
                                  {find("@Map.Put.y"), krkal_int(number()), false}};
    check(krkal_call(world_, nullptr, find("@Map.Put"), arguments, std::size(arguments), nullptr));
  }

  // key METHOD KEY [CODE]
  void key() {
    const std::string method = word();
    if (stage_ && method == "@KeyPressed") return keyOfStage("_KSID_Keys__M_Press");
    if (stage_ && method == "@KeyReleased") return keyOfStage("_KSID_Keys__M_Release");
    const krkal_argument argument{find(method + ".key"), krkal_string(world_, word().c_str()),
                                  false};
    check(krkal_send(world_, nullptr, find(method), &argument, 1, KRKAL_MESSAGE, 0));
  }

  // The stage notes the key at once, and sends the message itself.
  void keyOfStage(const std::string& method) {
    std::vector<krkal_argument> arguments{{find(method + "__M_key"), value("text"), false}};
    if (next_ < words_->size())
      arguments.push_back({find(method + "__M_code"), value("text"), false});
    check(krkal_call(world_, nullptr, find(method), arguments.data(), arguments.size(), nullptr));
  }

  // pointer move X Y, or pointer press|release X Y BUTTON
  void pointer() {
    const std::string gesture = word();
    const char* verb = gesture == "press" ? "Press" : gesture == "release" ? "Release" : "Move";
    if (!stage_) return;
    const std::string method = std::string("_KSID_Pointer__M_") + verb;
    std::vector<krkal_argument> arguments{{find(method + "__M_x"), value("real"), false},
                                          {find(method + "__M_y"), value("real"), false}};
    if (gesture != "move") arguments.push_back({find(method + "__M_button"), value("int"), false});
    check(krkal_call(world_, nullptr, find(method), arguments.data(), arguments.size(), nullptr));
  }

  krkal_value value(const std::string& kind) {
    if (kind == "int") return krkal_int(number());
    if (kind == "text") return krkal_string(world_, word().c_str());
    if (kind == "name") return krkal_name_value(name());
    if (kind == "object") return krkal_object_value(object());
    if (kind != "real") return {{KRKAL_NULL, 0, 0, nullptr}, {}};
    double real = 0;
    if (!krkal::readDouble(word(), real)) throw Refusal{"that is not a number"};
    return krkal_double(real);
  }

  const std::string& word() {
    if (next_ == words_->size()) throw Refusal{"the command is incomplete"};
    return (*words_)[next_++];
  }

  int number() {
    const char* text = word().c_str();
    char* end = nullptr;
    const long long parsed = std::strtoll(text, &end, 10);
    if (end == text || *end != 0 || parsed != static_cast<int>(parsed))
      throw Refusal{"that is not an int"};
    return static_cast<int>(parsed);
  }

  const krkal_name* name() { return find(word()); }

  const krkal_name* find(const std::string& text) {
    const krkal_name* found = krkal_find_name(world_, text.c_str());
    if (found == nullptr) throw Refusal{"the game has no name " + text};
    return found;
  }

  // Found anew each time, so that looking at an object does not keep it alive.
  krkal_object* object() {
    const auto id = static_cast<std::uint32_t>(number());
    krkal_object* found = nullptr;
    if (id == 0) return found;
    eachObject(world_,
               [&](krkal_object* each) { found = krkal_object_id(each) == id ? each : found; });
    if (found == nullptr) throw Refusal{"object " + std::to_string(id) + " is gone"};
    return found;
  }

  // An error in a script has been reported to the console already.
  void check(krkal_status status) {
    if (status != KRKAL_OK && status != KRKAL_SCRIPT_ERROR) throw Refusal{krkal_last_error(world_)};
  }

  void log(const std::string& line) {
    if (lines_++ < kMostLines) send(Json::object().add("console", line));
  }

  void send(const std::string& json) {
    std::fprintf(out_, "%s\n", json.c_str());
    std::fflush(out_);
  }

  std::FILE* out_;
  krkal_world* world_;
  MapMirror map_;
  std::optional<StageMirror> stage_;
  const Words* words_ = nullptr;
  std::size_t next_ = 0;
  long long lines_ = 0;
};

}  // namespace viewer

#endif  // KRKAL_VIEWER_SESSION_H_
