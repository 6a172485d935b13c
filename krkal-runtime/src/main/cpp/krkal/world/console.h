// The standard streams as a world sees them: text, where the listener and the system have bytes.
#ifndef KRKAL_WORLD_CONSOLE_H_
#define KRKAL_WORLD_CONSOLE_H_

#include "krkal/text/decoding.h"
#include "krkal/text/text.h"
#include "krkal/world/listener.h"

namespace krkal {

class Console {
 public:
  explicit Console(Listener& listener) : listener_(listener) {}

  void write(Stream stream, std::u16string_view text) {
    listener_.write(stream, encoderOf(stream).encode(text));
  }

  void writeLine(std::u16string_view text) {
    std::string line = output_.encode(text);
    line += output_.finish();
    listener_.write(Stream::kOutput, line += '\n');
  }

  // For a line that is UTF-8 already.
  void writeLine(const std::string& utf8) {
    listener_.write(Stream::kOutput, output_.finish() + utf8 + '\n');
  }

  // Writes out any half of a surrogate pair that is still waiting.
  void finish() {
    for (const Stream stream : {Stream::kOutput, Stream::kError}) {
      const std::string rest = encoderOf(stream).finish();
      if (!rest.empty()) listener_.write(stream, rest);
    }
  }

  StreamDecoder input{stdin};

 private:
  Utf8Encoder& encoderOf(Stream stream) { return stream == Stream::kError ? error_ : output_; }

  Listener& listener_;
  Utf8Encoder output_, error_;
};

}  // namespace krkal

#endif  // KRKAL_WORLD_CONSOLE_H_
