#pragma once

#include "data/survey.hpp"

#include <legible/read.hpp>

namespace legible::data {

/// What a column's cells say about the order of day, month and year.
struct DateSurvey {
    /// Each cell in the first order that works.
    Reading reading;
    Tally only_day_first;
    Tally only_month_first;
    Tally only_year_first;
    /// Cells such as "03/04/2025".
    Tally either;
    Tally short_years;
    /// Cells such as "2011-12", which may be seasons or financial years.
    Tally year_spans;

    /// The order that the column itself gives away.
    DateOrder evidence() const;
};

/// What the rest of the file and the user say about the order.
struct OrderHints {
    DateOrder chosen = DateOrder::automatic;
    DateOrder other_columns = DateOrder::automatic;
};

DateSurvey survey_dates(const Subject& subject);

/// The column in one order, or the reason why none can be picked.
Reading settle_dates(const Subject& subject, DateSurvey survey, const OrderHints& hints);

} // namespace legible::data
