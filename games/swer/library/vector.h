// Arrays.
#ifndef SWER_VECTOR_H_
#define SWER_VECTOR_H_

#include <algorithm>
#include <deque>
#include <utility>

#include "numbers.h"

namespace swerstl {

// An index goes round: -1 is the last element, and the size is the first again.
inline std::size_t circular(Integer index, Integer size) {
  if (size == 0) throw std::out_of_range("an empty array or string has no element to index");
  const Integer rest = index >= 0 && index < size ? index : index % size;
  return static_cast<std::size_t>(rest < 0 ? rest + size : rest);
}

template <typename T>
class Vector : public std::deque<T> {
  using Base = std::deque<T>;

 public:
  using Base::Base;
  using Base::erase;
  using Base::insert;

  Integer size() const { return static_cast<Integer>(Base::size()); }
  Integer sz() const { return size(); }

  // The element of a temporary is a copy, since a loop over it would outlive the array.
  T& operator[](Integer index) & { return Base::operator[](circular(index, size())); }
  const T& operator[](Integer index) const& { return Base::operator[](circular(index, size())); }
  T operator[](Integer index) && { return std::move((*this)[index]); }

  // These insert after the index, so -1 is the front.
  void insert(Integer index, const T& item) { Base::insert(after(index), item); }
  void insert(Integer index, Vector items) {
    if (!items.empty()) Base::insert(after(index), items.begin(), items.end());
  }
  void in(Integer index, const T& item) { insert(index, item); }
  void in(Integer index, Vector items) { insert(index, std::move(items)); }

  void erase(Integer index) { erase(index, index + 1); }
  void erase(Integer from, Integer to) {
    if (from < 0 || from > to || to > size()) throw std::out_of_range("erase outside the array");
    Base::erase(this->begin() + from, this->begin() + to);
  }
  void rm(Integer index) { erase(index); }
  void rm(Integer from, Integer to) { erase(from, to); }

  Vector sort() {
    std::sort(this->begin(), this->end());
    return *this;
  }
  Vector sr() { return sort(); }

  Vector reverse() const { return Vector(this->rbegin(), this->rend()); }
  Vector rv() const { return reverse(); }

  // As friends, the operators are not templates, so their operands convert.
  friend Vector operator+(Vector left, const Vector& right) { return std::move(left += right); }

  friend Vector& operator+=(Vector& vector, const T& item) {
    vector.push_back(item);
    return vector;
  }
  friend Vector& operator+=(const T& item, Vector& vector) {
    vector.push_front(item);
    return vector;
  }
  friend Vector& operator+=(Vector& vector, const Vector& items) {
    vector.insert(vector.size() - 1, items);
    return vector;
  }
  friend Vector& operator+=(Vector&& items, Vector& vector) {
    vector.insert(-1, std::move(items));
    return vector;
  }

  // Removes every element that is equal.
  friend Vector& operator-(Vector& vector, T item) {
    vector.erase(std::remove(vector.begin(), vector.end(), item), vector.end());
    return vector;
  }
  friend Vector operator-(Vector&& vector, T item) { return std::move(vector - std::move(item)); }

 private:
  auto after(Integer index) {
    if (index < -1 || index > size()) throw std::out_of_range("insert outside the array");
    return this->begin() + std::min(index + 1, size());
  }
};

template <typename T>
using V = Vector<T>;

// An array literal. Braces evaluate from left to right, which the brackets of a call need not.
template <typename T>
class Elements {
 public:
  template <typename... Rest>
  Elements(T first, Rest... rest) : items_{std::move(first), T(std::move(rest))...} {}

  Vector<T> take() { return std::move(items_); }

 private:
  Vector<T> items_;
};

}  // namespace swerstl

#endif  // SWER_VECTOR_H_
