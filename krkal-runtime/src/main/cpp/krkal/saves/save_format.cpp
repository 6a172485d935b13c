// The text of a saved world: words between white space, ending in a checksum of those words. Line
// ends do not count, so a file survives being checked out or opened on another system.
#include <charconv>

#include "krkal/saves/saved_world.h"

namespace krkal {
namespace {

constexpr std::string_view kSaveMagic = "krkal-save";
constexpr Word kSaveVersion = 2;
constexpr std::string_view kSpaces = " \t\r\n";
constexpr char kHexDigits[] = "0123456789ABCDEF";

// FNV-1a.
class Checksum {
 public:
  void add(std::string_view word) {
    for (char c : word) mix(static_cast<unsigned char>(c));
    mix(' ');
  }

  Word value() const { return value_; }

 private:
  void mix(unsigned char byte) { value_ = (value_ ^ byte) * 0x100000001B3u; }

  Word value_ = 0xCBF29CE484222325u;
};

// One direction of the file. A single description of the format then serves both.
class Archive {
 public:
  virtual void keyword(std::string_view word) = 0;
  virtual void number(Word& value) = 0;
  virtual void text(std::string& value) = 0;
  virtual void endLine() {}

  // Whether a list of this length can follow.
  virtual void expect(Word /*count*/) {}

  void numbers(std::initializer_list<Word*> values) {
    for (Word* value : values) number(*value);
  }

  void numbersSinceFormatTwo(std::initializer_list<Word*> values) {
    if (version >= 2) numbers(values);
  }

  template <typename T, typename Each>
  void list(std::vector<T>& items, Each each) {
    Word count = items.size();
    number(count);
    expect(count);
    items.resize(static_cast<std::size_t>(count));
    for (T& item : items) each(item);
  }

  void words(std::vector<Word>& values) {
    list(values, [&](Word& value) { number(value); });
  }

  template <typename T, typename Each>
  void section(std::string_view title, std::vector<T>& items, Each each) {
    endLine();
    keyword(title);
    list(items, [&](T& item) {
      endLine();
      each(item);
    });
  }

  Word version = kSaveVersion;
  Checksum checksum;

 protected:
  ~Archive() = default;
};

class SaveWriter final : public Archive {
 public:
  void keyword(std::string_view word) override {
    if (!output.empty() && output.back() != '\n') output += ' ';
    output += word;
    checksum.add(word);
  }

  void number(Word& value) override { keyword(std::to_string(value)); }

  void text(std::string& value) override {
    std::string word = "'";
    for (unsigned char byte : value) {
      if (byte > ' ' && byte <= '~' && byte != '%') {
        word += static_cast<char>(byte);
      } else {
        word += {'%', kHexDigits[byte / 16], kHexDigits[byte % 16]};
      }
    }
    keyword(word);
  }

  void endLine() override { output += '\n'; }

  std::string output;
};

class SaveReader final : public Archive {
 public:
  explicit SaveReader(std::string_view text) : rest_(text) {}

  void keyword(std::string_view word) override {
    if (next() != word) refuse("`" + std::string(word) + "` is missing");
  }

  void number(Word& value) override {
    if (!parse(next(), 10, value)) refuse("a number is missing");
  }

  void text(std::string& value) override {
    const std::string_view word = next();
    if (word[0] != '\'') refuse("a text is missing");
    for (std::size_t i = 1; i < word.size(); i += word[i] == '%' ? 3 : 1) {
      Word byte = static_cast<unsigned char>(word[i]);
      if (byte == '%' && !parse(word.substr(i + 1, 2), 16, byte)) refuse("an escape is not valid");
      value += static_cast<char>(byte);
    }
  }

  void expect(Word count) override {
    if (count > rest_.size() / 2) refuse("the file is too short for the list that starts here");
  }

  bool isAtEnd() const { return rest_.find_first_not_of(kSpaces) == std::string_view::npos; }

  [[noreturn]] void refuse(const std::string& what) const {
    throw BadSave{"it is damaged at line " + std::to_string(line_) + ": " + what};
  }

 private:
  static bool parse(std::string_view word, int base, Word& value) {
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value, base);
    return error == std::errc() && end == word.data() + word.size();
  }

  std::string_view next() {
    if (isAtEnd()) refuse("it ends too early");
    for (; kSpaces.find(rest_[0]) != std::string_view::npos; rest_.remove_prefix(1))
      line_ += rest_[0] == '\n';
    const std::string_view word = rest_.substr(0, rest_.find_first_of(kSpaces));
    rest_.remove_prefix(word.size());
    checksum.add(word);
    return word;
  }

