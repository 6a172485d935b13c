// Any value in words, for a person who wants to know what it is.
#ifndef KRKAL_TEXT_VALUE_TEXT_H_
#define KRKAL_TEXT_VALUE_TEXT_H_

#include <string>

#include "krkal/program/program.h"

namespace krkal {

// As source would write it, where it can. Long texts and arrays are cut short.
std::string describeValue(const Program& program, Word value, TypeInfo type);

}  // namespace krkal

#endif  // KRKAL_TEXT_VALUE_TEXT_H_
