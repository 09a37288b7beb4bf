cmake_minimum_required(VERSION 3.20)
project(example CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(legible REQUIRED IMPORTED_TARGET legible)

add_executable(example example.cpp)
target_compile_features(example PRIVATE cxx_std_20)
target_link_libraries(example PRIVATE PkgConfig::legible)
