# Only Debian ships a CMake package for QCustomPlot. Elsewhere there is a header with a library, or with the source.
find_package(QCustomPlotQt6 QUIET)
if(TARGET QCustomPlotQt6::QCustomPlotQt6)
  return()
endif()

find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h PATH_SUFFIXES qcustomplot)
# A library without "qt6" in its name is usually built for Qt 5, and would crash at the start.
find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6)

if(QCUSTOMPLOT_INCLUDE_DIR AND EXISTS "${QCUSTOMPLOT_INCLUDE_DIR}/qcustomplot.cpp")
  add_library(qcustomplot STATIC "${QCUSTOMPLOT_INCLUDE_DIR}/qcustomplot.cpp" "${QCUSTOMPLOT_INCLUDE_DIR}/qcustomplot.h")
  set_target_properties(qcustomplot PROPERTIES AUTOMOC ON)
  set(qcustomplot_scope PUBLIC)
elseif(QCUSTOMPLOT_INCLUDE_DIR AND QCUSTOMPLOT_LIBRARY)
  add_library(qcustomplot INTERFACE)
  target_link_libraries(qcustomplot INTERFACE "${QCUSTOMPLOT_LIBRARY}")
  target_compile_definitions(qcustomplot INTERFACE QCUSTOMPLOT_USE_LIBRARY)
  set(qcustomplot_scope INTERFACE)
else()
  message(FATAL_ERROR
    "QCustomPlot 2.1 for Qt 6 was not found. On Debian or Ubuntu, install libqcustomplot-dev. Elsewhere, unpack "
    "the source of 2.1.1 from www.qcustomplot.com, and give the folder with qcustomplot.h and qcustomplot.cpp as "
    "-DQCUSTOMPLOT_INCLUDE_DIR=FOLDER. A library that was built for Qt 6 can be given as -DQCUSTOMPLOT_LIBRARY=FILE.")
endif()
target_include_directories(qcustomplot SYSTEM ${qcustomplot_scope} "${QCUSTOMPLOT_INCLUDE_DIR}")
target_link_libraries(qcustomplot ${qcustomplot_scope} Qt6::Widgets Qt6::PrintSupport)
add_library(QCustomPlotQt6::QCustomPlotQt6 ALIAS qcustomplot)
