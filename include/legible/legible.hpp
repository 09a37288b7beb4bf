#pragma once

// All of legible. For the labelers alone, include <legible/label/scatter.hpp> and its neighbours.
#include <legible/error.hpp>
#include <legible/figure.hpp>
#include <legible/image.hpp>
#include <legible/json.hpp>
#include <legible/read.hpp>
#include <legible/shapes.hpp>
#include <legible/transform.hpp>
