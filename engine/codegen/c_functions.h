#pragma once

#include "engine/codegen/firmware.h"

#include <QStringList>

namespace t5 {

/// One of those that the design's screens and variables add to the C API.
struct CFunction {
    QString result;
    /// Without the prefix.
    QString name;
    /// Each ends with its name.
    QStringList parameters;
    QString body;
    QString comment = {};
};
using CFunctions = std::vector<CFunction>;

[[nodiscard]] CFunctions drawFunctionsOf(const Firmware& firmware);
[[nodiscard]] CFunctions accessorsOf(const Firmware& firmware);

[[nodiscard]] QString declarationsOf(const CFunctions& functions, const QString& prefix);
[[nodiscard]] QString definitionsOf(const CFunctions& functions, const QString& prefix);

} // namespace t5
