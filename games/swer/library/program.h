// What starts a program. Its translation follows this file.
#ifndef SWER_PROGRAM_H_
#define SWER_PROGRAM_H_

#include "algorithms.h"
#include "streams.h"

namespace swerstl::program {
int run_(Vector<String> arguments);
}

int main(int count, char** words) {
  std::ios::sync_with_stdio(false);
  try {
    swerstl::Vector<swerstl::String> arguments;
    for (int i = 1; i < count; i++) arguments.push_back(std::string(words[i]));
    return swerstl::program::run_(std::move(arguments));
  } catch (const std::exception& problem) {
    std::cerr << "error: " << problem.what() << '\n';
    return 1;
  }
}

// Code golf does all of this on purpose.
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wconstant-logical-operand"
#pragma GCC diagnostic ignored "-Wimplicit-fallthrough"
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wnarrowing"
#pragma GCC diagnostic ignored "-Wparentheses"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-but-set-parameter"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-value"
#pragma GCC diagnostic ignored "-Wunused-variable"
#endif

#endif  // SWER_PROGRAM_H_
