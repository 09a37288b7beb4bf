#pragma once

#include "layout/panel_contents.hpp"

namespace legible {

/// Places the labels of all panels, on up to `threads` threads in all, or one for each core if that
/// is 0. The outcome is that of placing them one by one.
placement::Outcome place_panels(std::span<PanelContents> panels, const placement::KeyRoom& key_room,
                                unsigned threads);

} // namespace legible
