#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace t5 {

enum class Severity : std::uint8_t { Note, Warning, Error };

/// A kind of diagnostic. Scripts match on the name, so it never changes.
struct DiagnosticCode {
    std::string_view name;
    Severity severity = Severity::Error;

    bool operator==(const DiagnosticCode&) const = default;
};

struct Diagnostic {
    DiagnosticCode code;
    /// The file or port that it is about.
    QString file;
    /// The cause, then the remedy. Plain text, which may quote anything that a user typed.
    QString message;
    /// For a stream: where it first happened, and how often in all.
    std::optional<std::uint64_t> offset = std::nullopt;
    std::uint64_t count = 1;

    [[nodiscard]] bool isError() const { return code.severity == Severity::Error; }
    /// "FILE: error [code]: message"
    [[nodiscard]] QString toString() const;

    bool operator==(const Diagnostic&) const = default;
};

using Diagnostics = std::vector<Diagnostic>;

[[nodiscard]] bool hasErrors(const Diagnostics& diagnostics);
void append(Diagnostics& target, const Diagnostics& more);

/// "error", "warning" or "note", in every language.
[[nodiscard]] QString nameOf(Severity severity);

} // namespace t5
