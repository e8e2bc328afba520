file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(bondline_ui STATIC ${sources})
set_target_properties(bondline_ui PROPERTIES AUTOMOC ON)
target_link_libraries(bondline_ui PUBLIC bondline_io Qt6::Widgets Qt6::Svg Qt6::PrintSupport
                                         QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(bondline_ui PRIVATE <qcustomplot.h>)

file(GLOB_RECURSE bundled CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.json ${PROJECT_SOURCE_DIR}/resources/*.svg)
qt_add_resources(bondline_ui bundled PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${bundled})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(bondline_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
