#include "transform/steps/key_numbers.hpp"
#include "transform/steps/keys.hpp"
#include "transform/steps/steps.hpp"
#include "transform/steps/tables.hpp"

#include <fmt/core.h>

#include <utility>

namespace legible {
namespace {

struct Matches {
    std::size_t first = no_row;
    std::size_t count = 0;
};

/// Finds the rows of the joined table that match a row of the first. A missing key matches none.
class JoinIndex {
public:
    JoinIndex(const data::Column& own, const data::Column& other, Budget& budget)
        : own_(&own), by_text_(own.type() != other.type()), keys_(budget.stop()),
          next_(other.size()) {
        // From the last row, so that each key's chain runs in the table's order.
        for (std::size_t row = other.size(); row-- > 0;) {
            if (const std::string key = key_at(other, row); !key.empty()) {
                budget.spend(bytes_per_key + key.size());
                const std::size_t number = keys_.add(key);
                matches_.resize(keys_.size());
                next_[row] = std::exchange(matches_[number].first, row);
                ++matches_[number].count;
            }
        }
    }

    Matches matches(std::size_t row) const {
        const std::optional<std::size_t> number = keys_.find(key_at(*own_, row));
        return number ? matches_[*number] : Matches();
    }

    /// The next row of the joined table with the same key, or `no_row`.
    std::size_t after(std::size_t other_row) const { return next_[other_row]; }

private:
    std::string key_at(const data::Column& column, std::size_t row) const {
        return by_text_ ? column.text(row) : key_of_cell(column, row);
    }

    const data::Column* own_;
    /// Codes may be numbers in one file and text in another.
    bool by_text_;
    KeyNumbers keys_;
    /// For each key.
    std::vector<Matches> matches_;
    std::vector<std::size_t> next_;
};

/// For each row of the result, its row in either table.
struct JoinedRows {
    std::vector<std::size_t> own;
    std::vector<std::size_t> other;
};

JoinedRows pair_rows(const JoinIndex& index, std::size_t rows, Budget& budget) {
    std::size_t total = 0;
    for (std::size_t row = 0; row < rows; ++row) {
        check_not_cancelled(budget.stop());
        total += std::max<std::size_t>(index.matches(row).count, 1);
    }
    check_limit(total, budget.limits().rows, "rows");
    budget.spend(2 * total * sizeof(std::size_t));
    JoinedRows pairs;
    pairs.own.reserve(total);
    pairs.other.reserve(total);
    for (std::size_t row = 0; row < rows; ++row) {
        check_not_cancelled(budget.stop());
        const Matches matches = index.matches(row);
        for (std::size_t other = matches.first; other != no_row; other = index.after(other)) {
            pairs.other.push_back(other);
        }
        if (matches.count == 0) {
            pairs.other.push_back(no_row);
        }
        pairs.own.resize(pairs.other.size(), row);
    }
    return pairs;
}

void warn_of_matches(TableBuilder& builder, const JoinedRows& pairs, const data::Column& key) {
    if (const auto first = std::ranges::find(pairs.other, no_row); first != pairs.other.end()) {
        const auto count = static_cast<std::size_t>(std::ranges::count(pairs.other, no_row));
        const std::size_t row = pairs.own[static_cast<std::size_t>(first - pairs.other.begin())];
        builder.warn(fmt::format("{} no match in the table joined on {}, such as {}",
                                 counted(count, "row has", "rows have"), in_quotes(key.name()),
                                 in_quotes(key.text(row))));
    }
}

void warn_of_repeats(TableBuilder& builder, const JoinedRows& pairs, const data::Column& key) {
    if (const auto first = std::ranges::adjacent_find(pairs.own); first != pairs.own.end()) {
        builder.warn(fmt::format(
            "the table joined on {} has several rows for some keys, such as {}, so {} became {}",
            in_quotes(key.name()), in_quotes(key.text(*first)), counted(key.size(), "row"),
            pairs.own.size()));
    }
}

/// Ambiguous keys are text, which can be matched with text but not with dates or numbers.
void check_keys(const data::Column& key, const data::Column& other_key) {
    for (const data::Column* column : {&key, &other_key}) {
        if (key.type() != other_key.type() && !column->ambiguity().empty()) {
            throw Error(column->ambiguity());
        }
    }
}

/// How a key was read decides what it matches, though the chart may never show it.
void warn_of_reading(TableBuilder& builder, const data::Column& key) {
    for (const std::string& warning : key.warnings()) {
        builder.warn(warning);
    }
    if (!key.ambiguity().empty()) {
        builder.warn(key.ambiguity());
    }
}

/// A name that is taken gets a number.
void add_joined_column(TableBuilder& builder, data::Column::Parts parts) {
    const std::string name = parts.name;
    for (int number = 2; builder.has(parts.name); ++number) {
        parts.name = fmt::format("{}_{}", name, number);
    }
    if (parts.name != name) {
        builder.warn(fmt::format("both tables have a column {}, so the joined one is {}",
                                 in_quotes(name), in_quotes(parts.name)));
    }
    builder.put(std::move(parts));
}

Table joined(const Table& table, const data::Column& key, const Table& other,
             const data::Column& other_key, Budget& budget) {
    check_keys(key, other_key);
    const ColumnList own = columns_of(table);
    ColumnList added = columns_of(other);
    std::erase(added, &other_key);
    check_limit(own.size() + added.size(), budget.limits().columns, "columns");
    const JoinedRows pairs = pair_rows({key, other_key, budget}, table.rows(), budget);
    spend_on_rows(added, pairs.other, budget);
    TableBuilder builder = with_rows(table, pairs.own, budget);
    for (const data::Column* column : added) {
        add_joined_column(builder, pick_rows(*column, pairs.other, budget.stop()));
    }
    for (const std::string& warning : other.contents().warnings) {
        builder.warn(warning);
    }
    warn_of_reading(builder, key);
    warn_of_reading(builder, other_key);
    warn_of_matches(builder, pairs, key);
    warn_of_repeats(builder, pairs, key);
    return builder.table();
}

} // namespace

Table join_step(const Table& table, const Step& step, Budget& budget) {
    if (!step.join || step.on.empty()) {
        throw Error(R"(a join needs both a table in "join" and a column in "on")");
    }
    const data::Column& key = data::require_column(table, step.on, "on");
    return within("join", [&] {
        return joined(table, key, *step.join, data::require_column(*step.join, step.on, {}),
                      budget);
    });
}

} // namespace legible