  std::string_view rest_;
  std::size_t line_ = 1;
};

void transferNames(Archive& file, SavedWorld& world) {
  file.section("names", world.names, [&](std::string& name) { file.text(name); });
  file.section("made-names", world.madeNames, [&](SavedWorld::MadeName& made) {
    file.numbers({&made.name, &made.kind});
    file.text(made.shortText);
  });
  file.section("made-dependencies", world.dependencies, [&](SavedWorld::Dependency& link) {
    file.numbers({&link.parent, &link.child});
  });
}

void transferEnums(Archive& file, SavedWorld& world) {
  file.section("enums", world.enums, [&](SavedWorld::Enumeration& enumeration) {
    file.numbers({&enumeration.name, &enumeration.isFlags});
    file.list(enumeration.members, [&](SavedWorld::EnumMember& member) {
      file.numbers({&member.name, &member.value});
    });
  });
}

void transferHeap(Archive& file, SavedWorld& world) {
  file.section("classes", world.classes, [&](SavedWorld::Class& type) {
    file.number(type.name);
    file.list(type.variables, [&](SavedWorld::Variable& variable) {
      file.numbers({&variable.name, &variable.storage});
      file.numbersSinceFormatTwo({&variable.enumeration, &variable.isConstant});
    });
  });
  file.section("objects", world.objects, [&](SavedWorld::Object& object) {
    file.numbers({&object.type, &object.state});
    file.words(object.values);
  });
  file.section("arrays", world.arrays, [&](SavedWorld::Array& array) {
    file.numbers({&array.storage, &array.front, &array.room});
    file.words(array.values);
  });
  file.section("data-objects", world.dataObjects, [&](SavedWorld::DataObject& data) {
    file.numbers({&data.name, &data.object, &data.isNew});
  });
}

void transferMessages(Archive& file, SavedWorld& world) {
  file.section("call-sites", world.callSites, [&](SavedWorld::CallSite& call) {
    file.text(call.file);
    file.numbers({&call.line, &call.target});
    file.numbersSinceFormatTwo({&call.isAnswered});
    file.list(call.arguments, [&](SavedWorld::Argument& each) {
      file.numbers(
          {&each.name, &each.base, &each.dimensions, &each.constLevels, &each.objectClass});
      file.numbersSinceFormatTwo({&each.enumeration, &each.isAccepted});
    });
  });
  file.section("messages", world.messages, [&](SavedWorld::Message& message) {
    file.numbers({&message.queue, &message.due, &message.site, &message.receiver, &message.sender,
                  &message.selector});
    file.words(message.names);
    file.words(message.values);
  });
}

void transfer(Archive& file, SavedWorld& world) {
  file.endLine();
  file.keyword("world");
  file.numbers(
      {&world.turn, &world.time, &world.objectsMade, &world.newNames, &world.newDependencies});
  file.endLine();
  file.keyword("dice");
  file.number(world.dicePosition);
  file.words(world.dice);
  transferNames(file, world);
  if (file.version >= 2) transferEnums(file, world);
  transferHeap(file, world);
  transferMessages(file, world);
  file.endLine();
  file.keyword("end");
}

}  // namespace

std::string formatSave(SavedWorld& world) {
  SaveWriter file;
  file.keyword(kSaveMagic);
  file.number(file.version);
  transfer(file, world);
  file.keyword(std::to_string(file.checksum.value()));
  file.endLine();
  return std::move(file.output);
}

SavedWorld parseSave(std::string_view text) {
  const std::size_t start = text.find_first_not_of(kSpaces);
  if (start == std::string_view::npos) throw BadSave{"it is empty"};
  if (text.substr(start, kSaveMagic.size()) != kSaveMagic) {
    throw BadSave{"it is not a saved world, which is ASCII text that starts with `krkal-save`"};
  }
  SaveReader file(text);
  file.keyword(kSaveMagic);
  file.number(file.version);
  if (file.version > kSaveVersion) {
    throw BadSave{"it is in format " + std::to_string(file.version) +
                  ", which is newer than this game's " + std::to_string(kSaveVersion) +
                  "; build the game with a newer krkalc"};
  }
  SavedWorld world{};
  world.format = file.version;
  transfer(file, world);
  const Word actual = file.checksum.value();
  Word written = 0;
  file.number(written);
  if (written != actual || !file.isAtEnd()) throw BadSave{"it is damaged: its checksum is wrong"};
  checkRanges(world);
  return world;
}

}  // namespace krkal
