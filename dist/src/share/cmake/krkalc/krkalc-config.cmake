# What find_package(krkalc) loads. It offers one function:
#
#   krkal_add_game(NAME PROJECT [RELEASE] [CPP_FILES COUNT] [OPTIONS WORD...])
#
# That adds the targets krkal::NAME, krkal::NAME::executable and krkal::NAME::objects, and a build
# step that runs krkalc again whenever a file of the game has changed. OPTIONS go to krkalc.
# Relative paths start from the current source folder.
if(CMAKE_VERSION VERSION_LESS 3.21)
  set(krkalc_FOUND FALSE)
  set(krkalc_NOT_FOUND_MESSAGE "krkal_add_game needs CMake 3.21 or later")
  return()
endif()
cmake_policy(VERSION 3.21)

# The launcher is in bin/ of an unpacked archive, and at the root of a checkout.
if(EXISTS "${CMAKE_CURRENT_LIST_DIR}/../../../lib/krkalc.jar")
  cmake_path(SET _krkalc NORMALIZE "${CMAKE_CURRENT_LIST_DIR}/../../../bin/krkalc")
else()
  cmake_path(SET _krkalc NORMALIZE "${CMAKE_CURRENT_LIST_DIR}/../../../../../krkalc")
endif()
if(CMAKE_HOST_WIN32)
  string(APPEND _krkalc ".cmd")
endif()
set(KRKALC_EXECUTABLE "${_krkalc}" CACHE FILEPATH "The krkalc that krkal_add_game runs")
unset(_krkalc)

function(krkal_add_game name project)
  cmake_parse_arguments(PARSE_ARGV 2 game "RELEASE" "CPP_FILES" "OPTIONS")
  if(DEFINED game_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "krkal_add_game does not know ${game_UNPARSED_ARGUMENTS}; krkalc's own options go after OPTIONS")
  endif()
  if(NOT name MATCHES "^[A-Za-z0-9_.+-]+$")
    message(FATAL_ERROR "krkal_add_game: the name \"${name}\" may have only ASCII letters, digits and _.+-")
  endif()
  if(TARGET krkal::${name})
    message(FATAL_ERROR "krkal_add_game: there is a game called ${name} already")
  endif()
  if(NOT DEFINED game_CPP_FILES)
    set(game_CPP_FILES 8)
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/krkal-${name}")
  set(sources "${folder}/krkal-sources")
  set(configured "${folder}/krkal-configured")
  set(rule "${sources}/inputs.d")
  cmake_path(ABSOLUTE_PATH project NORMALIZE)
  # A build cannot take on new sources as it runs, so the number of generated files is fixed.
  set(command "${KRKALC_EXECUTABLE}" build "${project}" --emit-only -o "${sources}"
    --cpp-files ${game_CPP_FILES} --depfile "${rule}" ${game_OPTIONS})
  if(game_RELEASE)
    list(APPEND command --release)
  endif()

  # This run writes the CMakeLists.txt that is read below.
  execute_process(COMMAND ${command} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "${KRKALC_EXECUTABLE} failed on ${project}: ${status}")
  endif()
  # The build has to run the step once too, to learn its dependencies. Ninja dates that run by the
  # newest input that it knew before, so it is given one that is newer than the game.
  file(REMOVE "${rule}")
  file(TOUCH "${configured}")

  # Brackets in a pattern are a set of characters.
  string(REGEX REPLACE "([][])" "[\\1]" pattern "${sources}")
  file(GLOB_RECURSE written "${pattern}/krkal-*/*")
  add_custom_command(OUTPUT "${rule}" BYPRODUCTS ${written}
    COMMAND ${command}
    DEPENDS "${configured}"
    DEPFILE "${rule}"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    COMMENT "Compiling the Krkal C of ${name}"
    VERBATIM)
  add_custom_target(krkal_${name}_sources DEPENDS "${rule}")

  set(KRKAL_GAME_NAME ${name})
  add_subdirectory("${sources}" "${folder}")
  get_target_property(objects krkal::${name}::objects ALIASED_TARGET)
  add_dependencies(${objects} krkal_${name}_sources)
endfunction()
