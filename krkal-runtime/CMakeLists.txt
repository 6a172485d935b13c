# Builds the runtime and its unit tests, without Java:
#   cmake -S . -B target/cmake && cmake --build target/cmake && (cd target/cmake && ctest)
# A game does not use this file; its build folder has a CMakeLists.txt of its own.
cmake_minimum_required(VERSION 3.16)
project(KrkalRuntime LANGUAGES CXX)

find_package(Threads REQUIRED)

# Whatever links this defines krkal::kProgram, as generated code does.
add_library(krkal_runtime STATIC
  src/main/cpp/core.cpp src/main/cpp/services.cpp src/main/cpp/embedding.cpp)
target_include_directories(krkal_runtime PUBLIC src/main/cpp)
target_compile_features(krkal_runtime PUBLIC cxx_std_17)
target_link_libraries(krkal_runtime PUBLIC Threads::Threads)
if(NOT MSVC)
  target_compile_options(krkal_runtime PUBLIC -Wall -Wextra)
endif()

enable_testing()
file(GLOB suites CONFIGURE_DEPENDS src/test/cpp/*_test.cpp)
add_executable(krkal_runtime_tests src/test/cpp/check.cpp src/test/cpp/small_program.cpp ${suites})
target_link_libraries(krkal_runtime_tests PRIVATE krkal_runtime)
# Reading the standard headers is most of the time that a test takes to compile.
set_target_properties(krkal_runtime_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
foreach(suite ${suites})
  get_filename_component(name ${suite} NAME_WE)
  add_test(NAME ${name} COMMAND krkal_runtime_tests ${name})
endforeach()
