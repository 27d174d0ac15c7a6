# The functions with which each folder declares what it builds.

# percseries_library(NAME [arguments of percseries_sources])
# Declares the static library percseries::NAME.
function(percseries_library name)
    add_library(percseries_${name} STATIC)
    add_library(percseries::${name} ALIAS percseries_${name})
    set_target_properties(percseries_${name} PROPERTIES
        EXPORT_NAME ${name} UNITY_BUILD_MODE GROUP POSITION_INDEPENDENT_CODE ON)
    target_compile_options(percseries_${name} PRIVATE -fno-semantic-interposition)
    target_compile_features(percseries_${name} PUBLIC cxx_std_20)
    target_include_directories(percseries_${name} PUBLIC
        "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>"
        "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/percseries>")
    file(CONFIGURE OUTPUT empty.cpp CONTENT "")
    target_sources(percseries_${name} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
    percseries_sources(${name} ${ARGN})
endfunction()

# percseries_sources(NAME [SOURCES ...] [SEPARATE ...] [HEADERS ...] [PUBLIC ...] [PRIVATE ...])
# Adds to the target percseries_NAME, from its own folder or a subfolder.
#   SOURCES          a unity build compiles those of one folder together
#   SEPARATE         sources that are always compiled on their own
#   HEADERS          the headers to install
#   PUBLIC, PRIVATE  the libraries to link
function(percseries_sources name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;SEPARATE;HEADERS;PUBLIC;PRIVATE")
    set(target percseries_${name})
    target_sources(${target} PRIVATE ${arg_SOURCES} ${arg_SEPARATE})
    target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    foreach(source IN LISTS arg_SOURCES)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties("${source}" TARGET_DIRECTORY ${target}
            PROPERTIES UNITY_GROUP "${group}")
    endforeach()
    foreach(header IN LISTS arg_HEADERS)
        cmake_path(ABSOLUTE_PATH header)
        set_property(GLOBAL APPEND PROPERTY PERCSERIES_INSTALLED_HEADERS "${header}")
    endforeach()
endfunction()

# percseries_cold_code(NAME)
# Trades the speed of percseries_NAME, which has no hot loop, for a shorter compilation.
function(percseries_cold_code name)
    target_compile_options(percseries_${name} PRIVATE $<$<CONFIG:Release>:-O1> $<$<CONFIG:Checked>:-O0>)
    set_target_properties(percseries_${name} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# percseries_glob(VARIABLE FOLDER)
# Every source under FOLDER, for folders to which a command, test or benchmark adds one file.
function(percseries_glob variable folder)
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    set(${variable} "${sources}" PARENT_SCOPE)
endfunction()
