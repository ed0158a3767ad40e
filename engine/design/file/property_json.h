#pragma once

// How each kind of property value is written in a project file.

#include "engine/design/model/property.h"

#include <QJsonValue>

#include <tl/expected.hpp>

namespace t5 {

/// Menu items are records of their own, which the project's reader and writer handle.
[[nodiscard]] QJsonValue toJson(const PropertyKind& kind, const PropertyValue& value);

/// A valid value, or the end of a sentence that says what it must be.
[[nodiscard]] tl::expected<PropertyValue, QString> fromJson(const PropertyKind& kind,
                                                            const QJsonValue& json);

} // namespace t5
