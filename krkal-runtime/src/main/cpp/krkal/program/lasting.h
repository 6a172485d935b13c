// Memory for metadata, which lasts as long as the process.
#ifndef KRKAL_PROGRAM_LASTING_H_
#define KRKAL_PROGRAM_LASTING_H_

#include <algorithm>
#include <vector>

#include "krkal/metadata.h"

namespace krkal {

template <typename T>
List<T> lasting(const std::vector<T>& items) {
  if (items.empty()) return {};
  T* const copy = new T[items.size()];
  std::copy(items.begin(), items.end(), copy);
  return {copy, static_cast<std::uint32_t>(items.size())};
}

// Every Name and Class is a variable, which others see as constant. This is for start-up alone.
template <typename T>
T& unfinished(const T* metadata) {
  return *const_cast<T*>(metadata);
}

}  // namespace krkal

#endif  // KRKAL_PROGRAM_LASTING_H_
