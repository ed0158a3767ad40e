#pragma once

#include <QSet>
#include <QString>

namespace t5 {

/// Lower-case ASCII words joined by "_", with no digit first. Accents are dropped, and letters of
/// other scripts become their numbers: "u4e2d". `otherwise`, if nothing is left.
[[nodiscard]] QString toCodeName(const QString& text, const QString& otherwise);

/// Hands out names that differ from one another, in upper case too.
class NameScope {
public:
    NameScope() = default;
    explicit NameScope(QSet<QString> reserved) : m_taken(std::move(reserved)) {}

    [[nodiscard]] QString take(const QString& text, const QString& otherwise);

private:
    QSet<QString> m_taken;
};

/// A user's text on one short line, which can end no comment or docstring and start none.
[[nodiscard]] QString toCommentText(const QString& text);

} // namespace t5
