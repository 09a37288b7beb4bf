#include "mark/encoding/feature_rows.hpp"

#include "support/messages.hpp"

#include <unordered_map>
#include <utility>

namespace legible {
namespace {

/// "4" for "004". Codes such as a country's lose their zeros wherever they are read as numbers.
std::string without_leading_zeros(const std::string& key) {
    if (key.empty() || key.find_first_not_of("0123456789") != std::string::npos) {
        return key;
    }
    return key.substr(std::min(key.find_first_not_of('0'), key.size() - 1));
}

class FeatureKeys {
public:
    explicit FeatureKeys(const data::Column& keys) {
        for (std::size_t feature = 0; feature < keys.size(); ++feature) {
            if (const std::string key = keys.text(feature); !key.empty()) {
                features_[key].push_back(feature);
                std::string& spelling =
                    spellings_.try_emplace(without_leading_zeros(key), key).first->second;
                if (spelling != key) {
                    spelling.clear();
                }
            }
        }
    }

    /// Those with just that key, or else with the one key that differs only by leading zeros.
    std::span<const std::size_t> features_with(const std::string& key) const {
        auto found = features_.find(key);
        if (found == features_.end()) {
            const auto spelling = spellings_.find(without_leading_zeros(key));
            found = spelling == spellings_.end() ? found : features_.find(spelling->second);
        }
        return found == features_.end() ? std::span<const std::size_t>() : found->second;
    }

private:
    std::unordered_map<std::string, std::vector<std::size_t>> features_;
    /// How the features write each key; empty if in several ways.
    std::unordered_map<std::string, std::string> spellings_;
};

} // namespace

std::vector<std::optional<std::size_t>>
rows_of_features(const Table& properties, const ShapeOptions& options, const MarkContext& context) {
    std::vector<std::optional<std::size_t>> rows(properties.rows());
    if (options.key.empty()) {
        if (options.data.rows() > 0 || !options.data_key.empty()) {
            throw Error(R"(needs "key", the property that matches features to rows of its data)",
                        context.place(""));
        }
        context.rows.for_each([&](std::size_t row) { rows[row] = row; });
        return rows;
    }
    const FeatureKeys keys(data::require_column(properties, options.key, context.place("key")));
    const Field column =
        context.field(options.data_key.empty() ? options.key : options.data_key, "data_key");
    std::vector<std::string> unmatched;
    context.rows.for_each([&](std::size_t row) {
        const std::string key = column.text(row);
        const std::span<const std::size_t> features = keys.features_with(key);
        if (features.empty()) {
            unmatched.push_back(key);
        }
        for (const std::size_t feature : features) {
            if (std::exchange(rows[feature], row)) {
                throw Error(fmt::format("{} repeats the key {}, and a feature has one colour",
                                        row_name(row), in_quotes(key)),
                            column.place());
            }
        }
    });
    if (!unmatched.empty()) {
        context.chart.notices.warn(fmt::format(
            "{} no feature and could not be shown, such as {}",
            counted(unmatched.size(), "row matches", "rows match"), in_quotes(unmatched.front())));
    }
    return rows;
}

} // namespace legible
