// words.kcp as a C++ expert would tune it: text is built in buffers that are used again, words are
// views, and the table is flat and holds its keys and counts in place.
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace {

class Tallies {
 public:
  int count(std::string_view word) {
    const std::size_t hash = std::hash<std::string_view>()(word);
    Slot& slot = find(word, hash);
    if (slot.count > 0) return ++slot.count;
    slot = {std::string(word), hash, 1};
    if (++size_ * 2 > slots_.size()) grow();
    return 1;
  }

  int size() const { return static_cast<int>(size_); }

 private:
  struct Slot {
    std::string word;
    std::size_t hash = 0;
    int count = 0;
  };

  Slot& find(std::string_view word, std::size_t hash) {
    for (std::size_t position = hash;; position++) {
      Slot& slot = slots_[position & (slots_.size() - 1)];
      if (slot.count == 0 || (slot.hash == hash && slot.word == word)) return slot;
    }
  }

  void grow() {
    std::vector<Slot> old(slots_.size() * 2);
    old.swap(slots_);
    for (Slot& slot : old) {
      if (slot.count > 0) find(slot.word, slot.hash) = std::move(slot);
    }
  }

  std::vector<Slot> slots_{8};
  std::size_t size_ = 0;
};

char* put(char* end, std::string_view text) { return end + text.copy(end, text.size()); }
char* put(char* end, int number) { return std::to_chars(end, end + 11, number).ptr; }

}  // namespace

int main() {
  constexpr std::string_view kKinds[] = {"wall", "door", "monster", "key", "treasure"};
  Tallies tallies;
  std::uint32_t seed = 1;
  int sum = 0;
  char key[64], line[256];
  for (int round = 0; round < 200000; round++) {
    char* lineEnd = line;
    for (int i = 0; i < 10; i++) {
      seed = (seed * 1103515245 + 12345) & 0x7FFFFFFF;
      const int x = (seed >> 8) % 200, y = (seed >> 20) % 20;
      const char* keyEnd = put(put(put(put(put(key, kKinds[i % 5]), "_"), x), ":"), y);
      sum += tallies.count(std::string_view(key, keyEnd - key));
      lineEnd = put(put(put(lineEnd, kKinds[y % 5]), x), " ");
    }
    for (std::string_view rest(line, lineEnd - line);;) {
      const std::size_t space = rest.find(' ');
      const std::string_view word = rest.substr(0, space);
      if (word.substr(0, 3) == "key") sum++;
      sum = (sum + tallies.count(word)) & 0xFFFFF;
      if (space == std::string_view::npos) break;
      rest.remove_prefix(space + 1);
    }
  }
  std::printf("%d\n", sum + tallies.size());
}
