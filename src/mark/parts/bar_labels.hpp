#pragma once

#include "mark/parts/bars.hpp"
#include "mark/parts/labels.hpp"

// The labels of bars. Each request's `item` is the index of its bar.
namespace legible {

/// Leaves room on the value axis for labels beyond the ends of the longest bars.
void keep_room_for(const Labels& labels, Bearing bearing, AxisDomain& values);

/// Makes labels that are too wide for bars `pitch` apart a little smaller, or else turns them all
/// to run along the bars, if that makes them fit. Labels on only a few bars stay as they are.
void fit_to_bars(std::span<LabelRequest> requests, std::span<const BarShape> bars, double pitch,
                 typeset::Shaper& shaper);

/// Makes stacks `step` apart thinner, and if need be their labels smaller, so that the labels of
/// thin segments fit between them. Returns the thickness that the stacks should have.
double fit_to_stacks(std::span<LabelRequest> requests, std::span<const BarShape> bars, double step,
                     typeset::Shaper& shaper);

/// Offers each label seats inside its bar where it fits, then beyond its end or beside its stack,
/// and hands it to the canvas.
void seat_on_bars(std::vector<LabelRequest> requests, std::span<const BarShape> bars,
                  const Canvas& canvas, const Look& look);

} // namespace legible
