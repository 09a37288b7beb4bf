// Compiling is the test: every enumerator of a release still exists, and is still its own value.
#include <legible/legible.hpp>

#include <algorithm>

namespace legible {
namespace {

template <class Enum>
constexpr bool are_distinct(std::initializer_list<Enum> values) {
    return std::ranges::all_of(values,
                               [&](Enum value) { return std::ranges::count(values, value) == 1; });
}

static_assert(are_distinct({LegendPosition::automatic, LegendPosition::top, LegendPosition::bottom,
                            LegendPosition::left, LegendPosition::right, LegendPosition::inside,
                            LegendPosition::none}));
static_assert(are_distinct({ErrorKind::bad_input, ErrorKind::limit, ErrorKind::system,
                            ErrorKind::cancelled}));
static_assert(are_distinct({Side::left, Side::right, Side::top, Side::bottom}));
static_assert(are_distinct({label::Leader::s, label::Leader::po, label::Leader::do_,
                            label::Leader::opo}));
static_assert(are_distinct({label::Ports::sliding, label::Ports::fixed}));
static_assert(are_distinct({label::Objective::length, label::Objective::bends,
                            label::Objective::hybrid, label::Objective::legal}));
static_assert(are_distinct({label::LineModel::corners, label::LineModel::elastic,
                            label::LineModel::sliding}));
static_assert(are_distinct({label::Effort::fast, label::Effort::default_, label::Effort::best}));
static_assert(are_distinct({label::ScatterAlgorithm::automatic,
                            label::ScatterAlgorithm::iterative_greedy,
                            label::ScatterAlgorithm::no_lookahead}));
static_assert(are_distinct({label::Direction::any, label::Direction::right,
                            label::Direction::top_right, label::Direction::top,
                            label::Direction::top_left, label::Direction::left,
                            label::Direction::bottom_left, label::Direction::bottom,
                            label::Direction::bottom_right}));
static_assert(are_distinct({LabelMethod::automatic, LabelMethod::scatter, LabelMethod::boundary,
                            LabelMethod::line}));
static_assert(are_distinct({Overflow::drop, Overflow::key}));
static_assert(are_distinct({YAxis::y, YAxis::y2}));
static_assert(are_distinct({Orientation::automatic, Orientation::vertical,
                            Orientation::horizontal}));
static_assert(are_distinct({Aggregate::automatic, Aggregate::sum, Aggregate::mean,
                            Aggregate::median, Aggregate::min, Aggregate::max, Aggregate::count}));
static_assert(are_distinct({Stack::sum, Stack::percent, Stack::none}));
static_assert(are_distinct({Sort::none, Sort::ascending, Sort::descending}));
static_assert(are_distinct({Curve::linear, Curve::step, Curve::step_before, Curve::monotone}));
static_assert(are_distinct({PieAmount::percent, PieAmount::value, PieAmount::none}));
static_assert(are_distinct({Paper::fit, Paper::a3, Paper::a4, Paper::a5, Paper::letter,
                            Paper::legal}));
static_assert(are_distinct({TableFormat::automatic, TableFormat::csv, TableFormat::json}));
static_assert(are_distinct({DateOrder::automatic, DateOrder::day_first, DateOrder::month_first,
                            DateOrder::year_first}));
static_assert(are_distinct({ScaleType::automatic, ScaleType::linear, ScaleType::log,
                            ScaleType::symlog, ScaleType::sqrt, ScaleType::time,
                            ScaleType::category, ScaleType::mercator}));
static_assert(are_distinct({Projection::automatic, Projection::plain, Projection::equirectangular,
                            Projection::mercator}));
static_assert(are_distinct({ColorScheme::automatic, ColorScheme::viridis, ColorScheme::blues,
                            ColorScheme::greys, ColorScheme::diverging}));
static_assert(are_distinct({ColumnType::number, ColumnType::date, ColumnType::text}));
static_assert(are_distinct({TextRole::title, TextRole::subtitle, TextRole::caption, TextRole::axis,
                            TextRole::tick, TextRole::legend, TextRole::facet, TextRole::label,
                            TextRole::key, TextRole::note}));
static_assert(are_distinct({ThemeBase::automatic, ThemeBase::light, ThemeBase::dark,
                            ThemeBase::print}));

} // namespace
} // namespace legible
