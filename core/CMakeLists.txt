# The mathematics does not link Qt, so it cannot come to depend on it.
file(GLOB_RECURSE mathematics CONFIGURE_DEPENDS
     model/*.cpp numerics/*.cpp elasticity/*.cpp loads/*.cpp solvers/*.cpp growth/*.cpp analysis/*.cpp)
add_library(bondline_core STATIC ${mathematics})
target_include_directories(bondline_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(bondline_core PRIVATE Eigen3::Eigen Boost::headers muparser::muparser PUBLIC Threads::Threads)

file(GLOB_RECURSE formats CONFIGURE_DEPENDS io/*.cpp)
add_library(bondline_io STATIC ${formats})
target_link_libraries(bondline_io PUBLIC bondline_core Qt6::Core PRIVATE Boost::headers)
target_precompile_headers(bondline_io PRIVATE <QJsonArray> <QJsonDocument> <QJsonObject> <QFile>)
