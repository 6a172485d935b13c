// The fields c, f, r and s. The library's types compute them; a program's class may have its own.
#ifndef SWER_FIELDS_H_
#define SWER_FIELDS_H_

#include "map.h"
#include "text.h"

namespace swerstl {

template <typename T, template <typename...> typename Template>
inline constexpr bool kIsMadeFrom = false;
template <template <typename...> typename Template, typename... Arguments>
inline constexpr bool kIsMadeFrom<Template<Arguments...>, Template> = true;

template <typename T>
inline constexpr bool kIsString = std::is_base_of_v<std::string, std::decay_t<T>>;
template <typename T>
inline constexpr bool kIsVector = kIsMadeFrom<std::decay_t<T>, Vector>;
template <typename T>
inline constexpr bool kIsMap = kIsMadeFrom<std::decay_t<T>, Map>;
template <typename T>
inline constexpr bool kIsPair = kIsMadeFrom<std::decay_t<T>, pair>;

// A real field: itself if its owner is a variable, and a copy if that is a temporary.
template <typename Owner, typename Field>
std::conditional_t<std::is_lvalue_reference_v<Owner>, Field&, Field> stored(Field& field) {
  return field;
}

// The count.
template <typename T>
decltype(auto) field_c(T&& owner) {
  if constexpr (kIsString<T> || kIsVector<T> || kIsMap<T>) {
    return static_cast<Integer>(owner.size());
  } else {
    return stored<T>(owner.c);
  }
}

// The first of a pair.
template <typename T>
decltype(auto) field_f(T&& owner) {
  if constexpr (kIsPair<T>) {
    return stored<T>(owner.first);
  } else {
    return stored<T>(owner.f);
  }
}

// The reverse.
template <typename T>
decltype(auto) field_r(T&& owner) {
  if constexpr (kIsString<T>) {
    return String(owner.rbegin(), owner.rend());
  } else if constexpr (kIsVector<T>) {
    return owner.reverse();
  } else {
    return stored<T>(owner.r);
  }
}

// A string split at spaces, a sorted copy of an array, or the second of a pair.
template <typename T>
decltype(auto) field_s(T&& owner) {
  if constexpr (kIsString<T>) {
    return String(owner).split(' ');
  } else if constexpr (kIsVector<T>) {
    return std::decay_t<T>(owner).sort();
  } else if constexpr (kIsPair<T>) {
    return stored<T>(owner.second);
  } else {
    return stored<T>(owner.s);
  }
}

}  // namespace swerstl

#endif  // SWER_FIELDS_H_
