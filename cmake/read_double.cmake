# libc++ before 20 cannot read a double, so fast_float stands in.
include(CheckCXXSourceCompiles)
check_cxx_source_compiles("
  #include <charconv>
  int main(int, char** words) { double x; return std::from_chars(*words, *words + 1, x).ptr == *words; }"
  BONDLINE_READS_DOUBLES)
if(NOT BONDLINE_READS_DOUBLES)
  find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h)
  if(NOT FAST_FLOAT_INCLUDE_DIR)
    message(FATAL_ERROR "This C++ library has no std::from_chars for double. Install fast_float: it is "
                        "libfast-float-dev on Debian and Ubuntu, and fast_float in Homebrew.")
  endif()
  include_directories(SYSTEM ${FAST_FLOAT_INCLUDE_DIR})
  add_compile_definitions(BONDLINE_USES_FAST_FLOAT)
endif()
