// Maps. They keep their keys in order, so a program prints the same everywhere.
#ifndef SWER_MAP_H_
#define SWER_MAP_H_

#include <map>

#include "vector.h"

namespace swerstl {

using std::pair;

template <typename Key, typename Value>
class Map : public std::map<Key, Value> {
  using Base = std::map<Key, Value>;

 public:
  using Base::Base;

  Integer size() const { return static_cast<Integer>(Base::size()); }
  Integer sz() const { return size(); }

  bool contains(const Key& key) const { return this->count(key) != 0; }
  bool ct(const Key& key) const { return contains(key); }

  Vector<Value> values() const {
    Vector<Value> all;
    for (const auto& entry : *this) all.push_back(entry.second);
    return all;
  }
  Vector<Value> vl() const { return values(); }

  friend Map& operator-(Map& map, Key key) {
    map.erase(key);
    return map;
  }
  friend Map operator-(Map&& map, Key key) { return std::move(map - std::move(key)); }
};

template <typename Key, typename Value>
using M = Map<Key, Value>;

}  // namespace swerstl

#endif  // SWER_MAP_H_
