#pragma once

namespace legible {

/// The first member of an options struct. It forbids positional initialisation, so callers name
/// the fields they set (`{.width = 800}`) and a later release can add fields anywhere.
struct ByName {
    explicit ByName() = default;

    friend bool operator==(const ByName&, const ByName&) = default;
};

} // namespace legible
