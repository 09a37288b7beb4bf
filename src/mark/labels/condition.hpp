#pragma once

#include "mark/context/context.hpp"
#include "mark/labels/combined.hpp"

namespace legible {

/// For each row of a mark's whole table, whether it passes `label.where`. Facets share the answer.
RowMask rows_to_label(const Label& options, const MarkContext& context);

/// The same for a mark that combines rows: an item's first row is set if the item passes.
RowMask rows_to_label(const Label& options, const MarkContext& context, const CombinedItems& items);

} // namespace legible
