// Functions over whole arrays, strings and maps.
#ifndef SWER_ALGORITHMS_H_
#define SWER_ALGORITHMS_H_

#include "vector.h"

namespace swerstl {

using std::max, std::min, std::swap;

template <typename T>
struct Storable {
  using Type = T;
};

// The entry of a map has a constant key, with which an array of them could not be sorted.
template <typename Key, typename Value>
struct Storable<std::pair<const Key, Value>> {
  using Type = std::pair<Key, Value>;
};

template <typename Items>
using ItemOf = typename Storable<typename Items::value_type>::Type;

template <typename T, typename Last>
Vector<T> generate(T first, Last last) {
  Vector<T> items;
  for (; first < last; ++first) items.push_back(first);
  if (first == last) items.push_back(first);
  return items;
}

template <typename T>
Vector<T> generate(T last) {
  return swerstl::generate(T{1}, last);
}

// It stops with the shorter of the two.
template <typename Left, typename Right, typename Function>
auto zip(const Left& left, const Right& right, Function function) {
  auto a = left.begin();
  auto b = right.begin();
  Vector<std::decay_t<decltype(function(*a, *b))>> results;
  for (; a != left.end() && b != right.end(); ++a, ++b) results.push_back(function(*a, *b));
  return results;
}

// If the function gives nothing, neither does this.
template <typename Items, typename Function>
auto map(const Items& items, Function function) {
  using Result = std::decay_t<decltype(function(*items.begin()))>;
  if constexpr (std::is_void_v<Result>) {
    for (const auto& item : items) function(item);
  } else {
    Vector<Result> results;
    for (const auto& item : items) results.push_back(function(item));
    return results;
  }
}

template <typename Items, typename Function>
auto take_while(const Items& items, Function holds) {
  Vector<ItemOf<Items>> taken;
  for (auto at = items.begin(); at != items.end() && holds(*at); ++at) taken.push_back(*at);
  return taken;
}

template <typename Items, typename Function>
auto filter(const Items& items, Function holds) {
  Vector<ItemOf<Items>> kept;
  for (const auto& item : items) {
    if (holds(item)) kept.push_back(item);
  }
  return kept;
}

template <typename Items, typename Function>
auto fold(const Items& items, Function function) {
  auto at = items.begin();
  if (at == items.end()) return ItemOf<Items>{};
  ItemOf<Items> result = *at;
  while (++at != items.end()) result = function(std::move(result), *at);
  return result;
}

inline constexpr auto gen = [](auto... ends) { return swerstl::generate(ends...); };
inline constexpr auto tkw = [](const auto& items, auto holds) {
  return swerstl::take_while(items, holds);
};
inline constexpr auto flt = [](const auto& items, auto holds) {
  return swerstl::filter(items, holds);
};
inline constexpr auto fld = [](const auto& items, auto function) {
  return swerstl::fold(items, function);
};

}  // namespace swerstl

#endif  // SWER_ALGORITHMS_H_
