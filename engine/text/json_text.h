#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <QJsonObject>

namespace t5 {

/// JSON that diffs well: one value a line, with what names and places a thing first.
[[nodiscard]] Bytes formatJson(const QJsonObject& object);

/// Takes UTF-8 or UTF-16, with or without a byte-order mark. An error gives the line and column.
[[nodiscard]] Result<QJsonObject> parseJson(ByteView contents, const QString& file);

} // namespace t5
