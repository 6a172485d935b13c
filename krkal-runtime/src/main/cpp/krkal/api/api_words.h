// How the C API's messages write names, types and objects: as the program's source would.
#ifndef KRKAL_API_API_WORDS_H_
#define KRKAL_API_API_WORDS_H_

#include <string>

#include "krkal/krkal.h"

namespace krkal::api {

// Each takes whatever a host may pass, valid or not.
std::string inWords(const char* text);
std::string inWords(const krkal_name* name);
std::string inWords(const krkal_type& type);
std::string inWords(const krkal_object* object);
std::string inWords(const krkal_value& value);

}  // namespace krkal::api

#endif  // KRKAL_API_API_WORDS_H_
