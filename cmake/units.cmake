# Reading Qt's and Eigen's headers is most of the work on a small file, so the files of a target are compiled in
# a few units. Names local to a file must therefore differ within a unit. -DCMAKE_UNITY_BUILD=OFF compiles each
# file by itself, which is slower at first and quicker after a small edit.
option(CMAKE_UNITY_BUILD "Compile several files as one" ON)

# add_unit(TARGET NAME FOLDER...): all sources under the folders, as one unit. A later call can take a subfolder.
function(add_unit target name)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  target_sources(${target} PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${name})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# share_headers(TARGET <HEADER>...): read before every source. With so few units, precompiling them would cost
# more than it saves.
function(share_headers target)
  if(CMAKE_UNITY_BUILD)
    list(TRANSFORM ARGN PREPEND "#include ")
    list(JOIN ARGN "\n" lines)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_CODE_BEFORE_INCLUDE "${lines}")
  else()
    target_precompile_headers(${target} PRIVATE ${ARGN})
  endif()
endfunction()
