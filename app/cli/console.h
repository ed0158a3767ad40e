#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <QJsonObject>

namespace t5::cli {

enum class ExitStatus : std::uint8_t { Done = 0, Fault = 1, Usage = 2 };

/// One line on standard output.
void print(const QString& line);
void printJson(const QJsonObject& object);

/// On standard error. The status is `Fault` if there is an error among them.
ExitStatus report(const Diagnostics& diagnostics);
ExitStatus report(const Diagnostic& diagnostic);
ExitStatus report(const Result<>& result);
ExitStatus usageError(const QString& message);

struct Output {
    /// A file, a device, or "-" for standard output.
    QString path;
    Bytes contents;
};

/// Files are written all or nothing.
[[nodiscard]] Result<> writeOutputs(const std::vector<Output>& outputs);

} // namespace t5::cli
