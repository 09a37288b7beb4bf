#include "scale/field.hpp"

#include "data/annotation.hpp"
#include "data/calendar.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible {

Field::Field(const Value& constant, std::string place)
    : text_(constant.text()), place_(std::move(place)) {
    if (constant.number()) {
        number_ = *constant.number();
        text_ = fmt::format("{}", number_);
    } else if (const auto date = data::parse_date(text_)) {
        number_ = *date;
        type_ = ColumnType::date;
    } else {
        type_ = ColumnType::text;
    }
}

void Field::require_numbers(std::string_view need) const {
    if (!is_text()) {
        return;
    }
    if (!column_) {
        throw Error(fmt::format("{} is no column, number or date, and {}", in_quotes(text_), need),
                    place_);
    }
    require_unambiguous();
    for (std::size_t row = 0; row < column_->size(); ++row) {
        if (const std::string cell = text(row); !cell.empty()) {
            throw Error(fmt::format("column {} holds text, such as {}, and {}", in_quotes(name()),
                                    in_quotes(cell), need),
                        place_);
        }
    }
}

void Field::require_unambiguous() const {
    if (column_ && !column_->ambiguity().empty()) {
        throw Error(column_->ambiguity(), place_);
    }
}

bool Field::is_annotated(std::size_t row) const {
    return type_ == ColumnType::number && column_ != nullptr && column_->keeps_typed_text() &&
           data::split_annotation(text(row)).kind != data::Annotation::none;
}

void Field::share_unit(data::SharedUnit& shared, data::PlainNumbers plain) const {
    if (column_ && type_ == ColumnType::number && column_->has_values()) {
        shared.include({name(), unit()}, plain);
    }
}

} // namespace legible
