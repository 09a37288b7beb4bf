#pragma once

namespace legible {

/// Inter's bold is its SemiBold.
enum class FontWeight { regular, bold };

} // namespace legible
