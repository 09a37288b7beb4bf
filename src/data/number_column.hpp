#pragma once

#include "data/survey.hpp"

namespace legible::data {

enum class DecimalMark { unknown, point, comma };

/// What a column's cells say about their decimal mark.
struct NumberSurvey {
    /// Each cell with a point as its mark, or with a comma where only that works.
    Reading reading;
    Tally only_point;
    Tally only_comma;
    /// Cells such as "1.234" and "1,234".
    Tally either;
    /// Cells such as "12", which need no mark, below 1,000 and from there up.
    Tally small_whole;
    Tally large_whole;
    /// Cells such as "08123".
    Tally zero_padded;
    /// Cells such as "<1".
    Tally annotated;
    /// The first percent or currency sign met, and the cells with it, with another, and with none.
    std::string_view unit;
    Tally same_unit;
    Tally other_unit;
    Tally no_unit;

    /// The mark that the column itself gives away.
    DecimalMark evidence() const;
    /// Whether the cells are codes, whose leading zeros matter, and not amounts.
    bool holds_codes() const { return zero_padded.any() && evidence() == DecimalMark::unknown; }
};

/// What the rest of the file and the user say about the decimal mark.
struct DecimalHints {
    DecimalMark chosen = DecimalMark::unknown;
    DecimalMark other_columns = DecimalMark::unknown;
    char delimiter = 0;
};

NumberSurvey survey_numbers(const Subject& subject);

/// The column under one decimal mark, or the reason why none can be picked.
Reading settle_numbers(const Subject& subject, NumberSurvey survey, const DecimalHints& hints);

} // namespace legible::data
