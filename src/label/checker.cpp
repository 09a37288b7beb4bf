#include "label/checker.hpp"

#include <string>

namespace legible::label {

void Checker::refuse(std::string_view field, std::string_view cause, ErrorKind kind) const {
    std::string place(list);
    if (!list.empty()) {
        place += "[" + std::to_string(index) + (field.empty() ? "]" : "].");
    }
    throw Error(std::string(cause), place.append(field), kind);
}

} // namespace legible::label
